package org.pdnet.ui.run;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.progress.IProgressConstants;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Icon;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.settings.Settings;
import org.pdnet.ui.workspace.Requests;
import org.pdnet.ui.workspace.Target;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.Verifier;
import org.pdnet.verifier.trace.Trace;

/** Answers some questions about one program, and reports its figures to the Progress view. */
final class VerificationJob extends Job {
  /** A search takes every core and much of the heap, so searches take turns. */
  private static final ISchedulingRule TURN = new Turn();

  private final Target target;
  private final List<Question> questions;
  private final Runner.Attention attention;
  private final Results results = Results.ALL;

  VerificationJob(Target target, List<Question> questions, Runner.Attention attention) {
    super("Verifying " + target.main().getName());
    this.target = target;
    this.questions = questions;
    this.attention = attention;
    setRule(TURN);
    setPriority(LONG);
    setProperty(IProgressConstants.ICON_PROPERTY, Icon.VERIFY.descriptor());
    // A job that is cancelled while it waits never runs.
    addJobChangeListener(IJobChangeListener.onDone(event -> results.release(this)));
  }

  /** Takes the questions over from any earlier job, and waits for its turn. */
  void start() {
    results.put(new Results.Section(target, Optional.empty(), List.of()));
    questions.forEach(question -> results.assign(key(question), this));
    attention.started(key(questions.get(0)));
    schedule();
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Plugin.JOBS || family == Runner.RUNS;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor given) {
    IProgressMonitor progress = IProgressMonitor.nullSafe(given);
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Listener listener = new Listener(progress);
    try {
      if (!listener.isCancelled()) {
        verify(listener);
      }
    } catch (Refusal refusal) {
      if (!listener.isCancelled()) {
        Runner.refuse(target, refusal, listener.inputs, attention);
      }
    } finally {
      results.release(this);
    }
    return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private void verify(Listener listener) {
    Settings settings = Settings.checked(target.project());
    Request.Builder builder = Requests.saved(target, settings);
    questions.forEach(question -> question.addTo(builder));
    Request request = builder.build();
    // The versions are noted first, so that an edit during the run makes its results out of date.
    listener.inputs = Inputs.of(target.project(), settings, Requests.readable(target, request));
    Program program = Verifier.load(request, listener);
    listener.inputs = listener.inputs.narrowedTo(program.sources());
    program.properties(); // Refuses a bad formula or annotation.
    questions.forEach(question -> question.in(program)); // Refuses a name that is not one's own.
    Report report = program.verify(listener);
    Results.Section section = new Results.Section(target, Optional.empty(), report.warnings());
    results.update(section);
    new Markers(target.main(), listener.inputs).show(section);
    Markers.sweep();
  }

  private Entry.Key key(Question question) {
    return new Entry.Key(target.main(), question);
  }

  /** Passes on what the verifier says. */
  private final class Listener implements Monitor {
    private final IProgressMonitor progress;
    private volatile Inputs inputs =
        Inputs.of(target.project(), Settings.of(target.project()), List.of());

    Listener(IProgressMonitor progress) {
      this.progress = progress;
    }

    /** Nobody waits for a job whose questions were all removed, or given to a later one. */
    @Override
    public boolean isCancelled() {
      return progress.isCanceled() || !results.awaits(VerificationJob.this);
    }

    @Override
    public void progress(Progress now) {
      progress.subTask(
          (now.property().isEmpty() ? "" : now.property() + ": ") + Figures.progress(now));
      results.progress(VerificationJob.this, now);
    }

    @Override
    public void result(Result result) {
      for (Question question : questions) {
        Entry.Key key = key(question);
        Optional<Trace> old = results.entry(key).flatMap(Entry::trace);
        if (question.isAnsweredBy(result)
            && results.answer(VerificationJob.this, key, new Entry.Answer(result, inputs))) {
          new Markers(target.main(), inputs).show(key, result);
          if (result.verdict() == Verdict.HOLDS) {
            old.ifPresent(trace -> Plugin.onUiThread(() -> Replays.withdraw(trace)));
          }
          attention.answered(key, result, inputs);
        }
      }
    }
  }

  private static final class Turn implements ISchedulingRule {
    @Override
    public boolean contains(@Nullable ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(@Nullable ISchedulingRule rule) {
      return rule == this;
    }
  }
}
