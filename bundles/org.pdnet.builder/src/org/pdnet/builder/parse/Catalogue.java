package org.pdnet.builder.parse;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Which names the library knows. The tables are searched as text, so they need no setting up. */
final class Catalogue {
  private static final List<String> RESERVED_PREFIXES =
      List.of("pthread_", "posix_", "__builtin_", "__atomic_", "__sync_", "__pthread_", "_IO_");

  private Catalogue() {}

  /** The file in {@code models/} that defines a name. */
  static @Nullable String modelFile(String name) {
    return heading(BuiltIn.text("models/index.txt"), name);
  }

  /** The model that tests for cancellation on behalf of a function. */
  static @Nullable String cancellationPoint(String name) {
    return heading(BuiltIn.text("models/cancelling.txt"), name);
  }

  /** The word before the colon of the list that has a name. */
  private static @Nullable String heading(String index, String name) {
    int at = find(index, name);
    if (at < 0) {
      return null;
    }
    int colon = index.lastIndexOf(':', at);
    return index.substring(index.lastIndexOf('\n', colon) + 1, colon);
  }

  static boolean isIdle(String name) {
    return find(BuiltIn.text("models/idle.txt"), name) >= 0;
  }

  /** Whether a function changes nothing but, perhaps, {@code errno}. */
  static boolean isPure(String name) {
    return find(BuiltIn.text("models/pure.txt"), name) >= 0;
  }

  /** Whether a format has {@code %n}, by which output writes to memory. */
  static boolean storesCount(char[] format) {
    boolean inConversion = false;
    for (char c : format) {
      if (inConversion && c == 'n') {
        return true;
      }
      inConversion = inConversion ? "-+ #'*.$0123456789hljztL".indexOf(c) >= 0 : c == '%';
    }
    return false;
  }

  static boolean isStandard(String name) {
    for (String prefix : RESERVED_PREFIXES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return modelFile(name) != null || find(BuiltIn.text("models/standard.txt"), name) >= 0;
  }

  /** A name stands after a space, and before a space or a line's end. */
  private static int find(String table, String name) {
    String entry = " ".concat(name);
    for (int at = table.indexOf(entry); at >= 0; at = table.indexOf(entry, at + 1)) {
      if (table.charAt(at + entry.length()) <= ' ') {
        return at;
      }
    }
    return -1;
  }
}
