package org.pdnet.ui.slice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.Signal;
import org.pdnet.ui.run.Figures;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.workspace.Linker;
import org.pdnet.ui.workspace.Messages;
import org.pdnet.ui.workspace.Places;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Slice;

/** The one slice that the editors show, if any. Call it on the UI thread. */
public final class Highlight {
  /** The workbench's highlight. */
  public static final Highlight CURRENT = new Highlight();

  /** Raised when a slice is shown or hidden. */
  public final Signal changed = new Signal();

  private final IResourceChangeListener resources = this::resourcesChanged;
  private Optional<Job> pending = Optional.empty();
  private volatile Optional<Shown> shown = Optional.empty();

  /** A slice, with its shades by file. Every file that it was made from has an entry. */
  public record Shown(Question question, Result.SliceSize size, Map<IFile, List<Shade>> shades) {}

  private Highlight() {}

  /** The slice that is shown, if it was made from this file. Safe on any thread. */
  public Optional<Shown> in(IFile file) {
    return shown.filter(slice -> slice.shades().containsKey(file));
  }

  /** Slices, in a job, the program that a file is part of, as the editors show it. */
  public void show(IFile file, Question question) {
    hide();
    Job job = Plugin.job("Slicing " + file.getName(), progress -> slice(file, question, progress));
    pending = Optional.of(job);
    job.schedule();
  }

  /** Takes the slice away, or stops it from appearing. */
  public void hide() {
    pending.ifPresent(Job::cancel);
    pending = Optional.empty();
    if (shown.isPresent()) {
      shown = Optional.empty();
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
      changed.raise();
    }
  }

  /** A slice says nothing about other text than its own. */
  public void edited(IFile file) {
    if (pending.isPresent() || in(file).isPresent()) {
      hide();
    }
  }

  private void slice(IFile file, Question question, IProgressMonitor progress) {
    Optional<Job> job = Optional.of(Job.getJobManager().currentJob());
    try {
      for (Target target : Linker.targets(List.of(file)).stream().limit(1).toList()) {
        Shown slice = slice(Requests.loadEdited(target, progress), question, file.getProject());
        Plugin.onPage(
            page -> {
              if (pending.equals(job)) {
                publish(slice);
                reveal(page, file, slice);
              }
            });
      }
    } catch (Refusal refusal) {
      if (!progress.isCanceled()) {
        Plugin.inform("No Slice", Messages.describe(refusal));
      }
    }
  }

  private static Shown slice(Program program, Question question, IProject project) {
    Slice slice = program.slice(question.in(program));
    Map<String, List<Shade>> byName =
        Shade.of(slice, question.label()).stream()
            .collect(Collectors.groupingBy(shade -> shade.location().file()));
    Map<IFile, List<Shade>> shades = new HashMap<>();
    for (SourceFile source : program.sources()) {
      Places.file(source.name(), project)
          .ifPresent(file -> shades.put(file, byName.getOrDefault(source.name(), List.of())));
    }
    return new Shown(question, slice.size(), shades);
  }

  private void publish(Shown slice) {
    pending = Optional.empty();
    shown = Optional.of(slice);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    changed.raise();
  }

  private static void reveal(IWorkbenchPage page, IFile file, Shown slice) {
    try {
      IEditorPart editor = IDE.openEditor(page, file);
      String message =
          "Slice: %s transitions. Hover over a statement to see why it is kept."
              .formatted(Figures.slice(slice.size()));
      editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + file.getFullPath(), e);
    }
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    for (IFile file : shown.map(slice -> slice.shades().keySet()).orElse(Set.of())) {
      IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
      if (delta != null && (!file.exists() || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
        Plugin.onUiThread(() -> edited(file));
      }
    }
  }
}
