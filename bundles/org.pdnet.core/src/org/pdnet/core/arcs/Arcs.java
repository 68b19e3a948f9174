package org.pdnet.core.arcs;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Net;

/**
 * The arcs of one net. Each kind is drawn when it is first asked for, and then serves every
 * property. Transitions that no path leads to have none. Not safe for several threads.
 */
public final class Arcs {
  private final Net net;
  private final BooleanSupplier cancelled;
  private @Nullable Flow flow;
  private @Nullable Definitions definitions;
  private @Nullable Terms terms;
  private @Nullable Ranges ranges;
  private @Nullable Loops loops;
  private @Nullable Threads threads;
  private @Nullable ReadWriteArcs readWrite;
  private @Nullable ControlArcs control;
  private @Nullable CriticalRegions regions;
  private @Nullable LiveCode live;

  /** Arcs whose drawing is never cancelled. */
  public Arcs(Net net) {
    this(net, () -> false);
  }

  /** Arcs whose drawing throws a {@link CancellationException} on demand, and can start again. */
  public Arcs(Net net, BooleanSupplier cancelled) {
    this.net = net;
    this.cancelled = cancelled;
  }

  /** The net that they belong to. */
  public Net net() {
    return net;
  }

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** The execution arcs, in both directions. */
  public Flow flow() {
    Flow drawn = flow;
    return drawn != null ? drawn : (flow = new Flow(net));
  }

  /** The read-write arcs of registers. */
  public Definitions definitions() {
    Definitions drawn = definitions;
    return drawn != null ? drawn : (definitions = new Definitions(flow()));
  }

  /** What registers are known to hold. */
  public Terms terms() {
    Terms drawn = terms;
    return drawn != null ? drawn : (terms = new Terms(flow(), definitions(), id -> false));
  }

  /** What bounds the terms are known to have. */
  public Ranges ranges() {
    Ranges drawn = ranges;
    return drawn != null ? drawn : (ranges = new Ranges(flow(), definitions(), terms()));
  }

  /** The loops, and how often they go round. */
  public Loops loops() {
    Loops drawn = loops;
    return drawn != null ? drawn : (loops = new Loops(flow(), definitions(), terms()));
  }

  /** Which threads run what, and how often. */
  public Threads threads() {
    Threads drawn = threads;
    return drawn != null ? drawn : (threads = new Threads(flow(), loops()));
  }

  /** The read-write arcs of the places in memory. */
  public ReadWriteArcs readWrite() {
    ReadWriteArcs drawn = readWrite;
    return drawn != null ? drawn : (readWrite = new ReadWriteArcs(this));
  }

  /** The arcs of control, call, lock and prior-occurrence dependencies. */
  public ControlArcs control() {
    ControlArcs drawn = control;
    return drawn != null ? drawn : (control = new ControlArcs(this));
  }

  /** Whether a transition may fire in some run; a no is certain. */
  public boolean mayFire(int transition) {
    return live().mayFire(transition);
  }

  /** Which way a transition goes, if it is a branch that always goes the same way. */
  public Optional<Boolean> outcome(int transition) {
    return live().outcome(transition);
  }

  private LiveCode live() {
    LiveCode known = live;
    return known != null ? known : (live = new LiveCode(this));
  }

  /** The critical region of each lock. */
  public CriticalRegions regions() {
    CriticalRegions drawn = regions;
    return drawn != null ? drawn : (regions = new CriticalRegions(this));
  }
}
