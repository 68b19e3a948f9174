package org.pdnet.ui.testing;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.LineHeaderAnnotation;
import org.eclipse.ui.texteditor.ITextEditor;

/** The code minings that an editor shows above its lines. */
public final class Links {
  private Links() {}

  /** The labels above a line, with a bar between them. */
  public static String above(ITextEditor editor, int line) throws Exception {
    return minings(editor, line).stream()
        .map(ICodeMining::getLabel)
        .collect(Collectors.joining(" | "));
  }

  /** Clicks a label once it shows. */
  public static void click(ITextEditor editor, int line, String label) throws Exception {
    Ui.await("the link " + label, () -> find(editor, line, label).isPresent());
    find(editor, line, label).orElseThrow().getAction().accept(null);
    Ui.settle();
  }

  private static Optional<ICodeMining> find(ITextEditor editor, int line, String label)
      throws Exception {
    return minings(editor, line).stream().filter(it -> it.getLabel().equals(label)).findFirst();
  }

  private static List<ICodeMining> minings(ITextEditor editor, int line) throws Exception {
    ISourceViewer viewer = (ISourceViewer) editor.getAdapter(ITextViewer.class);
    List<ICodeMining> minings = new ArrayList<>();
    for (Annotation annotation :
        (Iterable<Annotation>) viewer.getAnnotationModel()::getAnnotationIterator) {
      if (annotation instanceof LineHeaderAnnotation header
          && !header.isMarkedDeleted()
          && viewer.getDocument().getLineOfOffset(header.getPosition().offset) == line - 1) {
        // The platform paints minings, and has no API that reads them back.
        Field field = header.getClass().getDeclaredField("fMinings");
        field.setAccessible(true);
        Arrays.stream(((List<?>) field.get(header)).toArray())
            .map(ICodeMining.class::cast)
            .forEach(minings::add);
      }
    }
    return minings;
  }
}
