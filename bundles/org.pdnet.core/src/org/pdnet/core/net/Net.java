package org.pdnet.core.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.pdnet.core.type.DataModel;

/**
 * A Program Dependence Net. Immutable. A slice is a net too, with the same places.
 *
 * <p>Execution arcs are each transition's {@code next}. Read-write and control arcs follow from the
 * actions, and {@code org.pdnet.core.arcs} draws them when they are first asked for.
 */
public final class Net {
  private final DataModel dataModel;
  private final List<Place> places;
  private final List<Place.Global> globals;
  private final List<Routine> routines;
  private final List<Transition> transitions;
  private final int[] owners;
  private final IntFunction<Optional<Domain>> fillings;
  private final Function<Place, Hiding> hidings;

  /** Makes a net whose main thread starts in the first routine. Each id is an index in its list. */
  public Net(
      DataModel dataModel,
      List<Place> places,
      List<Routine> routines,
      List<Transition> transitions) {
    this(dataModel, places, routines, transitions, load -> Optional.empty(), place -> Hiding.NONE);
  }

  private Net(
      DataModel dataModel,
      List<Place> places,
      List<Routine> routines,
      List<Transition> transitions,
      IntFunction<Optional<Domain>> fillings,
      Function<Place, Hiding> hidings) {
    this.fillings = fillings;
    this.hidings = hidings;
    this.dataModel = dataModel;
    this.places = List.copyOf(places);
    this.routines = List.copyOf(routines);
    this.transitions = List.copyOf(transitions);
    List<Place.Global> found = new ArrayList<>();
    for (Place place : places) {
      if (place instanceof Place.Global global) {
        found.add(global);
      }
    }
    globals = List.copyOf(found);
    owners = new int[transitions.size()];
    for (Routine routine : routines) {
      Arrays.fill(owners, routine.entry(), routine.end(), routine.id());
    }
  }

  /** The widths of its types. */
  public DataModel dataModel() {
    return dataModel;
  }

  /** The variable places in memory, globals first. */
  public List<Place> places() {
    return places;
  }

  /** The globals, which are the objects from 1 up. Other objects are numbered after them. */
  public List<Place.Global> globals() {
    return globals;
  }

  /** The routines, by id. */
  public List<Routine> routines() {
    return routines;
  }

  /** Where the main thread starts. It has no parameters. */
  public Routine main() {
    return routines.get(0);
  }

  /** The transitions, by id. */
  public List<Transition> transitions() {
    return transitions;
  }

  /** The transition with an id. */
  public Transition transition(int id) {
    return transitions.get(id);
  }

  /** The routine that owns a transition. */
  public Routine routineOf(int transition) {
    return routines.get(owners[transition]);
  }

  /** Whether some transition has an action of this class. */
  public boolean has(Class<? extends Action> kind) {
    for (Transition transition : transitions) {
      if (kind.isInstance(transition.action())) {
        return true;
      }
    }
    return false;
  }

  /** The same net, with other transitions under the same ids. */
  public Net with(List<Transition> others) {
    return with(routines, others);
  }

  /** A net with the same places, and other code that keeps pointers in no other ways. */
  public Net with(List<Routine> otherRoutines, List<Transition> others) {
    return new Net(dataModel, places, otherRoutines, others, load -> Optional.empty(), hidings);
  }

  /** The values to try where a load finds all its bits indeterminate. Any thread may ask. */
  public Domain filling(int load) {
    Access access = ((Action.Load) transition(load).action()).access();
    return fillings.apply(load).orElseGet(() -> Domain.ofBits(access.bits(), access.signed()));
  }

  /** The same net, with other fillings. They come on demand, as few loads ever need one. */
  public Net withFillings(IntFunction<Optional<Domain>> others) {
    return new Net(dataModel, places, routines, transitions, others, hidings);
  }

  /** How the pointers to a place's objects may be kept. Any thread may ask. */
  public Hiding hiding(Place place) {
    return hidings.apply(place);
  }

  /** The same net, with hidings that its arcs give on demand. */
  public Net withHidings(Function<Place, Hiding> others) {
    return new Net(dataModel, places, routines, transitions, fillings, others);
  }
}
