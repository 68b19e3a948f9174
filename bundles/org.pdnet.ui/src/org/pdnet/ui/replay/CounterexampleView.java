package org.pdnet.ui.replay;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.model.Motion;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.verifier.trace.Slot;
import org.pdnet.verifier.trace.Trace;

/** The Counterexample view: steps through a run that breaks a property, forward and back. */
public final class CounterexampleView extends ViewPart {
  private final IPartListener2 parts = new Parts();
  private final IResourceChangeListener files = event -> Plugin.onUiThread(this::checkSources);

  @NonNullByDefault({})
  private Composite root;

  @NonNullByDefault({})
  private Panes panes;

  @NonNullByDefault({})
  private Tools tools;

  private Optional<Session> session = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    root = parent;
    panes = new Panes(parent, this::goTo, focus -> session.ifPresent(s -> s.lookAt(focus)));
    tools = new Tools(this, panes.controls());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
    getSite().getPage().addPartListener(parts);
  }

  @Override
  public void setFocus() {
    panes.setFocus();
    checkSources();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
    getSite().getPage().removePartListener(parts);
    endSession();
    super.dispose();
  }

  /** Adapts to the view's {@link Composite}, as text editors do to their control. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == Composite.class ? type.cast(root) : super.getAdapter(type);
  }

  void open(Trace trace) {
    start(trace, true);
    panes.setFocus();
  }

  void offer(Trace trace) {
    start(trace, false);
  }

  void close() {
    endSession();
    panes.clear();
    tools.enable(Optional.empty());
  }

  void withdraw(Trace trace) {
    if (session.filter(current -> current.replay().trace() == trace).isPresent()) {
      close();
    }
  }

  /** Asks where to save the trace, unless a file is given. */
  void save(Optional<Path> file) {
    Session current = session.orElseThrow();
    Trace trace = current.replay().trace();
    file.or(() -> TraceFiles.askToSave(getSite().getShell(), trace, current.folder()))
        .ifPresent(chosen -> TraceFiles.save(this, trace, chosen));
  }

  void move(Motion motion) {
    Optional<Slot> watched = panes.watched();
    OptionalInt target = motion.target(session.orElseThrow().replay(), watched);
    if (target.isPresent()) {
      goTo(target.getAsInt());
    } else {
      String when = motion == Motion.PREVIOUS_CHANGE ? "before" : "after";
      String what = watched.map(slot -> slot.path() + " does not change").orElse("Nothing changes");
      tell(what + " " + when + " this step");
    }
  }

  void filter() {
    show(session.orElseThrow().replay().sliceOnly(tools.sliceOnly()), false);
  }

  void complain(String message) {
    panes.warn(message);
  }

  void tell(String message) {
    getViewSite().getActionBars().getStatusLineManager().setMessage(message);
  }

  boolean isDisposed() {
    return root.isDisposed();
  }

  private void start(Trace trace, boolean follow) {
    endSession();
    Replay replay = Replay.of(trace).sliceOnly(tools.sliceOnly());
    session = Optional.of(new Session(replay, panes, getSite().getPage()));
    show(replay, follow);
  }

  private void goTo(int stop) {
    session.ifPresent(current -> show(current.replay().at(stop), true));
  }

  private void show(Replay replay, boolean follow) {
    session.orElseThrow().show(replay, follow);
    tools.enable(Optional.of(replay));
    tell("");
  }

  private void checkSources() {
    session.ifPresent(Session::checkSources);
  }

  private void endSession() {
    session.ifPresent(Session::end);
    session = Optional.empty();
  }

  @NonNullByDefault({})
  private final class Parts implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == CounterexampleView.this) {
        session.ifPresent(current -> current.setVisible(true));
      } else {
        partInputChanged(part);
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      if (part.getPart(false) == CounterexampleView.this) {
        session.ifPresent(current -> current.setVisible(false));
      }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      if (part instanceof IEditorReference) {
        session.ifPresent(Session::updateEditors);
      }
    }
  }
}
