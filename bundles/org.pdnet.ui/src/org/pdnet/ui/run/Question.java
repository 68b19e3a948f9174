package org.pdnet.ui.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.workspace.Branches;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;

/** A property, as the user asked for it. It keeps its identity from run to run. */
public sealed interface Question {

  /** What <i>Check Concurrency</i> asks. */
  List<Question> CONCURRENCY =
      Stream.of(Check.ASSERTIONS, Check.DEADLOCK, Check.RACES, Check.RUNTIME)
          .<Question>map(BuiltIn::new)
          .toList();

  /** What the user calls it. */
  String label();

  /** What is true if it holds. */
  default String claim() {
    return label();
  }

  /** What is the matter if it is violated. */
  default String complaint() {
    return label() + " is violated";
  }

  /** Asks it of the verifier. */
  void addTo(Request.Builder request);

  /** Whether a result is the answer to it. */
  boolean isAnsweredBy(Result result);

  /** The property that it stands for in a program. */
  Property in(Program program) throws Refusal;

  /** The annotation of this name. */
  record Annotated(String label) implements Question {
    @Override
    public void addTo(Request.Builder request) {
      request.annotation(label);
    }

    @Override
    public boolean isAnsweredBy(Result result) {
      return result.declaration().isPresent() && result.name().equals(label);
    }

    @Override
    public Property in(Program program) {
      List<Property> named =
          program.annotations().stream().filter(it -> it.name().equals(label)).toList();
      if (named.isEmpty()) {
        throw Branches.off(program).stream()
            .filter(it -> it.name().equals(label))
            .findFirst()
            .map(
                it -> new Refusal(it.location(), "'" + label + "' is in an #if branch that is off"))
            .orElseGet(() -> new Refusal(Location.of(label), "the program has no such annotation"));
      }
      for (Property other : named) {
        if (!other.text().equals(named.get(0).text())) {
          throw new Refusal(other.location(), "another annotation is named '" + label + "' too");
        }
      }
      return named.get(0);
    }
  }

  /** A formula that is in no file, spelt as {@link Property#text} does. */
  record Typed(String label) implements Question {
    @Override
    public void addTo(Request.Builder request) {
      request.formula(label);
    }

    @Override
    public boolean isAnsweredBy(Result result) {
      return result.declaration().isEmpty() && result.property().equals(label);
    }

    @Override
    public Property in(Program program) {
      return program.formula(label);
    }
  }

  /** A built-in check. */
  record BuiltIn(Check check) implements Question {
    @Override
    public String label() {
      return check.label();
    }

    @Override
    public String claim() {
      return "no " + complaint().toLowerCase(Locale.ROOT);
    }

    @Override
    public String complaint() {
      return switch (check) {
        case ASSERTIONS -> "Failed assertion";
        case DEADLOCK -> "Deadlock";
        case RACES -> "Data race";
        default -> "Runtime error";
      };
    }

    @Override
    public void addTo(Request.Builder request) {
      request.check(check);
    }

    @Override
    public boolean isAnsweredBy(Result result) {
      return result.declaration().isEmpty() && result.name().equals(label());
    }

    @Override
    public Property in(Program program) {
      return Property.BuiltIn.of(check);
    }
  }
}
