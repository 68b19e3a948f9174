package org.pdnet.builder.parse;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pdnet.core.type.DataModel;

/** The macros that GCC defines on x86 Linux, from {@code predefined.txt}. */
final class Predefined {
  private static final String ONLY_FOR_USERS = "# Models use none of the rest.";

  private Predefined() {}

  static Map<String, String> macros(DataModel model, boolean forLibrary) {
    Map<String, String> macros = new LinkedHashMap<>();
    for (String line : BuiltIn.text("predefined.txt").split("\n")) {
      if (forLibrary && line.equals(ONLY_FOR_USERS)) {
        break;
      }
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      int space = line.indexOf(' ');
      String value = line.substring(space + 1);
      int bar = value.indexOf('|');
      if (bar >= 0) {
        value = model == DataModel.LP64 ? value.substring(0, bar) : value.substring(bar + 1);
      }
      if (!value.isBlank()) {
        macros.put(line.substring(0, space), value);
      }
    }
    return macros;
  }
}
