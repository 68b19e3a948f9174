package org.pdnet.ui.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.pdnet.core.source.Location;
import org.pdnet.ui.replay.model.Focus;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Scene;

/**
 * Keeps the panes and the editors in step with one replay. The lanes move at once; the state and
 * the files are worked out in the background, and a key held down skips the states in between.
 */
final class Session {
  private final Panes panes;
  private final Editors editors;
  private final Latest scenes;
  private final Latest files;
  private Replay replay;
  private Optional<Scene> scene = Optional.empty();
  private Optional<Whereabouts> sources = Optional.empty();
  private Optional<Location> toReveal = Optional.empty();
  private boolean visible = true;

  Session(Replay replay, Panes panes, Editors editors) {
    this.replay = replay;
    this.panes = panes;
    this.editors = editors;
    Control owner = panes.controls().get(0);
    scenes = new Latest("Replaying a counterexample", owner);
    files = new Latest("Reading a counterexample's sources", owner);
    panes.start(replay.trace());
    checkSources();
  }

  Replay replay() {
    return replay;
  }

  /** Shows another stop; if the editor is to {@code follow}, it goes to that stop's line. */
  void show(Replay next, boolean follow) {
    replay = next;
    panes.show(next);
    scenes.run(() -> new Scene(next), ready -> arrive(ready, follow));
  }

  /** Shows a call's locals and its line. */
  void lookAt(Focus focus) {
    if (scene.isPresent()) {
      panes.showVariables(scene.get(), focus);
      toReveal = scene.get().location(focus);
      updateEditors();
    }
  }

  void checkSources() {
    var trace = replay.trace();
    files.run(
        () -> Whereabouts.find(trace),
        found -> {
          if (!sources.equals(Optional.of(found))) {
            sources = Optional.of(found);
            updateEditors();
          }
        });
  }

  /** Editors are marked only while the view that explains the marks can be seen. */
  void setVisible(boolean now) {
    visible = now;
    updateEditors();
  }

  void updateEditors() {
    if (scene.isEmpty() || sources.isEmpty() || !visible) {
      editors.clear();
      return;
    }
    Whereabouts found = sources.get();
    Optional<Location> line = toReveal;
    toReveal = Optional.empty();
    line.ifPresent(at -> found.path(at.file()).ifPresent(file -> editors.reveal(file, at)));
    editors.mark(scene.get(), found);
    List<String> changed = new ArrayList<>(found.changed());
    editors.unsaved(found).stream().filter(name -> !changed.contains(name)).forEach(changed::add);
    panes.warn(new Whereabouts(found.paths(), changed).warning());
  }

  void end() {
    scenes.cancel();
    files.cancel();
    editors.clear();
  }

  private void arrive(Scene ready, boolean follow) {
    scene = Optional.of(ready);
    panes.show(ready);
    if (follow) {
      toReveal = ready.marks().stream().findFirst().map(mark -> mark.location());
    }
    updateEditors();
  }
}
