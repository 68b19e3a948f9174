package org.pdnet.verifier.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pdnet.builder.Builder;
import org.pdnet.core.notation.Annotation;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;

/**
 * What a program's annotations state. Each counts once, however many ways lead to its file.
 *
 * @param skipped the properties in branches that the preprocessor did not take
 */
record Stated(List<Property> properties, List<Refusal> unreadable, List<Property> skipped) {
  private record Place(Path file, int line, int column) {}

  static Stated in(Builder builder) {
    List<Annotation> all = new ArrayList<>();
    for (SourceFile file : builder.files()) {
      all.addAll(Annotations.read(file));
    }
    List<Location> off = all.isEmpty() ? List.of() : builder.skipped();
    Stated stated = new Stated(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Set<Place> seen = new HashSet<>();
    for (Annotation annotation : all) {
      if (!isIn(off, annotation.location()) && seen.add(place(annotation))) {
        stated.add(annotation);
      }
    }
    for (Annotation annotation : all) {
      if (annotation instanceof Annotation.Valid valid && seen.add(place(annotation))) {
        stated.skipped.add(valid.property());
      }
    }
    return stated;
  }

  private void add(Annotation annotation) {
    if (annotation instanceof Annotation.Valid valid) {
      properties.add(valid.property());
    } else {
      unreadable.add(((Annotation.Invalid) annotation).refusal());
    }
  }

  private static Place place(Annotation annotation) {
    Location at = annotation.location();
    return new Place(SourceFiles.identity(Path.of(at.file())), at.line(), at.column());
  }

  private static boolean isIn(List<Location> branches, Location at) {
    return branches.stream()
        .anyMatch(
            branch ->
                branch.file().equals(at.file())
                    && branch.line() <= at.line()
                    && at.line() < branch.endLine());
  }
}
