package org.pdnet.verifier;

import java.util.List;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Warning;

/** Hears how a verification goes, and can stop it. Calls come from the verifier's own threads. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Is polled often. Once it is true, the properties that are left become {@code unknown}. */
  default boolean isCancelled() {
    return false;
  }

  /** Is called once the program is built, with the properties that will get a result. */
  default void planned(List<Property> properties) {}

  /** Is called when the phase changes, and a few times a second during a search. */
  default void progress(Progress progress) {}

  /** Is called once for each warning that the report will hold. */
  default void warning(Warning warning) {}

  /** Is called once for each property, as soon as its result is final; not always in order. */
  default void result(Result result) {}
}
