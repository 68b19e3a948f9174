package org.pdnet.verifier;

import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.engine.LoadedProgram;

/** Verifies C programs. Each call blocks until it is done, and calls may run side by side. */
public final class Verifier {
  private Verifier() {}

  /**
   * Builds the program and checks the request's properties.
   *
   * @throws Refusal if a file, a formula or an option is bad; nothing else is thrown
   */
  public static Report verify(Request request, Monitor monitor) throws Refusal {
    return LoadedProgram.verify(request, monitor);
  }

  /**
   * Builds the program, to be asked about its names, slices and verdicts. A bad annotation or an
   * unknown name in a formula is refused later, by {@link Program#properties}.
   *
   * @throws Refusal if a file or an option is bad, or if building is cancelled or times out
   */
  public static Program load(Request request, Monitor monitor) throws Refusal {
    return LoadedProgram.load(request, monitor);
  }
}
