package org.pdnet.ui.dialog;

import java.util.Optional;
import org.pdnet.core.ltl.English;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.Program;

/** A formula as it is being typed: the property, or what is wrong with it, or neither if blank. */
record Draft(Optional<Property.Ltl> property, Optional<Refusal> fault) {

  /** Checks the syntax alone, which is quick. */
  static Draft of(String text) {
    try {
      return new Draft(
          text.isBlank() ? Optional.empty() : Optional.of(Property.Ltl.parse("formula", text)),
          Optional.empty());
    } catch (Refusal refusal) {
      return new Draft(Optional.empty(), Optional.of(refusal));
    }
  }

  /** Checks the names too, which may take a while. */
  Draft resolvedIn(Program program) {
    try {
      property.ifPresent(program::resolve);
      return this;
    } catch (Refusal refusal) {
      return new Draft(property, Optional.of(refusal));
    }
  }

  boolean isGood() {
    return property.isPresent() && fault.isEmpty();
  }

  /** The formula in plain English. */
  String english() {
    return property.map(it -> English.read(it.formula())).orElse("");
  }

  /** The fault, with its column. */
  Optional<String> message() {
    return fault.map(
        it ->
            (it.location().column() > 0 ? "Column " + it.location().column() + ": " : "")
                + it.reason());
  }
}
