package org.pdnet.builder.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.type.DataModel;

/**
 * The C library, as models written in C on the intrinsics of {@code include/pdnet.h}. A model is
 * parsed when it is first asked for.
 *
 * <p>The user's definition of a name wins in the user's code, and a model's in the models. Models
 * may have static, external and thread-local objects, and may call through function pointers.
 */
public final class Library {
  /** The model to call with the result of {@code main}. It takes an int, and does not return. */
  public static final String MAIN_RETURNS = "__pdnet_main_returns";

  /** The model to call with a thread's result. It takes a pointer, and does not return. */
  public static final String THREAD_RETURNS = "__pdnet_thread_returns";

  /** The macro that models see if the program names one of these, so that others pay nothing. */
  private static final Map<String, List<String>> FEATURES =
      Map.ofEntries(
          Map.entry("USES_ERRNO", List.of("__errno_location")),
          Map.entry("USES_KEYS", List.of("pthread_key_create", "tss_create")),
          Map.entry("USES_ATEXIT", List.of("atexit")),
          Map.entry("USES_THREAD_EXIT", List.of("pthread_exit", "thrd_exit", "pthread_cancel")),
          Map.entry("USES_CANCEL", List.of("pthread_cancel")),
          Map.entry("USES_TRY_JOIN", List.of("pthread_tryjoin_np", "pthread_timedjoin_np")),
          Map.entry("USES_ONCE", List.of("pthread_once", "call_once")),
          Map.entry("USES_CLEANUP", List.of("__pdnet_cleanup_push")),
          Map.entry("USES_UNWINDING", List.of("__pthread_register_cancel")),
          Map.entry("USES_DETACH_STATE", List.of("pthread_attr_setdetachstate")),
          Map.entry(
              "USES_MUTEX_TYPES",
              List.of(
                  "pthread_mutexattr_settype",
                  "PTHREAD_MUTEX_ERRORCHECK_NP",
                  "PTHREAD_MUTEX_RECURSIVE_NP")),
          Map.entry("USES_BLOCKS", List.of("memcpy", "memmove", "memset", "bzero", "qsort")));

  private final DataModel model;
  private final BooleanSupplier cancelled;
  private final Map<String, String> features = new HashMap<>();
  private final Map<String, Unit> parsed = new HashMap<>();

  Library(DataModel model, Set<String> usedNames, boolean preprocessed, BooleanSupplier cancelled) {
    this.model = model;
    this.cancelled = cancelled;
    if (preprocessed) {
      features.put("USES_SYSTEM_TYPES", "1");
    }
    for (Map.Entry<String, List<String>> feature : FEATURES.entrySet()) {
      for (String name : feature.getValue()) {
        if (usedNames.contains(name)) {
          features.put(feature.getKey(), "1");
        }
      }
    }
  }

  /** The unit that defines a function or an object of exactly this name; the same one each time. */
  public Optional<Unit> model(String name) {
    String file = Catalogue.modelFile(name);
    if (file == null) {
      return Optional.empty();
    }
    if (!parsed.containsKey(file)) {
      SourceFile text = BuiltIn.model(file);
      parsed.put(
          file, new ParsedUnit(new Source(text, List.of(), features), model, true, cancelled));
    }
    return Optional.of(parsed.get(file));
  }

  /**
   * Whether a call whose result is not used only evaluates its arguments, as output and sleeping
   * do. No model need be parsed or expanded for it.
   */
  public boolean changesNothing(String name, IASTFunctionCallExpression call) {
    if (!Catalogue.isIdle(name)) {
      return Catalogue.isPure(name) && !features.containsKey("USES_ERRNO");
    }
    for (IASTInitializerClause argument : call.getArguments()) {
      if (argument instanceof IASTLiteralExpression literal
          && Catalogue.storesCount(literal.getValue())) {
        return false;
      }
    }
    return true;
  }

  /**
   * The model that acts on a request to cancel the thread, if a call of this library function
   * starts with that. Those that block see to it themselves.
   */
  public Optional<String> cancellationPoint(String name) {
    String model = features.containsKey("USES_CANCEL") ? Catalogue.cancellationPoint(name) : null;
    return model == null ? Optional.empty() : Optional.of(model);
  }

  /** Whether the program names {@code atexit}, if only in a declaration. */
  public boolean namesAtExit() {
    return features.containsKey("USES_ATEXIT");
  }

  /** Whether a name belongs to C, POSIX or the compiler, so that having no model is unknown. */
  public boolean isStandard(String name) {
    return Catalogue.isStandard(name);
  }
}
