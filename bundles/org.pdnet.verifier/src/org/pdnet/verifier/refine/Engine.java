package org.pdnet.verifier.refine;

import org.pdnet.checker.Answer;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Goal;

/** A search of one net, such as the checker's. */
public interface Engine {
  /** Decides a goal. */
  Answer check(Net net, Goal goal, Budget budget);
}
