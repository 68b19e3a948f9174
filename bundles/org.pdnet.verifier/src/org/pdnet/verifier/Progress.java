package org.pdnet.verifier;

/**
 * Where a verification stands.
 *
 * @param property the name of the property being checked, or empty while the program is built
 * @param states the states stored by the current search
 * @param depth the steps from the first state to the deepest one met
 * @param memory the bytes that the search holds
 */
public record Progress(
    Phase phase, String property, long states, long statesPerSecond, long depth, long memory) {

  /** The stages of a verification. More may be added. */
  public enum Phase {
    BUILDING,
    SLICING,
    CHECKING,
    REPLAYING
  }
}
