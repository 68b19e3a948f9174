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
import org.pdnet.ui.workspace.Branches;
import org.pdnet.ui.workspace.Linker;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Sources;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Program;

/**
 * What is wrong with the annotations of a text that may be half typed.
 *
 * @param off those whose {@code #if} branch is off in every program that reads the file
 */
record Faults(List<Refusal> refusals, List<Property> off) {
  static final Faults NONE = new Faults(List.of(), List.of());

  /** Bad formulas, and unknown names if the program can be built. It may take a while. */
  static Faults of(IFile file, String text, IProgressMonitor progress) {
    List<Refusal> faults = new ArrayList<>();
    List<Property> valid = new ArrayList<>();
    for (Annotation annotation : Annotations.read(source(file, text))) {
      if (annotation instanceof Annotation.Invalid invalid) {
        faults.add(invalid.refusal());
      } else if (annotation instanceof Annotation.Valid it) {
        valid.add(it.property());
      }
    }
    List<Property> off = new ArrayList<>();
    // Each annotation is judged in the first program that has it.
    for (Target target : valid.isEmpty() ? List.<Target>of() : Linker.targets(List.of(file))) {
      Optional<Program> built = program(target, progress);
      if (built.isEmpty()) {
        return new Faults(faults, List.of());
      }
      Program program = built.get();
      List<Property> on =
          valid.stream().filter(it -> Branches.isAmong(it, program.annotations())).toList();
      on.forEach(property -> resolve(program, property, faults));
      valid.removeAll(on);
      if (valid.isEmpty()) {
        break;
      }
      off.addAll(Branches.off(program));
    }
    return new Faults(faults, valid.stream().filter(it -> Branches.isAmong(it, off)).toList());
  }

  /** A text under the name by which the verifier knows its file. */
  static SourceFile source(IFile file, String text) {
    return new SourceFile(
        file.getLocation() == null ? file.getName() : Sources.path(file).toString(), text);
  }

  private static Optional<Program> program(Target target, IProgressMonitor progress) {
    try {
      return Optional.of(Requests.loadEdited(target, progress));
    } catch (Refusal badC) {
      return Optional.empty(); // C that is being typed is the C editor's to underline.
    }
  }

  private static void resolve(Program program, Property property, List<Refusal> faults) {
    try {
      program.resolve(property);
    } catch (Refusal refusal) {
      boolean here = refusal.location().file().equals(property.location().file());
      faults.add(here ? refusal : new Refusal(property.location(), refusal.reason()));
    }
  }
}
