package org.pdnet.builder.parse;

import org.eclipse.cdt.core.dom.ast.IASTFileLocation;
import org.eclipse.cdt.core.dom.ast.IASTImageLocation;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.eclipse.cdt.internal.core.parser.scanner.ILocationResolver;
import org.eclipse.cdt.internal.core.parser.scanner.LocationMap;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

/** From CDT's numbering of a translation unit, with its macros expanded, back to the files. */
final class Positions {
  private static final int LONGEST_ARGUMENT = 200;

  private final ILocationResolver resolver;
  private final Headers headers;

  Positions(ILocationResolver resolver, Headers headers) {
    this.resolver = resolver;
    this.headers = headers;
  }

  /** A stretch of a file. */
  record Span(String path, Text text, int offset, int end) {
    Location location() {
      return text.location(offset, end);
    }

    String excerpt() {
      return text.excerpt(offset, end);
    }
  }

  static int offset(IASTNode node) {
    return ((ASTNode) node).getOffset();
  }

  static int end(IASTNode node) {
    return offset(node) + ((ASTNode) node).getLength();
  }

  /** Inside a statement that is a macro's argument, that is where a node is; else at the use. */
  Span of(IASTNode node) {
    IASTNode statement = node;
    while (statement != null && !(statement instanceof IASTStatement)) {
      statement = statement.getParent();
    }
    if (statement != null && inArgument(statement) != null) {
      Span span = inArgument(node);
      if (span != null) {
        return span;
      }
    }
    return of(offset(node), end(node));
  }

  Span of(int offset, int end) {
    IASTFileLocation at = resolver.getMappedFileLocation(offset, end - offset);
    if (at == null) {
      return span(resolver.getTranslationUnitPath(), 0, 0);
    }
    return span(at.getFileName(), at.getNodeOffset(), at.getNodeOffset() + at.getNodeLength());
  }

  Refusal refuse(Word word, String reason) {
    return new Refusal(of(word.offset(), word.end()).location(), reason);
  }

  /** A refusal at a line of the file that the preprocessor is reading. */
  Refusal refuseHere(int line, String reason) {
    String path = ((LocationMap) resolver).getCurrentFilePath();
    return new Refusal(Location.of(span(path, 0, 0).location().file(), line, 1), reason);
  }

  /** The text of the file that the preprocessor is reading. */
  String currentText() {
    return headers.text(((LocationMap) resolver).getCurrentFilePath()).whole();
  }

  private Span span(String path, int offset, int end) {
    return new Span(path, headers.text(path), offset, end);
  }

  /** Each token of an expansion has a length of 1. */
  private @Nullable Span inArgument(IASTNode node) {
    int length = end(node) - offset(node);
    if (length == 0 || length > LONGEST_ARGUMENT) {
      return null;
    }
    IASTImageLocation first = resolver.getImageLocation(offset(node), 1);
    if (!isArgument(first)) {
      return null;
    }
    IASTImageLocation last = resolver.getImageLocation(end(node) - 1, 1);
    if (!isArgument(last) || last.getNodeOffset() < first.getNodeOffset()) {
      return null;
    }
    return span(
        first.getFileName(), first.getNodeOffset(), last.getNodeOffset() + last.getNodeLength());
  }

  private static boolean isArgument(@Nullable IASTImageLocation image) {
    return image != null
        && image.getLocationKind() == IASTImageLocation.ARGUMENT_TO_MACRO_EXPANSION;
  }
}
