package org.pdnet.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs in a workbench into which the p2 director has installed PDNet from the update site. */
class InstallTest {
  private static final String RACE =
      """
      #include <pthread.h>
      int count;
      void *add(void *unused) { count++; return 0; }
      int main(void) {
        pthread_t a, b;
        pthread_create(&a, 0, add, 0);
        pthread_create(&b, 0, add, 0);
        pthread_exit(0);
      }
      """;

  @Test
  void theSiteHoldsOurBundlesAndNothingOfCdt() throws IOException {
    assertEquals(
        List.of(
            "com.google.gson",
            "org.objectweb.asm",
            "org.pdnet.builder",
            "org.pdnet.checker",
            "org.pdnet.core",
            "org.pdnet.slicer",
            "org.pdnet.ui",
            "org.pdnet.verifier"),
        bundles("site.dir"));
  }

  @Test
  void theWorkbenchCameWithoutPdnet() throws IOException {
    assertEquals(
        List.of("org.pdnet.workbench"),
        bundles("base.dir").stream().filter(name -> name.startsWith("org.pdnet")).toList());
  }

  @Test
  void theInstalledBundlesAcceptEveryCdtOfTheRange() {
    for (String bundle : List.of("org.pdnet.builder", "org.pdnet.ui")) {
      String required = Platform.getBundle(bundle).getHeaders().get("Require-Bundle");
      assertTrue(
          required.contains("org.eclipse.cdt.core;bundle-version=\"[8.0.0,10.0.0)\""), bundle);
    }
  }

  @Test
  @Timeout(300)
  void theInstalledFeatureFindsRace() throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("installed");
    project.create(null);
    project.open(null);
    IFile file = project.getFile("race.c");
    file.create(new ByteArrayInputStream(RACE.getBytes(StandardCharsets.UTF_8)), true, null);

    PlatformUI.getWorkbench().getDisplay().syncCall(() -> checkConcurrency(file));
    while (markers(file).length == 0) {
      Thread.sleep(50);
    }

    IMarker marker = markers(file)[0];
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    assertTrue(message.startsWith("Data race: add#"), message);
    assertEquals(3, marker.getAttribute(IMarker.LINE_NUMBER, 0));
  }

  private static Object checkConcurrency(IFile file) throws Exception {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IDE.openEditor(window.getActivePage(), file);
    return window
        .getService(IHandlerService.class)
        .executeCommand("org.pdnet.ui.checkConcurrency", null);
  }

  private static IMarker[] markers(IFile file) throws CoreException {
    return file.findMarkers("org.pdnet.ui.problem", true, IResource.DEPTH_ZERO);
  }

  private static List<String> bundles(String repository) throws IOException {
    try (Stream<Path> jars = Files.list(Path.of(System.getProperty(repository), "plugins"))) {
      return jars.map(jar -> jar.getFileName().toString().replaceFirst("_\\d.*", ""))
          .sorted()
          .toList();
    }
  }
}
