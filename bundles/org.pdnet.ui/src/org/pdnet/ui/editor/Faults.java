package org.pdnet.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.pdnet.core.notation.Annotation;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.ui.workspace.Linker;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Sources;
import org.pdnet.verifier.Program;

/** Finds what is wrong with the annotations of a text that may be half typed. */
final class Faults {
  private Faults() {}

  /** Bad formulas, and unknown names if the program can be built. It may take a while. */
  static List<Refusal> of(IFile file, String text, IProgressMonitor progress) {
    List<Refusal> faults = new ArrayList<>();
    List<Property> valid = new ArrayList<>();
    for (Annotation annotation : Annotations.read(source(file, text))) {
      if (annotation instanceof Annotation.Invalid invalid) {
        faults.add(invalid.refusal());
      } else if (annotation instanceof Annotation.Valid it) {
        valid.add(it.property());
      }
    }
    if (!valid.isEmpty()) {
      program(file, progress)
          .ifPresent(program -> valid.forEach(property -> resolve(program, property, faults)));
    }
    return faults;
  }

  /** A text under the name by which the verifier knows its file. */
  static SourceFile source(IFile file, String text) {
    return new SourceFile(
        file.getLocation() == null ? file.getName() : Sources.path(file).toString(), text);
  }

  private static Optional<Program> program(IFile file, IProgressMonitor progress) {
    try {
      return Linker.targets(List.of(file)).stream()
          .findFirst()
          .map(target -> Requests.loadEdited(target, progress));
    } catch (Refusal badC) {
      return Optional.empty(); // C that is being typed is the C editor's to underline.
    }
  }

  private static void resolve(Program program, Property property, List<Refusal> faults) {
    try {
      // One that the preprocessor skips may well name things that do not exist.
      if (program.annotations().stream().anyMatch(it -> it.name().equals(property.name()))) {
        program.resolve(property);
      }
    } catch (Refusal refusal) {
      boolean here = refusal.location().file().equals(property.location().file());
      faults.add(here ? refusal : new Refusal(property.location(), refusal.reason()));
    }
  }
}
