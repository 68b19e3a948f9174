package org.pdnet.ui.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** The running workbench. Tests run on its UI thread, so to wait is to dispatch its events. */
public final class Ui {
  /** Only a guard against a hang: nothing should come near it. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  /** Something that a user does. */
  public interface Gesture {
    /** Does it. */
    void perform() throws Exception;
  }

  /** What a user does in a dialog. */
  public interface Visit {
    /** Does it. */
    void perform(Shell dialog) throws Exception;
  }

  private Ui() {}

  /** The page of the only window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Executes a command as its menu item would, in the active part. */
  public static void execute(String command) throws Exception {
    settle();
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
  }

  /** Dispatches the events that are pending now. */
  public static void settle() {
    // An animation never runs out of events.
    for (int left = 500; left > 0 && Display.getCurrent().readAndDispatch(); ) {
      left--;
    }
  }

  /** Dispatches events until a condition holds. */
  public static void await(String what, Callable<Boolean> condition) throws Exception {
    if (!dispatchUntil(condition, PATIENCE)) {
      screenshot("timed-out.png");
      fail("Gave up waiting for " + what);
    }
  }

  /** Dispatches events until something has the expected value. */
  public static void awaitEquals(Object expected, Callable<?> actual) throws Exception {
    if (!dispatchUntil(() -> Objects.equals(expected, actual.call()), PATIENCE)) {
      screenshot("timed-out.png");
      assertEquals(expected, actual.call());
    }
  }

  /** Opens a dialog, modal or not, acts in it once it shows, and closes it if it is still open. */
  public static void inDialog(String title, Gesture open, Visit visit) throws Exception {
    CompletableFuture<Boolean> visited = new CompletableFuture<>();
    visitWhenShown(title, visit, visited, System.nanoTime() + PATIENCE.toNanos());
    try {
      open.perform();
      await("the dialog " + title, visited::isDone);
      visited.get();
    } catch (ExecutionException failure) {
      throw new AssertionError("In the dialog " + title, failure.getCause());
    } finally {
      visited.cancel(false);
    }
  }

  /** Rests the mouse on a character, and returns the text of the hover that appears. */
  public static String hover(StyledText text, int offset) throws Exception {
    Display display = text.getDisplay();
    Point before = display.getCursorLocation();
    await(
        "a hover",
        () -> {
          // An editor offers no second hover until the mouse has been away.
          display.setCursorLocation(before);
          dispatchUntil(() -> false, Duration.ofMillis(100));
          Point at = text.getLocationAtOffset(offset);
          display.setCursorLocation(text.toDisplay(at.x + 2, at.y + text.getLineHeight() / 2));
          return dispatchUntil(() -> !popUps(text).isEmpty(), Duration.ofSeconds(5));
        });
    String shown = popUps(text);
    display.setCursorLocation(before);
    return shown;
  }

  /** The visible shell whose title starts with this text. */
  public static Optional<Shell> shell(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
        .findFirst();
  }

  /** Saves a picture of the screen, for a person to look at. */
  public static void screenshot(String name) throws Exception {
    dispatchUntil(() -> false, Duration.ofMillis(400)); // GTK paints on its own clock.
    Display display = Display.getCurrent();
    Image image = new Image(display, display.getBounds().width, display.getBounds().height);
    GC gc = new GC(display);
    try {
      gc.copyArea(image, 0, 0);
      save(image.getImageData(), name);
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private static String popUps(Control owner) {
    return Arrays.stream(owner.getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> Widgets.all(shell, StyledText.class).stream())
        .map(StyledText::getText)
        .collect(Collectors.joining("\n"));
  }

  private static void visitWhenShown(
      String title, Visit visit, CompletableFuture<Boolean> visited, long deadline) {
    Runnable attempt =
        () -> {
          if (visited.isDone()) {
            return;
          }
          Optional<Shell> dialog = shell(title);
          if (dialog.isPresent()) {
            visit(dialog.get(), visit, visited);
          } else if (System.nanoTime() < deadline) {
            visitWhenShown(title, visit, visited, deadline);
          } else {
            visited.completeExceptionally(new AssertionError("It never opened"));
            closeDialogs();
          }
        };
    Display.getCurrent().timerExec(50, attempt);
  }

  private static void visit(Shell dialog, Visit visit, CompletableFuture<Boolean> visited) {
    try {
      visit.perform(dialog);
      visited.complete(true);
    } catch (Exception | AssertionError failure) {
      visited.completeExceptionally(failure);
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }

  private static void closeDialogs() {
    Arrays.stream(page().getWorkbenchWindow().getShell().getShells())
        .filter(shell -> !shell.isDisposed() && shell.isVisible())
        .forEach(Shell::close);
  }

  private static boolean dispatchUntil(Callable<Boolean> done, Duration limit) throws Exception {
    long end = System.nanoTime() + limit.toNanos();
    for (settle(); !done.call(); settle()) {
      if (System.nanoTime() > end) {
        return false;
      }
      Thread.sleep(10);
    }
    return true;
  }

  private static void save(ImageData data, String name) throws IOException {
    Path folder = Files.createDirectories(Path.of(System.getProperty("screenshot.dir")));
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {data};
    loader.save(folder.resolve(name).toString(), SWT.IMAGE_PNG);
  }
}
