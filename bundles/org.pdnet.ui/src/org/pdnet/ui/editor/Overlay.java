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
  private final Hovers hovers;
  private Annotation[] present = {};

  /** An annotation of some type, and the lines of its hover. */
  record Mark(String type, Location location, List<String> lines) {}

  /** How an editor's hover reads an annotation's text. */
  private enum Hovers {
    PLAIN,
    HTML,
    OURS;

    static Hovers of(ITextEditor editor) {
      for (Class<?> type = editor.getClass(); type != null; type = type.getSuperclass()) {
        if (type.getName().contains(".genericeditor.")) {
          return OURS;
        }
      }
      return editor.getSite().getId().startsWith("org.eclipse.cdt.ui") ? PLAIN : HTML;
    }
  }

  Overlay(ITextEditor editor) {
    IDocumentProvider provider = editor.getDocumentProvider();
    document = provider.getDocument(editor.getEditorInput());
    model = (IAnnotationModelExtension) provider.getAnnotationModel(editor.getEditorInput());
    hovers = Hovers.of(editor);
  }

  void show(List<Mark> marks) {
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Mark mark : marks) {
      Places.region(document, mark.location())
          .ifPresent(
              region ->
                  fresh.put(
                      annotation(mark), new Position(region.getOffset(), region.getLength())));
    }
    if (present.length > 0 || !fresh.isEmpty()) {
      model.replaceAnnotations(present, fresh);
      present = fresh.keySet().toArray(Annotation[]::new);
    }
  }

  private Annotation annotation(Mark mark) {
    String plain = String.join("\n", mark.lines());
    if (hovers == Hovers.OURS && mark.lines().size() > 1) {
      return new SliceHover.Note(mark.type(), plain);
    }
    return new Annotation(mark.type(), false, hovers == Hovers.HTML ? html(mark.lines()) : plain);
  }

  private static String html(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .collect(Collectors.joining("<br>"));
  }
}
