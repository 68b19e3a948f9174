package org.pdnet.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** This bundle's pictures. Each has a twin at twice the resolution, which JFace finds by name. */
public enum Icon {
  VERIFY,
  SLICE,
  PROGRAM,
  COUNTEREXAMPLE,
  HOLDS,
  VIOLATED,
  UNKNOWN,
  REFUSED,
  STALE,
  WAITING,
  RUNNING,
  RERUN,
  STOP,
  SOURCE,
  CLEAR;

  /** For an action, or anything else that makes its own image. */
  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".png";
    return ResourceLocator.imageDescriptorFromBundle(Plugin.ID, path).orElseThrow();
  }

  /** A shared image, which the caller must not dispose. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Plugin.ID + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
