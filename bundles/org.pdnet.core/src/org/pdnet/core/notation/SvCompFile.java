package org.pdnet.core.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.ltl.FormulaParser.Parsed;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.Excerpt;
import org.pdnet.core.text.NearMiss;

/** Reads SV-COMP's {@code CHECK( init(main()), LTL(...) )}, any number of times. */
final class SvCompFile {
  private static final Pattern BLANKS = Pattern.compile("(?:[\\s\\h]++|(?://|#)[^\\n]*+)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_$][\\w$]*+");
  private static final Pattern UNREACH_CALL = Pattern.compile("G!call\\(([\\w$]++)\\(\\)\\)");
  private static final Pattern UNSUPPORTED =
      Pattern.compile("G!?(valid-mem\\w++|overflow|def-behavior|uncaught.*)|F(end)");
  private static final List<String> CHECKS =
      List.of("G valid-deref", "G valid-free", "G ! data-race");

  private final Excerpt file;
  private final String text;
  private int position;

  private SvCompFile(SourceFile source) {
    this.file = Excerpt.of(source);
    this.text = source.text();
  }

  static PropertyFile read(SourceFile source) {
    return new SvCompFile(source).checks();
  }

  private PropertyFile checks() {
    List<Property> properties = new ArrayList<>();
    Optional<String> entry = Optional.empty();
    while (skipBlanks() < text.length()) {
      expect("CHECK", "(", "init", "(");
      int start = skipBlanks();
      String function = name();
      if (entry.isPresent() && !entry.get().equals(function)) {
        throw new Refusal(
            file.locate(start, position), "an earlier check starts in '" + entry.get() + "'");
      }
      entry = Optional.of(function);
      expect("(", ")", ")", ",", "LTL", "(");
      properties.add(property());
      expect(")", ")");
    }
    return new PropertyFile(List.copyOf(properties), entry);
  }

  private Property property() {
    final int open = position - 1;
    int start = skipBlanks();
    for (int depth = 0; depth > 0 || !text.startsWith(")", position); position++) {
      if (position == text.length()) {
        throw new Refusal(file.locate(open, open + 1), "this '(' is never closed");
      }
      depth += text.charAt(position) == '(' ? 1 : text.charAt(position) == ')' ? -1 : 0;
    }
    String body = text.substring(start, position).stripTrailing();
    Location location = file.locate(start, start + body.length());
    String dense = body.replaceAll("[\\s\\h]+", "");
    Matcher call = UNREACH_CALL.matcher(dense);
    if (call.matches()) {
      return new Property.UnreachCall(call.group(1), location);
    }
    return switch (dense) {
      case "G!data-race" -> new Property.BuiltIn(Check.RACES, location);
      case "Gvalid-deref" -> new Property.BuiltIn(Check.VALID_DEREF, location);
      case "Gvalid-free" -> new Property.BuiltIn(Check.VALID_FREE, location);
      default -> formula(body, dense, location);
    };
  }

  private static Property formula(String body, String dense, Location location) {
    Matcher unsupported = UNSUPPORTED.matcher(dense);
    if (unsupported.matches()) {
      throw new Refusal(
          location,
          "SV-COMP's "
              + (dense.startsWith("F") ? "termination" : unsupported.group(1))
              + " is not supported; remove this check, and keep unreach-call, no-data-race,"
              + " valid-deref and valid-free");
    }
    Optional<String> meant = NearMiss.of(body, CHECKS);
    if (meant.isPresent()) {
      throw new Refusal(location, "no such property", meant);
    }
    // SV-COMP puts a C expression in double quotes where a formula has braces.
    String braced = body.replaceAll("\"([^\"]*+)\"", "{$1}");
    Parsed parsed = FormulaParser.parse(new Excerpt(braced, location));
    return new Property.Ltl(parsed.text(), parsed.text(), parsed.formula(), location);
  }

  private String name() {
    Matcher name = NAME.matcher(text).region(position, text.length());
    if (!name.lookingAt()) {
      throw expected("the name of a function");
    }
    position = name.end();
    return name.group();
  }

  private void expect(String... words) {
    for (String word : words) {
      if (!text.startsWith(word, skipBlanks())) {
        throw expected("'" + word + "'");
      }
      position += word.length();
    }
  }

  private Refusal expected(String what) {
    return new Refusal(
        file.locate(position, position + 1),
        "expected " + what + ", as in CHECK( init(main()), LTL(G ! call(reach_error())) )");
  }

  private int skipBlanks() {
    Matcher blanks = BLANKS.matcher(text);
    while (blanks.region(position, text.length()).lookingAt()) {
      position = blanks.end();
    }
    return position;
  }
}
