package org.pdnet.core.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Infix;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.FormulaPrinter;
import org.pdnet.core.ltl.Local;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** Reads the properties of DAMER, the paper's own tool. */
final class DamerXml {
  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";
  private static final List<String> OPERATORS =
      List.of(
          "globally",
          "finally",
          "until",
          "negation",
          "conjunction",
          "disjunction",
          "equality",
          "less",
          "lesseq",
          "is-fireable");

  private int operators;

  private DamerXml() {}

  static PropertyFile read(SourceFile file) {
    XmlElement root = XmlElement.read(file);
    if (!root.name().equals("property-set")) {
      throw root.unexpected(List.of("property-set"));
    }
    List<Property> properties = new ArrayList<>();
    for (XmlElement property : root.allowing("property").children()) {
      properties.add(new DamerXml().property(property));
    }
    return new PropertyFile(List.copyOf(properties), Optional.empty());
  }

  private Property property(XmlElement property) {
    XmlElement top = property.allowing("id", "description", "formula").required("formula").only();
    Formula formula = formula(top.name().equals("all-paths") ? top.only() : top);
    if (formula.propositions().size() > Formula.MAX_PROPOSITIONS) {
      throw FormulaParser.tooWide(top.location());
    }
    // The <id> is no use as a name: DAMER's own files all say "test".
    String text = FormulaPrinter.print(formula);
    return new Property.Ltl(text, text, formula, property.location());
  }

  private Formula formula(XmlElement element) {
    return switch (element.name()) {
      case "globally" -> Formula.globally(operand(element.only()));
      case "finally" -> Formula.eventually(operand(element.only()));
      case "negation" -> Formula.not(operand(element.only()));
      case "until" ->
          new Binary(
              Infix.UNTIL,
              formula(element.allowing("before", "reach").required("before").only()),
              operand(element.required("reach").only()));
      case "conjunction" -> chain(Infix.AND, element);
      case "disjunction" -> chain(Infix.OR, element);
      case "equality" -> new Comparison().of(element, " == ");
      case "less" -> new Comparison().of(element, " < ");
      case "lesseq" -> new Comparison().of(element, " <= ");
      case "is-fireable" -> fireable(element.allowing("transition").only());
      case "next" -> throw new Refusal(element.location(), FormulaParser.NO_NEXT);
      default -> throw element.unexpected(OPERATORS);
    };
  }

  /** An operand that costs one operator. */
  private Formula operand(XmlElement element) {
    if (++operators > FormulaParser.MAX_OPERATORS) {
      throw FormulaParser.tooLarge(element.location());
    }
    return formula(element);
  }

  private Formula chain(Infix operator, XmlElement element) {
    List<XmlElement> operands = element.children(1, Integer.MAX_VALUE);
    Formula formula = formula(operands.get(0));
    for (XmlElement next : operands.subList(1, operands.size())) {
      formula = new Binary(operator, formula, operand(next));
    }
    return formula;
  }

  private static Formula fireable(XmlElement transition) {
    transition.matching("T0", "T0, which stands for any call of reach_error()");
    return new Atom(new Proposition.Call("reach_error", transition.location()));
  }

  /** Two variables or constants, gathered into one C expression. */
  private static final class Comparison {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder expression = new StringBuilder();
    private final List<Local> locals = new ArrayList<>();
    private final Map<String, Location> names = new HashMap<>();

    Formula of(XmlElement element, String sign) {
      List<XmlElement> sides = element.allowing("variable", "int-constant").children(2, 2);
      side(sides.get(0));
      append(sign, sign);
      side(sides.get(1));
      return new Atom(
          new Proposition.Value(
              text.toString(),
              expression.toString(),
              List.copyOf(locals),
              Map.copyOf(names),
              element.location()));
    }

    private void side(XmlElement side) {
      if (side.name().equals("int-constant")) {
        // Through a number, as C would read a leading zero as octal.
        String number = new BigInteger(side.matching("[-+]?\\d{1,20}", "an integer")).toString();
        append(number, number);
        return;
      }
      XmlElement name = side.allowing("name", "row", "thread").required("name");
      String variable = name.matching(NAME, "the name of a variable");
      Optional<XmlElement> row = side.optional("row");
      Optional<String> thread = side.optional("thread").map(Comparison::handle);
      if (row.isEmpty()) {
        if (thread.isPresent()) {
          throw side.refuse("has a <thread>, so it is a local and needs its <row>");
        }
        names.putIfAbsent(variable, name.location());
        append(variable, variable);
        return;
      }
      int line = Integer.parseInt(row.get().matching("[1-9]\\d{0,8}", "a line number"));
      String alias = Local.alias(locals.size());
      Local local = new Local(alias, variable, Optional.empty(), line, thread, name.location());
      if (!locals.contains(local)) {
        locals.add(local);
      }
      append(
          variable + " (line " + line + thread.map(id -> " in thread " + id).orElse("") + ")",
          locals.get(locals.indexOf(local)).alias());
    }

    private static String handle(XmlElement thread) {
      String text = thread.matching("'?" + NAME + "'?", "a thread's handle, as in 'id1_id'");
      return text.replace("'", "").replaceFirst("(?<=.)_id$", "");
    }

    private void append(String shown, String code) {
      text.append(shown);
      expression.append(code);
    }
  }
}
