package org.pdnet.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchPage;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.workspace.Places;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.trace.Trace;

/** Works out, off the UI thread, what to ask of which programs, and starts a job for each. */
final class Runner {
  /** The family of the jobs that <i>Stop</i> cancels. */
  static final Object RUNS = new Object();

  /** Chooses the questions for a program. */
  interface Plan {
    List<Question> questions(Target target, IProgressMonitor progress) throws Refusal;
  }

  /** Shows the first bad news of a run, and takes the keyboard only if the run was asked for. */
  static final class Attention {
    private final AtomicBoolean free;
    private final AtomicBoolean traceShown = new AtomicBoolean();

    Attention(boolean wanted) {
      free = new AtomicBoolean(wanted);
    }

    void started(Entry.Key key) {
      if (free.get()) {
        Results.ALL.pointAt(key);
      }
    }

    void answered(Entry.Key key, Result result, Inputs inputs) {
      if (free.get()) {
        Results.ALL.pointAt(key);
      }
      if (result.trace().isPresent() && inputs.areCurrent() && !traceShown.getAndSet(true)) {
        BiConsumer<IWorkbenchPage, Trace> show =
            free.getAndSet(false) ? Replays::open : Replays::offer;
        Plugin.onPage(page -> show.accept(page, result.trace().get()));
      }
    }

    void refused(Target target, Refusal refusal, Inputs inputs) {
      if (free.getAndSet(false)) {
        Results.ALL.pointAt(target.main());
        if (refusal.location().line() > 0
            && Places.file(refusal.location().file(), target.project())
                .filter(inputs::isCurrent)
                .isPresent()) {
          Plugin.onPage(page -> Places.reveal(page, refusal.location(), target.project()));
        }
      }
    }
  }

  private Runner() {}

  /** Starts a run. If it finds nothing to ask of any program, it calls {@code idle}. */
  static void start(Supplier<List<Target>> targets, Plan plan, Attention attention, Runnable idle) {
    Plugin.job(
            "Preparing to verify",
            progress -> {
              boolean busy = false;
              for (Target target : targets.get()) {
                busy |= progress.isCanceled() || start(target, plan, attention, progress);
              }
              if (!busy) {
                idle.run();
              }
            },
            RUNS)
        .schedule();
  }

  private static boolean start(
      Target target, Plan plan, Attention attention, IProgressMonitor progress) {
    refresh(target);
    try {
      List<Question> questions = plan.questions(target, progress);
      if (!questions.isEmpty() && !progress.isCanceled()) {
        new VerificationJob(target, questions, attention).start();
      }
      return !questions.isEmpty();
    } catch (Refusal refusal) {
      if (!progress.isCanceled() && target.main().exists()) {
        Results.ALL.put(new Results.Section(target, Optional.empty(), List.of()));
        refuse(
            target,
            refusal,
            Inputs.of(target.project(), Settings.of(target.project()), List.of()),
            attention);
      }
      return true;
    }
  }

  /** The annotations that a program has now. The results of those that it had before go. */
  static List<Question> annotations(Target target, IProgressMonitor progress) throws Refusal {
    List<Question> questions =
        Requests.annotations(target, progress).stream()
            .<Question>map(property -> new Question.Annotated(property.name()))
            .distinct()
            .toList();
    for (Entry entry : Results.ALL.entries(target.main())) {
      Question old = entry.key().question();
      if (old instanceof Question.Annotated && !questions.contains(old)) {
        Results.ALL.remove(entry.key());
      }
    }
    Markers.sweep();
    return questions;
  }

  static void refuse(Target target, Refusal refusal, Inputs inputs, Attention attention) {
    Results.Section section = new Results.Section(target, Optional.of(refusal), List.of());
    Results.ALL.update(section);
    new Markers(target.main(), inputs).show(section);
    attention.refused(target, refusal, inputs);
  }

  /** The verifier reads the disk, so the workspace must know of changes made behind its back. */
  private static void refresh(Target target) {
    for (IFile file : Stream.concat(target.units().stream(), target.headers().stream()).toList()) {
      try {
        if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
          file.refreshLocal(IResource.DEPTH_ZERO, null);
        }
      } catch (CoreException e) {
        Plugin.log("Cannot refresh " + file.getFullPath(), e);
      }
    }
  }
}
