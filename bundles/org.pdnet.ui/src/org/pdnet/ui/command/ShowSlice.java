package org.pdnet.ui.command;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Refusal;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.slice.Highlight;
import org.pdnet.ui.workspace.Sources;

/** Shows the slice of the annotation at the caret, or else asks which property is meant. */
@NonNullByDefault({})
public final class ShowSlice extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) {
    List<IResource> resources = Context.resources(event);
    Optional<IFile> file = Context.single(resources);
    if (file.isPresent()) {
      int caret =
          HandlerUtil.getCurrentSelection(event) instanceof ITextSelection text
              ? text.getStartLine() + 1
              : 0;
      Plugin.job(
              "Reading annotations", progress -> show(file.get(), annotations(file.get()), caret))
          .schedule();
    } else if (!resources.isEmpty()) {
      Plugin.inform("No Slice", "Select a single C file.");
    }
    return null;
  }

  private static List<Property> annotations(IFile file) {
    try {
      return Annotations.properties(Sources.read(file));
    } catch (Refusal refusal) {
      return List.of(); // Slicing meets the same fault, and reports it.
    }
  }

  private static void show(IFile file, List<Property> annotations, int caret) {
    Optional<Question> atCaret =
        annotations.stream()
            .filter(it -> it.location().line() <= caret && caret <= it.location().endLine())
            .findFirst()
            .map(ShowSlice::question);
    Set<Question> all = new LinkedHashSet<>(annotations.stream().map(ShowSlice::question).toList());
    Results.ALL.entries(file).forEach(entry -> all.add(entry.key().question()));
    all.addAll(Question.CONCURRENCY);
    Plugin.onPage(
        page ->
            atCaret
                .or(() -> choose(page, List.copyOf(all)))
                .ifPresent(it -> Highlight.CURRENT.show(file, it)));
  }

  private static Optional<Question> choose(IWorkbenchPage page, List<Question> questions) {
    ListDialog dialog = new ListDialog(page.getWorkbenchWindow().getShell());
    dialog.setTitle("Show Slice");
    dialog.setMessage("Shade the statements that can affect:");
    dialog.setHelpAvailable(false);
    dialog.setHeightInChars(10);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(it -> ((Question) it).label()));
    dialog.setInput(questions);
    dialog.setInitialSelections(questions.get(0));
    return dialog.open() == Window.OK
        ? Arrays.stream(dialog.getResult()).map(Question.class::cast).findFirst()
        : Optional.empty();
  }

  private static Question question(Property annotation) {
    return new Question.Annotated(annotation.name());
  }
}
