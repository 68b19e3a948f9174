package org.pdnet.builder.tree;

import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTWhileStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Unit;
import org.pdnet.core.source.Location;

/** Where something is written. Finding out costs time, so it is put off until someone asks. */
public final class Origin {
  private enum Part {
    WHOLE,
    CLOSING_BRACE,
    TEST
  }

  private final Unit unit;
  private final IASTNode node;
  private final Part part;
  private @Nullable Location location;
  private @Nullable String text;

  /** The place of a node. */
  public Origin(Unit unit, IASTNode node) {
    this(unit, node, Part.WHOLE);
  }

  private Origin(Unit unit, IASTNode node, Part part) {
    this.unit = unit;
    this.node = node;
    this.part = part;
  }

  /** The brace that ends this block. */
  public Origin closingBrace() {
    return new Origin(unit, node, Part.CLOSING_BRACE);
  }

  /** This condition, read with its keyword; or the head of this {@code for}, which has none. */
  public Origin test() {
    return new Origin(unit, node, Part.TEST);
  }

  /** Whether a built-in header or a model says it, and not the user. */
  public boolean isBuiltIn() {
    return unit.isLibrary() || unit.isBuiltIn(node);
  }

  /** The stretch of the file. */
  public Location location() {
    Location known = location;
    if (known == null) {
      known = unit.location(node);
      if (part == Part.CLOSING_BRACE) {
        known = Location.of(known.file(), known.endLine(), Math.max(1, known.endColumn() - 1));
      } else if (isEndlessFor()) {
        int end = known.column() + "for".length();
        known = new Location(known.file(), known.line(), known.column(), known.line(), end);
      }
      location = known;
    }
    return known;
  }

  /** What is written there, on one line. */
  public String text() {
    String known = text;
    if (known == null) {
      known =
          switch (part) {
            case WHOLE -> unit.text(node);
            case CLOSING_BRACE -> "}";
            case TEST -> isEndlessFor() ? "for (;;)" : withKeyword(unit.text(node));
          };
      text = known;
    }
    return known;
  }

  private boolean isEndlessFor() {
    return part == Part.TEST && node instanceof IASTForStatement && spells(node, "for");
  }

  private String withKeyword(String condition) {
    IASTNode statement = node instanceof IASTForStatement ? node : node.getParent();
    if (statement instanceof IASTIfStatement && spells(statement, "if")) {
      return "if (" + condition + ")";
    } else if (statement instanceof IASTSwitchStatement && spells(statement, "switch")) {
      return "switch (" + condition + ")";
    }
    boolean loops =
        statement instanceof IASTWhileStatement && spells(statement, "while")
            || statement instanceof IASTDoStatement && spells(statement, "do");
    return loops ? "while (" + condition + ")" : condition;
  }

  /** A statement that a macro makes is spelled as the macro's use. */
  private boolean spells(IASTNode statement, String keyword) {
    String written = unit.text(statement) + " ";
    return written.startsWith(keyword)
        && !Character.isJavaIdentifierPart(written.charAt(keyword.length()));
  }
}
