package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;

/** A transition of a slice, before it has an id. */
final class Draft {
  /** The transition that it is, or the first of the dropped ones that it stands in for. */
  final Transition source;

  final boolean standsIn;
  final Action action;
  final boolean startsStep;
  final List<Draft> next = new ArrayList<>(2);

  /** The stalls that are only guessed to happen here, or not to. */
  int guessed;

  int id;

  /** A kept transition. */
  Draft(Transition kept, Action action) {
    source = kept;
    standsIn = false;
    this.action = action;
    startsStep = kept.startsStep();
  }

  /** A stand-in for dropped code. */
  Draft(Transition dropped, Action action, boolean startsStep) {
    source = dropped;
    standsIn = true;
    this.action = action;
    this.startsStep = startsStep;
  }

  Transition finish() {
    List<Integer> ids = new ArrayList<>(next.size());
    for (Draft draft : next) {
      ids.add(draft.id);
    }
    Transition.Kind kind = source.kind();
    if (standsIn) {
      kind = action instanceof Action.Branch ? Transition.Kind.BRANCH : Transition.Kind.JUMP;
    }
    return new Transition(
        id,
        kind,
        action,
        List.copyOf(ids),
        startsStep,
        source.location(),
        source.text(),
        source.activation());
  }
}
