package org.pdnet.ui.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.PageBook;
import org.pdnet.ui.replay.model.Focus;
import org.pdnet.ui.replay.model.Node;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Scene;
import org.pdnet.ui.replay.model.Words;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Trace;

/** The view's widgets: the sentence, any warning, the lanes, the threads and the variables. */
final class Panes {
  /** Percent of the view's width, while the three panes are side by side. */
  private static final int THREADS_LEAST = 22;

  private static final int THREADS_MOST = 34;
  private static final int VARIABLES = 22;

  private final Banner finding;
  private final Banner warning;
  private final PageBook book;
  private final Composite empty;
  private final Composite page;
  private final Timeline timeline;
  private final SashForm sash;
  private final SashForm state;
  private final Lanes lanes;
  private final NodeTree threads;
  private final NodeTree variables;

  /** The weights as this class last set them. Any others are the user's, and stay. */
  private List<Integer> weights;

  Panes(Composite parent, IntConsumer goTo, Consumer<Focus> lookAt) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Look look = new Look(parent);
    finding = new Banner(parent, look, "violated");
    warning = new Banner(parent, look, "warning");
    book = new PageBook(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(book);
    empty = new Composite(book, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(empty);
    Label hint = new Label(empty, SWT.WRAP);
    hint.setText(
        "When a property is violated, step through the run that breaks it here. Right-click a C"
            + " file and choose Verify LTL Property or Check Concurrency, or open a saved"
            + " counterexample from the toolbar.");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(hint);
    page = new Composite(book, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    timeline = new Timeline(page, goTo);
    sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    lanes = new Lanes(sash, goTo, lookAt);
    state = new SashForm(sash, SWT.HORIZONTAL);
    threads = new NodeTree(state, look, "Thread or lock", "State", lookAt);
    variables = new NodeTree(state, look, "Variable", "Value", lookAt);
    lanes.colorLike(variables.control());
    sash.setWeights(51, 49);
    state.setWeights(52, 48);
    weights = weights();
    parent.addListener(SWT.Resize, event -> orient(parent.getSize()));
    book.showPage(empty);
  }

  List<Control> controls() {
    return List.of(lanes.control(), threads.control(), variables.control());
  }

  /** The variable that the user has selected. */
  Optional<Slot> watched() {
    return variables.selected(Slot.class);
  }

  void start(Trace trace) {
    clear();
    finding.say(Words.finding(trace));
    book.showPage(page);
  }

  void clear() {
    finding.say("");
    warning.say("");
    threads.forget();
    variables.forget();
    book.showPage(empty);
  }

  void warn(String text) {
    warning.say(text);
  }

  void show(Replay replay) {
    finding.aside(replay.progress());
    timeline.show(replay);
    lanes.show(replay);
  }

  void show(Scene scene) {
    Focus focus = scene.focus();
    threads.deselect();
    threads.show(scene.threads(), e -> focus.equals(e.subject()) && e.children().get().size() > 1);
    showVariables(scene, focus);
    balance();
  }

  void showVariables(Scene scene, Focus focus) {
    variables.show(scene.variables(focus), node -> node.kind() == Node.Kind.FRAME);
  }

  void setFocus() {
    (page.getVisible() ? lanes.control() : book).setFocus();
  }

  private void orient(Point size) {
    sash.setOrientation(size.x > size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
    boolean flat = size.x > 5 * size.y / 2;
    state.setOrientation(flat ? SWT.HORIZONTAL : SWT.VERTICAL);
    balance();
  }

  /** Gives the threads the room that their states need, as they say who waits for what. */
  private void balance() {
    if (!weights.equals(weights())) {
      return;
    }
    int width = Math.max(1, book.getParent().getSize().x);
    int wanted = 100 * threads.wantedWidth() / width + 2;
    int share = Math.max(THREADS_LEAST, Math.min(wanted, THREADS_MOST));
    if (state.getOrientation() == SWT.HORIZONTAL) {
      sash.setWeights(100 - share - VARIABLES, share + VARIABLES);
      state.setWeights(share, VARIABLES);
    } else {
      sash.setWeights(51, 49);
      state.setWeights(52, 48);
    }
    weights = weights();
  }

  private List<Integer> weights() {
    return List.of(sash.getWeights()[0], state.getWeights()[0]);
  }
}
