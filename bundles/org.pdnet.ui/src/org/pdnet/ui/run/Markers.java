package org.pdnet.ui.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.pdnet.core.source.Location;
import org.pdnet.ui.Labels;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Messages;
import org.pdnet.ui.workspace.Places;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Trace;

/** The problem markers of results. They last for a session, as the counterexamples do. */
public final class Markers {
  /** The type of all of them. */
  public static final String TYPE = "org.pdnet.ui.problem";

  /** The entry's key, or the main file if the marker is about a program as a whole. */
  private static final String OWNER = "org.pdnet.ui.owner";

  /** For a refusal: the version of the file that was refused. */
  private static final String REFUSED_STAMP = "org.pdnet.ui.refusedStamp";

  private static final int MAX_MESSAGE = 2000;

  private final IFile main;
  private final Inputs inputs;

  Markers(IFile main, Inputs inputs) {
    this.main = main;
    this.inputs = inputs;
  }

  /** The counterexample that a marker is part of. */
  public static Optional<Trace> trace(IMarker marker) {
    String owner = marker.getAttribute(OWNER, "");
    return Results.ALL.entries().stream()
        .filter(entry -> entry.key().toString().equals(owner))
        .flatMap(entry -> entry.trace().stream())
        .findFirst();
  }

  /** Deletes the markers of results that are gone, and refusals of text that has changed since. */
  static void sweep() {
    delete(
        marker -> {
          String stamp = String.valueOf(marker.getResource().getModificationStamp());
          String owner = marker.getAttribute(OWNER, "");
          return !marker.getAttribute(REFUSED_STAMP, stamp).equals(stamp)
              || Stream.<Object>concat(
                      Results.ALL.entries().stream().map(Entry::key),
                      Results.ALL.sections().stream().map(it -> it.target().main()))
                  .noneMatch(it -> it.toString().equals(owner));
        });
  }

  /** Replaces the markers of a question. A proof has none. */
  void show(Entry.Key key, Result result) {
    clear(key);
    if (result.verdict() == Verdict.UNKNOWN) {
      String text = "Cannot decide '" + key.question().claim() + "': " + Messages.reason(result);
      result.location().ifPresent(at -> add(key, at, IMarker.SEVERITY_WARNING, text));
    } else if (result.verdict() == Verdict.VIOLATED) {
      Map<Location, Set<String>> parts = new LinkedHashMap<>();
      for (Finding.Party party : result.finding().map(Finding::parties).orElse(List.of())) {
        parts.computeIfAbsent(party.location(), at -> new LinkedHashSet<>()).add(party.message());
      }
      if (parts.isEmpty()) {
        parts.put(
            result.location().or(result::declaration).orElse(Location.of(main.getName())),
            Set.of(result.reason()));
      }
      parts.forEach(
          (at, texts) ->
              add(
                  key,
                  at,
                  IMarker.SEVERITY_ERROR,
                  key.question().complaint() + ": " + String.join("; ", texts)));
    }
  }

  /** Replaces the markers that are about the program as a whole. */
  void show(Results.Section section) {
    clear(main);
    section
        .warnings()
        .forEach(it -> add(main, it.location(), IMarker.SEVERITY_WARNING, it.message()));
    section
        .refusal()
        .ifPresent(it -> add(main, it.location(), IMarker.SEVERITY_ERROR, Messages.reason(it)));
  }

  private void add(Object owner, Location location, int severity, String message) {
    Optional<IFile> found = Places.file(location.file(), main.getProject());
    IFile file = found.orElse(main);
    if (!inputs.isCurrent(file)) {
      return; // Its lines may have moved.
    }
    String text = found.isPresent() ? message : Messages.describe(location) + ": " + message;
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(OWNER, owner.toString());
    attributes.put(IMarker.SEVERITY, severity);
    attributes.put(IMarker.MESSAGE, Labels.shorten(text, MAX_MESSAGE));
    if (owner instanceof IFile && severity == IMarker.SEVERITY_ERROR) {
      attributes.put(REFUSED_STAMP, String.valueOf(file.getModificationStamp()));
    }
    try {
      if (found.isPresent() && location.line() > 0) {
        attributes.put(IMarker.LINE_NUMBER, location.line());
        region(file, location)
            .ifPresent(
                region -> {
                  attributes.put(IMarker.CHAR_START, region.getOffset());
                  attributes.put(IMarker.CHAR_END, region.getOffset() + region.getLength());
                });
      }
      file.createMarker(TYPE, attributes);
    } catch (CoreException e) {
      if (file.exists()) {
        Plugin.log("Cannot mark " + file.getFullPath(), e);
      }
    }
  }

  /** Offsets are those of the editor's document, with its own line ends. */
  private static Optional<IRegion> region(IFile file, Location location) throws CoreException {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
    try {
      return Places.region(
          buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE).getDocument(),
          location);
    } finally {
      buffers.disconnect(file.getFullPath(), LocationKind.IFILE, null);
    }
  }

  private static void clear(Object owner) {
    delete(marker -> marker.getAttribute(OWNER, "").equals(owner.toString()));
  }

  private static void delete(Predicate<IMarker> doomed) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    try {
      IMarker[] all = workspace.getRoot().findMarkers(TYPE, true, IResource.DEPTH_INFINITE);
      workspace.deleteMarkers(Arrays.stream(all).filter(doomed).toArray(IMarker[]::new));
    } catch (CoreException e) {
      Plugin.log("Cannot delete old markers", e);
    }
  }
}
