package org.pdnet.verifier.trace;

/**
 * Names a variable, or a part of one, in any state of a trace.
 *
 * @param thread the thread that owns it, or empty for a global or a heap block
 * @param depth the depth of the call that owns it, or -1 if it is not a local
 * @param path the name with any members and indices, such as {@code queue.items[2]}
 */
public record Slot(String thread, int depth, String path) {
  /** Names a global, a static local or a heap block. */
  public static Slot shared(String path) {
    return new Slot("", -1, path);
  }

  /** Tells whether the other slot is this one or a part of it. */
  public boolean contains(Slot other) {
    return thread.equals(other.thread)
        && depth == other.depth
        && other.path.startsWith(path)
        && (other.path.length() == path.length() || startsPart(other.path.charAt(path.length())));
  }

  static boolean startsPart(char c) {
    return c == '.' || c == '[';
  }
}
