package org.pdnet.verifier.engine;

import java.util.function.IntPredicate;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;

/**
 * What a search of the net or of its slices found.
 *
 * @param net the whole net, with its inputs narrowed as they were for the search
 * @param outcome any run in it is a run of the whole net
 * @param kept the transitions of the last slice
 * @param projection what must repeat for a lasso to close
 */
record Search(
    Net net,
    Outcome outcome,
    Effort effort,
    long sliceNanos,
    IntPredicate kept,
    Projection projection) {

  static Search run(Session session, Goal goal, Budget budget) {
    Outcome outcome =
        new Outcome.Unknown(
            Outcome.Cause.UNSUPPORTED, "the checker is not connected yet", -1, null);
    return new Search(
        session.net(), outcome, new Effort(0, 0, 0, 0), 0, id -> true, Projection.WHOLE);
  }
}
