package org.pdnet.ui.replay;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.ColorUtil;
import org.osgi.framework.FrameworkUtil;
import org.pdnet.ui.Labels;
import org.pdnet.ui.replay.model.Replay;

/**
 * The replay's icons and colours. Each colour is a middle tone that is mixed with the background or
 * the text colour at hand, so one set serves light and dark themes.
 */
final class Look {
  private static final int THREAD_COLORS = 6;

  private final LocalResourceManager resources;

  Look(Control owner) {
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  static ImageDescriptor icon(String name) {
    String path = "icons/replay/" + name.toLowerCase(Locale.ROOT) + ".png";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Look.class).getEntry(path));
  }

  Image image(String name) {
    return (Image) resources.get(icon(name));
  }

  static Color thread(int lane) {
    return color("thread" + (lane % THREAD_COLORS + 1));
  }

  /** The colour of a stop's thread; grey for the start, and red for the violation. */
  static Color stop(Replay replay, int stop) {
    return replay
        .step(stop)
        .map(step -> thread(replay.lane(step.thread())))
        .orElseGet(() -> stop == 0 ? new Color(139, 147, 156) : violation());
  }

  static Color violation() {
    return color("violation");
  }

  static Color change() {
    return color("change");
  }

  /** The dark theme's text is too dim to stand out from faint text, or on a tint. */
  static Color ink(Color text, Color paper) {
    return text.getGreen() > paper.getGreen() ? mix(text, new Color(255, 255, 255), 60) : text;
  }

  /** The colour that is so many percent of the way from one colour to another. */
  static Color mix(Color from, Color to, int percent) {
    return new Color(ColorUtil.blend(to.getRGB(), from.getRGB(), percent));
  }

  /** The text, or as much of its start as fits in the width, with an ellipsis. */
  static String fit(GC gc, String text, int width) {
    int length = Math.min(text.length(), Math.max(0, width));
    if (length == text.length() && gc.stringExtent(text).x <= width) {
      return text;
    }
    int low = 1;
    while (low < length) {
      int middle = (low + length + 1) / 2;
      if (gc.stringExtent(Labels.shorten(text, middle)).x <= width) {
        low = middle;
      } else {
        length = middle - 1;
      }
    }
    String start = Labels.shorten(text, low);
    return low == 1 || start.equals("…") ? "" : start;
  }

  private static Color color(String name) {
    var theme = PlatformUI.getWorkbench().getThemeManager().getCurrentTheme();
    return theme.getColorRegistry().get("org.pdnet.ui.replay." + name);
  }
}
