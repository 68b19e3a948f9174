package org.pdnet.ui.workspace;

import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.Result;

/** The verifier's messages for the IDE: files without folders, and settings in place of options. */
public final class Messages {
  private static final String SETTINGS = " in Properties > PDNet";

  private Messages() {}

  /** As {@code name:line:column}. */
  public static String describe(Location location) {
    String name = location.fileName();
    return location.line() == 0 ? name : name + ":" + location.line() + ":" + location.column();
  }

  /** A refusal as one message that starts with its place. */
  public static String describe(Refusal refusal) {
    return describe(refusal.location()) + ": " + reason(refusal);
  }

  /** The cause of a refusal. */
  public static String reason(Refusal refusal) {
    return reword(refusal.reason());
  }

  /** Why a result is what it is. */
  public static String reason(Result result) {
    String reason = reword(result.reason());
    return result.location().map(at -> reason.replace(at.file(), at.fileName())).orElse(reason);
  }

  private static String reword(String text) {
    return text.replace(
            "pass its folder with -I DIR", "add its folder to the include folders" + SETTINGS)
        .replace("-D defines a macro", "macros can be defined" + SETTINGS)
        .replaceAll(
            "(-imacros, which is not supported); .*",
            "$1; make the CDT project's macro file an include file")
        .replace("; name the files with -I and -D instead", "")
        .replaceAll("--entry( [A-Z]+)?", "the entry function" + SETTINGS)
        .replaceAll("raise the (timeout|limit)", "$0" + SETTINGS)
        .replace("with -Xmx", "with -Xmx in eclipse.ini")
        .replace("try again with --", "try the command line with --");
  }
}
