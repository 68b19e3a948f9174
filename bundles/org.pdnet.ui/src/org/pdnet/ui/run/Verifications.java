package org.pdnet.ui.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.workspace.Linker;
import org.pdnet.ui.workspace.Target;

/** What a user can start and stop. Call these on the UI thread; none of them waits for a run. */
public final class Verifications {
  /** The view that shows the results. */
  public static final String VIEW_ID = "org.pdnet.ui.verification";

  private Verifications() {}

  /** Asks the same questions of each program that some resources are part of. */
  public static void ask(
      IWorkbenchPage page, List<? extends IResource> selection, List<Question> questions) {
    launch(
        page,
        selection,
        () -> Linker.targets(selection),
        (target, progress) -> questions,
        "The selection holds no C program.");
  }

  /** Verifies every annotation of those programs. */
  public static void askAnnotations(IWorkbenchPage page, List<? extends IResource> selection) {
    launch(
        page,
        selection,
        () -> Linker.targets(selection),
        Runner::annotations,
        "The selection has no //@ ltl annotation. To type a formula, select a single file.");
  }

  /** Asks again what was asked before. */
  public static void askAgain(IWorkbenchPage page, List<IFile> mains, Predicate<Entry.Key> chosen) {
    launch(
        page,
        mains,
        () ->
            mains.stream()
                .flatMap(main -> Results.ALL.section(main).stream())
                .map(it -> Linker.relink(it.target()))
                .toList(),
        (target, progress) -> {
          List<Question> annotations = Runner.annotations(target, progress);
          List<Entry> known = Results.ALL.entries(target.main());
          return known.isEmpty()
              ? annotations
              : known.stream().map(Entry::key).filter(chosen).map(Entry.Key::question).toList();
        },
        "There is nothing to run again: no result, or its annotation is gone.");
  }

  /** Shows the row of a question in the view. */
  public static void reveal(IWorkbenchPage page, Entry.Key key) {
    showView(page);
    Results.ALL.pointAt(key);
  }

  /** Stops every run. A search that has begun ends as unknown, with its figures so far. */
  public static void stop() {
    Job.getJobManager().cancel(Runner.RUNS);
  }

  /** Forgets the results of these programs, and deletes their markers. Safe on any thread. */
  public static void remove(List<IFile> mains) {
    mains.forEach(Results.ALL::remove);
    Job sweep = Plugin.job("Removing markers", progress -> Markers.sweep());
    sweep.setSystem(true);
    sweep.schedule();
  }

  /** Verifies, without drawing attention, the programs that saved files are part of. */
  static void afterSave(List<IFile> files) {
    Runner.start(
        () ->
            files.stream()
                .flatMap(file -> Linker.targets(List.of(file)).stream())
                .distinct()
                .toList(),
        (target, progress) -> {
          Set<Question> questions = new LinkedHashSet<>(Runner.annotations(target, progress));
          Results.ALL
              .entries(target.main())
              .forEach(entry -> questions.add(entry.key().question()));
          return questions.isEmpty() ? Question.CONCURRENCY : List.copyOf(questions);
        },
        new Runner.Attention(false),
        () -> {});
  }

  private static void launch(
      IWorkbenchPage page,
      List<? extends IResource> selection,
      Supplier<List<Target>> targets,
      Runner.Plan plan,
      String ifIdle) {
    if (!saveEditors(selection)) {
      return;
    }
    showView(page);
    Runner.start(
        targets,
        plan,
        new Runner.Attention(true),
        () -> Plugin.inform("Nothing to Verify", ifIdle));
  }

  private static void showView(IWorkbenchPage page) {
    try {
      page.showView(VIEW_ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Plugin.log("Cannot open the Verification view", e);
    }
  }

  /** Follows the user's choice for launches: always, never, or by default after asking. */
  private static boolean saveEditors(List<? extends IResource> selection) {
    String choice =
        Platform.getPreferencesService()
            .getString(
                "org.eclipse.debug.ui",
                "org.eclipse.debug.ui.save_dirty_editors_before_launch",
                "prompt",
                null);
    IResource[] projects =
        selection.stream().map(IResource::getProject).distinct().toArray(IResource[]::new);
    return choice.equals("never") || IDE.saveAllEditors(projects, !choice.equals("always"));
  }
}
