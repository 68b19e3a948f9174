package org.pdnet.verifier;

import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;

/** Verifies C programs. Each call blocks until it is done, and calls may run side by side. */
public final class Verifier {
  private Verifier() {}

  /**
   * Builds the program and checks the request's properties.
   *
   * @throws Refusal if a file, a formula or an option is bad; nothing else is thrown
   */
  public static Report verify(Request request, Monitor monitor) throws Refusal {
    return load(request, monitor).verify(monitor);
  }

  /**
   * Builds the program, to be asked about its names, slices and verdicts.
   *
   * @throws Refusal if a file, a formula or an option is bad, or if building was cancelled
   */
  public static Program load(Request request, Monitor monitor) throws Refusal {
    throw new Refusal(Location.of("pdnet"), "the builder is not connected yet");
  }
}
