package org.pdnet.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.run.Changes;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.slice.Highlight;
import org.pdnet.ui.slice.Shade;

/** Keeps the underlines, shading and links of one C file up to date while it is open. */
final class OpenFile implements IDocumentListener {
  private static final String FAULT = "org.pdnet.ui.fault";
  private static final String SLICE = "org.pdnet.ui.slice";
  private static final String CRITERION = "org.pdnet.ui.criterion";

  /** How long typing must pause before the annotations are checked. */
  private static final long PAUSE_MILLIS = 400;

  private record Checked(String text, Faults faults) {}

  private final IFile file;
  private final IDocument document;
  private final Overlay underlines;
  private final Overlay shading;
  private final Job check;
  private final Runnable refreshLinks = this::refreshLinks;
  private final Runnable checkSoon = this::checkSoon;
  private final Runnable shade = this::shade;
  private final IPropertyListener dirtiness = (source, property) -> Results.ALL.changed.raise();
  private List<ITextEditor> editors = List.of();
  private volatile Checked checked = new Checked("", Faults.NONE);
  private boolean edited;

  OpenFile(IFile file, ITextEditor editor) {
    this.file = file;
    document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    underlines = new Overlay(editor);
    shading = new Overlay(editor);
    check = Plugin.job("Checking the annotations of " + file.getName(), this::check);
    check.setSystem(true);
    check.setPriority(Job.DECORATE);
    check.schedule();
    document.addDocumentListener(this);
    Results.ALL.changed.listen(refreshLinks);
    Changes.OF_INPUTS.listen(checkSoon);
    Highlight.CURRENT.changed.listen(shade);
    shade();
  }

  static boolean canShow(ITextEditor editor) {
    IDocumentProvider provider = editor.getDocumentProvider();
    return provider != null
        && provider.getDocument(editor.getEditorInput()) != null
        && provider.getAnnotationModel(editor.getEditorInput())
            instanceof IAnnotationModelExtension;
  }

  boolean isShownBy(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput()) == document;
  }

  void setEditors(List<ITextEditor> now) {
    editors.forEach(editor -> editor.removePropertyListener(dirtiness));
    editors = now;
    editors.forEach(editor -> editor.addPropertyListener(dirtiness));
  }

  Faults faultsOf(String text) {
    Checked last = checked;
    return last.text().equals(text) ? last.faults() : Faults.NONE;
  }

  void dispose() {
    setEditors(List.of());
    check.cancel();
    document.removeDocumentListener(this);
    Results.ALL.changed.forget(refreshLinks);
    Changes.OF_INPUTS.forget(checkSoon);
    Highlight.CURRENT.changed.forget(shade);
    underlines.show(List.of());
    shading.show(List.of());
    if (edited) { // The edits may be thrown away now.
      Highlight.CURRENT.edited(file);
      Results.ALL.changed.raise();
    }
  }

  @Override
  public void documentAboutToBeChanged(@Nullable DocumentEvent event) {}

  @Override
  public void documentChanged(@Nullable DocumentEvent event) {
    edited = true;
    Highlight.CURRENT.edited(file);
    checkSoon();
  }

  private void checkSoon() {
    check.cancel();
    check.schedule(PAUSE_MILLIS);
  }

  private void check(IProgressMonitor progress) {
    String text = document.get();
    Faults faults = Faults.of(file, text, progress);
    if (!progress.isCanceled()) {
      Plugin.onUiThread(() -> underline(new Checked(text, faults)));
    }
  }

  private void underline(Checked fresh) {
    if (!editors.isEmpty() && fresh.text().equals(document.get())) {
      checked = fresh;
      underlines.show(
          fresh.faults().refusals().stream()
              .map(fault -> new Overlay.Mark(FAULT, fault.location(), List.of(fault.reason())))
              .toList());
      refreshLinks();
    }
  }

  private void shade() {
    List<Shade> shades =
        Highlight.CURRENT
            .in(file)
            .map(slice -> slice.shades().getOrDefault(file, List.of()))
            .orElse(List.of());
    List<Overlay.Mark> marks = new ArrayList<>();
    for (Shade shade : shades) {
      String type = shade.isCriterion() ? CRITERION : SLICE;
      marks.add(new Overlay.Mark(type, shade.location(), shade.why()));
      // A colour that is pale enough to read on cannot be seen in the overview ruler.
      marks.add(new Overlay.Mark(type + "Overview", shade.location(), List.of()));
    }
    shading.show(marks);
    if (shades.isEmpty()) {
      editors.forEach(
          editor -> editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(null));
    }
    refreshLinks();
  }

  /** CDT's editor does not do this by itself. */
  private void refreshLinks() {
    for (ITextEditor editor : editors) {
      if (editor.getAdapter(ITextViewer.class) instanceof ISourceViewerExtension5 viewer) {
        viewer.updateCodeMinings();
      }
    }
  }
}
