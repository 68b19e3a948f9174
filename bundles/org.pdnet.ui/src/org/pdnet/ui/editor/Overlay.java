package org.pdnet.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.core.source.Location;
import org.pdnet.ui.workspace.Places;

/** Some annotations of ours in an editor's model, which are replaced all at once. */
final class Overlay {
  private final IDocument document;
  private final IAnnotationModelExtension model;
  private final boolean hoversReadHtml;
  private Annotation[] present = {};

  /** An annotation of some type, and the lines of its hover. */
  record Mark(String type, Location location, List<String> lines) {}

  Overlay(ITextEditor editor) {
    IDocumentProvider provider = editor.getDocumentProvider();
    document = provider.getDocument(editor.getEditorInput());
    model = (IAnnotationModelExtension) provider.getAnnotationModel(editor.getEditorInput());
    // CDT's editor shows an annotation's text as it is; the platform's editors read it as HTML.
    hoversReadHtml = !editor.getSite().getId().startsWith("org.eclipse.cdt.ui");
  }

  void show(List<Mark> marks) {
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Mark mark : marks) {
      Places.region(document, mark.location())
          .ifPresent(
              region ->
                  fresh.put(
                      new Annotation(mark.type(), false, hover(mark.lines())),
                      new Position(region.getOffset(), region.getLength())));
    }
    if (present.length > 0 || !fresh.isEmpty()) {
      model.replaceAnnotations(present, fresh);
      present = fresh.keySet().toArray(Annotation[]::new);
    }
  }

  private String hover(List<String> lines) {
    if (!hoversReadHtml) {
      return String.join("\n", lines);
    }
    return lines.stream()
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .collect(Collectors.joining("<br>"));
  }
}
