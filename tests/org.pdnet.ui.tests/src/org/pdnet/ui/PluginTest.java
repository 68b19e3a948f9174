package org.pdnet.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

class PluginTest {
  private final Bundle bundle = Platform.getBundle(Plugin.ID);

  private int width(String path) throws Exception {
    try (var picture = bundle.getEntry(path).openStream()) {
      return new ImageData(picture).width;
    }
  }

  @Test
  void everyIconHasItsTwinAtTwiceTheResolution() throws Exception {
    List<String> icons =
        Collections.list(bundle.findEntries("icons", "*.png", true)).stream()
            .map(URL::getPath)
            .filter(path -> !path.endsWith("@2x.png"))
            .toList();
    assertTrue(icons.size() > Icon.values().length, icons.toString());
    for (String icon : icons) {
      assertEquals(2 * width(icon), width(icon.replace(".png", "@2x.png")), icon);
    }
  }

  /** The other tests listen to the log only while they run. */
  @Test
  void nothingHasGoneWrongSinceTheWorkbenchStarted() throws Exception {
    Path log = Platform.getLogFileLocation().toPath();
    String text = Files.exists(log) ? Files.readString(log) : "";
    assertTrue(text.lines().noneMatch(line -> line.matches("!ENTRY \\S+ [24] .*")), text);
  }
}
