package org.pdnet.slicer.inputs;

/**
 * What a register or some memory may hold of an input.
 *
 * @param exact whether it holds just the view, and not something made of the view and other values
 * @param near whether only the transitions of the input's {@link Reach} can read it
 */
record Taint(View view, boolean exact, boolean near) {

  Taint then(Step step) {
    return exact ? new Taint(view.then(step), true, near) : this;
  }

  Taint mixed() {
    return new Taint(view, false, near);
  }

  Taint far() {
    return new Taint(view, exact, false);
  }
}
