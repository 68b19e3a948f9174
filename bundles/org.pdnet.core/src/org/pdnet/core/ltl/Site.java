package org.pdnet.core.ltl;

import java.util.Optional;

/** How a proposition names a statement. */
public sealed interface Site {

  /** The statement with this label, in the given function if there is one. */
  record Label(Optional<String> function, String label) implements Site {
    @Override
    public String toString() {
      return function.map(name -> name + ":").orElse("") + label;
    }
  }

  /** The statement that starts on this line. */
  record Line(int line) implements Site {
    @Override
    public String toString() {
      return Integer.toString(line);
    }
  }
}
