package org.pdnet.builder.parse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataModel;

/** A unit, with the expressions that were later parsed in its context. */
final class ParsedUnit implements Unit {
  private final Reading reading;
  private final Positions positions;
  private final boolean library;
  private final Map<IASTTranslationUnit, Origin> fragments = new IdentityHashMap<>();
  private final Map<IASTNode, List<Attribute>> attributes = new IdentityHashMap<>();

  private record Origin(Location location, String text) {}

  ParsedUnit(Source source, DataModel model, boolean library, BooleanSupplier cancelled) {
    Map<String, String> macros = Map.of();
    if (!source.isPreprocessed()) {
      macros = Predefined.macros(model, library);
      macros.putAll(source.macros());
    }
    this.library = library;
    reading = Reading.of(source, macros, cancelled);
    positions = reading.preprocessor().positions();
  }

  Reading reading() {
    return reading;
  }

  @Override
  public IASTTranslationUnit ast() {
    return reading.ast();
  }

  @Override
  public boolean isLibrary() {
    return library;
  }

  @Override
  public boolean isBuiltIn(IASTNode node) {
    return library || origin(node) == null && Headers.isBuiltIn(positions.of(node).path());
  }

  @Override
  public Location location(IASTNode node) {
    Origin origin = origin(node);
    return origin == null ? positions.of(node).location() : origin.location();
  }

  @Override
  public String text(IASTNode node) {
    Origin origin = origin(node);
    return origin == null ? positions.of(node).excerpt() : origin.text();
  }

  @Override
  public List<Attribute> attributes(IASTNode node) {
    boolean struct = node instanceof IASTCompositeTypeSpecifier && origin(node) == null;
    String pack = struct ? reading.packing().at(node) : "";
    if (pack.isEmpty() && !reading.marks().containsKey(node)) {
      return List.of();
    }
    if (!attributes.containsKey(node)) {
      List<Attribute> found = new ArrayList<>();
      for (Attributes.Mark mark : reading.marks().getOrDefault(node, List.of())) {
        Location where = positions.of(mark.name().offset(), mark.name().end()).location();
        found.add(attribute(mark.kind(), mark.arguments(), where));
      }
      if (!pack.isEmpty()) {
        found.add(attribute(Attribute.Kind.PACK, List.of(pack), location(node)));
      }
      attributes.put(node, List.copyOf(found));
    }
    return attributes.get(node);
  }

  @Override
  public IASTExpression expression(String text, Location where) {
    return adopt(
        Fragment.parse(text, reading.preprocessor().macros(), reading, where), text, where);
  }

  private Attribute attribute(Attribute.Kind kind, List<String> arguments, Location where) {
    List<IASTExpression> parsed = new ArrayList<>();
    for (String text : arguments) {
      parsed.add(adopt(Fragment.parse(text, Macros.NONE, reading, where), text, where));
    }
    return new Attribute(kind, List.copyOf(parsed));
  }

  private IASTExpression adopt(IASTExpression expression, String text, Location where) {
    fragments.put(expression.getTranslationUnit(), new Origin(where, text.strip()));
    return expression;
  }

  private @Nullable Origin origin(IASTNode node) {
    return fragments.isEmpty() ? null : fragments.get(node.getTranslationUnit());
  }
}
