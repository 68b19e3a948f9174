package org.pdnet.builder.tree;

import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Unit;
import org.pdnet.core.source.Location;

/** Where something is written. Finding out costs time, so it is put off until someone asks. */
public final class Origin {
  private final Unit unit;
  private final IASTNode node;
  private final boolean closingBrace;
  private @Nullable Location location;
  private @Nullable String text;

  /** The place of a node. */
  public Origin(Unit unit, IASTNode node) {
    this(unit, node, false);
  }

  private Origin(Unit unit, IASTNode node, boolean closingBrace) {
    this.unit = unit;
    this.node = node;
    this.closingBrace = closingBrace;
  }

  /** The brace that ends this block. */
  public Origin closingBrace() {
    return new Origin(unit, node, true);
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
      if (closingBrace) {
        known = Location.of(known.file(), known.endLine(), Math.max(1, known.endColumn() - 1));
      }
      location = known;
    }
    return known;
  }

  /** What is written there, on one line. */
  public String text() {
    String known = text;
    if (known == null) {
      known = closingBrace ? "}" : unit.text(node);
      text = known;
    }
    return known;
  }
}
