package org.pdnet.builder.parse;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.pdnet.core.source.Location;

/** A translation unit of the user's or of the library's. */
public interface Unit {
  /** The tree. */
  IASTTranslationUnit ast();

  /** Whether this is a model of the library, whose lines users never see. */
  boolean isLibrary();

  /** Whether a node was written in a built-in header or a model, and not by the user. */
  boolean isBuiltIn(IASTNode node);

  /**
   * Where a node is written. One that comes from a macro is at the macro's use, or at the argument
   * that spells it. In a {@code .i} file these are the file's own lines.
   */
  Location location(IASTNode node);

  /** The text at a node's location, on one line, and cut short if it is long. */
  String text(IASTNode node);

  /**
   * The attributes of an outermost declarator (those among its declaration's specifiers too), or of
   * the specifier that defines a struct, union or enum.
   */
  List<Attribute> attributes(IASTNode node);

  /**
   * Parses an expression with the macros and typedef names that are in force at the unit's end. All
   * of its nodes are located at {@code where}.
   *
   * @throws org.pdnet.core.source.Refusal at {@code where}, if it is no expression
   */
  IASTExpression expression(String text, Location where);
}
