package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.ASTGenericVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblemHolder;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pdnet.core.source.Refusal;

/** One walk over a new tree: refuses problem nodes and too much depth, and gathers names. */
final class Survey extends ASTGenericVisitor {
  static final String TOO_DEEP =
      "the code is nested deeper than the limit of " + InputLimits.TREE_DEPTH + " levels";

  private final Positions positions;
  private final Set<String> used = new HashSet<>();
  private final Set<String> typedefs = new HashSet<>();
  private int depth;

  Survey(IASTTranslationUnit ast, Positions positions) {
    super(true);
    this.positions = positions;
    shouldVisitNames = false;
    ast.accept(this);
  }

  /** The names that a node declares, if it is a typedef. */
  static List<String> typedefNames(IASTNode node) {
    if (!(node instanceof IASTSimpleDeclaration declaration)
        || declaration.getDeclSpecifier().getStorageClass() != IASTDeclSpecifier.sc_typedef) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (IASTDeclarator declarator : declaration.getDeclarators()) {
      IASTDeclarator innermost = declarator;
      while (innermost.getNestedDeclarator() != null) {
        innermost = innermost.getNestedDeclarator();
      }
      names.add(innermost.getName().toString());
    }
    return names;
  }

  /** The names that expressions use. */
  Set<String> used() {
    return used;
  }

  /** The typedef names of the file's scope. */
  Set<String> typedefs() {
    return typedefs;
  }

  @Override
  @NonNullByDefault({})
  protected int genericVisit(IASTNode node) {
    if (++depth > InputLimits.TREE_DEPTH) {
      throw new Refusal(positions.of(node).location(), TOO_DEEP);
    }
    if (node instanceof IASTIdExpression id) {
      used.add(id.getName().toString());
    } else if (node instanceof IASTProblemHolder) {
      throw new Refusal(positions.of(node).location(), "syntax error: is a ';' missing here?");
    } else if (node.getParent() instanceof IASTTranslationUnit) {
      typedefs.addAll(typedefNames(node));
    }
    return PROCESS_CONTINUE;
  }

  @Override
  @NonNullByDefault({})
  protected int genericLeave(IASTNode node) {
    depth--;
    return PROCESS_CONTINUE;
  }
}
