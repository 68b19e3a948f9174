package org.pdnet.core.notation;

import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

/** A comment that was meant as a property. */
public sealed interface Annotation {

  /** From the word {@code ltl} to the end of the formula. */
  Location location();

  /** An annotation that could be read. */
  record Valid(Property.Ltl property) implements Annotation {
    @Override
    public Location location() {
      return property.location();
    }
  }

  /** An annotation that could not. The refusal points at the fault within it. */
  record Invalid(Refusal refusal, Location location) implements Annotation {}
}
