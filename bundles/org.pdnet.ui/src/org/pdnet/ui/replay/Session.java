package org.pdnet.ui.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.model.Focus;
import org.pdnet.ui.replay.model.Mark;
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
  private List<Location> toReveal = List.of();
  private boolean visible = true;

  /** A source was edited after the last step, so marks would point at other text. */
  private boolean edited;

  Session(Replay replay, Panes panes, IWorkbenchPage page) {
    this.replay = replay;
    this.panes = panes;
    editors = new Editors(page, this::sourceEdited);
    Control owner = panes.controls().get(0);
    scenes = new Latest("Replaying a counterexample", owner);
    files = new Latest("Reading a counterexample's sources", owner);
    panes.start(replay.trace());
    checkSources();
  }

  Replay replay() {
    return replay;
  }

  /** The folder of the program's first file. */
  Optional<Path> folder() {
    return replay.trace().sources().stream()
        .flatMap(source -> sources.flatMap(found -> found.path(source.file())).stream())
        .findFirst()
        .map(Path::getParent);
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
      toReveal = scene.get().location(focus).stream().toList();
      edited = false;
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
    List<Location> lines = toReveal;
    toReveal = List.of();
    if (!lines.isEmpty()) {
      found.path(lines.get(0).file()).ifPresent(file -> editors.reveal(file, lines));
    }
    if (edited) {
      editors.clear();
    } else {
      editors.mark(scene.get(), found);
    }
    List<String> changed = new ArrayList<>(found.changed());
    editors.unsaved(found).stream().filter(name -> !changed.contains(name)).forEach(changed::add);
    panes.warn(new Whereabouts(found.paths(), changed).warning());
  }

  void end() {
    scenes.cancel();
    files.cancel();
    scene = Optional.empty();
    editors.dispose();
  }

  private void sourceEdited() {
    edited = true;
    // The editor says so in the middle of a change, when its text must not be drawn.
    Plugin.onUiThread(this::updateEditors);
  }

  private void arrive(Scene ready, boolean follow) {
    scene = Optional.of(ready);
    edited = false;
    panes.show(ready);
    if (follow) {
      toReveal = ready.marks().stream().map(Mark::location).toList();
    }
    updateEditors();
  }
}
