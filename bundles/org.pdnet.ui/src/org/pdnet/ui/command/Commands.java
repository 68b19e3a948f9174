package org.pdnet.ui.command;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.dialog.VerifyDialog;
import org.pdnet.ui.examples.Examples;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.run.Results;
import org.pdnet.ui.run.Verifications;
import org.pdnet.ui.slice.Highlight;

/** Every command but <i>Show Slice</i>: each is a line or two. */
@NonNullByDefault({})
public final class Commands extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = Context.page(event);
    switch (event.getCommand().getId().substring(Plugin.ID.length() + 1)) {
      case "verify" -> verify(page, Context.resources(event));
      case "checkConcurrency" -> check(page, Context.resources(event));
      case "runAgain" ->
          Verifications.askAgain(
              page,
              Results.ALL.sections().stream().map(it -> it.target().main()).toList(),
              key -> true);
      case "stop" -> Verifications.stop();
      case "hideSlice" -> Highlight.CURRENT.hide();
      case "openExamples" -> Examples.create(Examples.freeName());
      default -> throw new ExecutionException("Not a command of PDNet: " + event.getCommand());
    }
    return null;
  }

  /** For one file it asks which property; for more it takes their annotations. */
  private static void verify(IWorkbenchPage page, List<IResource> resources) {
    Optional<IFile> file = Context.single(resources);
    if (file.isPresent()) {
      new VerifyDialog(page, file.get()).open();
    } else if (!resources.isEmpty()) {
      Verifications.askAnnotations(page, resources);
    }
  }

  private static void check(IWorkbenchPage page, List<IResource> resources) {
    if (!resources.isEmpty()) {
      Verifications.ask(page, resources, Question.CONCURRENCY);
    }
  }
}
