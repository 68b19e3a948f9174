package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.builder.parse.Library;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Origin;
import org.pdnet.core.source.Refusal;

/**
 * The symbols that declarations ask for with {@code asm("symbol")}. Names are linked by their C
 * spelling, so a symbol that would make two of them one thing is refused.
 */
final class AssemblerNames {
  private record Renaming(String name, String symbol, Origin origin) {}

  private final Library library;
  private final Linker.Externals externals;
  private final List<Renaming> renamings = new ArrayList<>();

  AssemblerNames(Library library, Linker.Externals externals) {
    this.library = library;
    this.externals = externals;
  }

  void add(String name, String symbol, Origin origin) {
    if (!name.equals(symbol)) {
      renamings.add(new Renaming(name, symbol, origin));
    }
  }

  /** Refuses the first renaming that joins two of the names declared so far. */
  void check() {
    Map<String, String> owners = new HashMap<>();
    for (Renaming renaming : renamings) {
      String name = renaming.name();
      String symbol = renaming.symbol();
      String owner = owners.computeIfAbsent(symbol, first -> name);
      // System headers redirect their own functions to variants that mean the same.
      boolean joins =
          isSystem(name)
              ? !isSystem(symbol) && isDefined(symbol)
              : library.isStandard(symbol) || differ(name, symbol) || differ(name, owner);
      if (joins) {
        throw new Refusal(
            renaming.origin().location(),
            "asm(\"%s\") makes '%s' a second name for that symbol, which is not supported"
                .formatted(symbol, name));
      }
    }
  }

  /** Two functions without bodies may do anything, so it does not matter whether they are one. */
  private boolean differ(String name, String other) {
    return !name.equals(other) && isDeclared(other) && (isDefined(name) || isDefined(other));
  }

  private boolean isSystem(String name) {
    return name.startsWith("__") || library.isStandard(name);
  }

  private boolean isDeclared(String name) {
    return externals.functions.containsKey(name) || externals.variables.containsKey(name);
  }

  private boolean isDefined(String name) {
    Function function = externals.functions.get(name);
    return function != null && function.isDefined() || externals.variables.containsKey(name);
  }
}
