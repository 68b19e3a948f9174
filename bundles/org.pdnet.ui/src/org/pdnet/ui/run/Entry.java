package org.pdnet.ui.run;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.trace.Trace;

/**
 * All that is known of one question about one program.
 *
 * @param answer the last one, which stays while a new one is sought
 * @param run the job that is to answer it now
 * @param progress how far that job has come with it
 */
public record Entry(
    Key key, Optional<Answer> answer, Optional<Job> run, Optional<Progress> progress) {

  /** A question about the program with this main file. */
  public record Key(IFile main, Question question) {}

  /** A result, and what it was computed from. */
  public record Answer(Result result, Inputs inputs) {}

  /** Where it stands at this moment. */
  public Standing standing() {
    if (run.isPresent()) {
      return progress.isPresent() ? Standing.RUNNING : Standing.WAITING;
    }
    if (answer.isEmpty()) {
      return Standing.NOT_RUN;
    }
    if (!answer.get().inputs().areCurrent()) {
      return Standing.OUT_OF_DATE;
    }
    return switch (answer.get().result().verdict()) {
      case HOLDS -> Standing.HOLDS;
      case VIOLATED -> Standing.VIOLATED;
      case UNKNOWN -> Standing.UNKNOWN;
    };
  }

  /** The last result, unless a new one is sought. */
  public Optional<Result> result() {
    return answer.filter(it -> run.isEmpty()).map(Answer::result);
  }

  /** The counterexample of the last result. */
  public Optional<Trace> trace() {
    return answer.flatMap(it -> it.result().trace());
  }

  boolean isRunBy(Job job) {
    return run.equals(Optional.of(job));
  }
}
