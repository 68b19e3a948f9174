package org.pdnet.bench.rivals;

import org.pdnet.core.net.Net;
import org.pdnet.core.run.Goal;

/** A sliced net, and the goal in its terms. */
public record Reduced(Net net, Goal goal) {}
