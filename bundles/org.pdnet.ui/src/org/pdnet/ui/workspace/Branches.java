package org.pdnet.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.notation.Annotation;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.verifier.Program;

/** Tells the annotations that count from those in an {@code #if} branch that is off. */
public final class Branches {
  private Branches() {}

  /** The annotations that a program's files hold, but that the program does not have. */
  public static List<Property> off(Program program) {
    List<Property> off = new ArrayList<>();
    for (SourceFile source : program.sources()) {
      for (Annotation annotation : Annotations.read(source)) {
        if (annotation instanceof Annotation.Valid valid
            && !isAmong(valid.property(), program.annotations())) {
          off.add(valid.property());
        }
      }
    }
    return off;
  }

  /** Whether an annotation is one of these. Its place decides, as two branches may share a name. */
  public static boolean isAmong(Property annotation, List<Property> others) {
    Location at = annotation.location();
    return others.stream()
        .map(Property::location)
        .anyMatch(other -> other.line() == at.line() && file(other).equals(file(at)));
  }

  private static Path file(Location location) {
    return SourceFiles.identity(Path.of(location.file()));
  }
}
