package org.pdnet.ui.run;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.pdnet.ui.Icon;
import org.pdnet.ui.Plugin;
import org.pdnet.ui.replay.Replays;

/** The quick fix of a violation's marker, which opens its counterexample. */
@NonNullByDefault({})
public final class CounterexampleFix implements IMarkerResolutionGenerator2, IMarkerResolution2 {

  @Override
  public boolean hasResolutions(IMarker marker) {
    return Markers.trace(marker).isPresent();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return hasResolutions(marker) ? new IMarkerResolution[] {this} : new IMarkerResolution[0];
  }

  @Override
  public String getLabel() {
    return "Show the counterexample";
  }

  @Override
  public String getDescription() {
    return "Opens the run that breaks the property, to step through it.";
  }

  @Override
  public Image getImage() {
    return Icon.COUNTEREXAMPLE.image();
  }

  @Override
  public void run(IMarker marker) {
    // The hover of a marker runs its fix in a job.
    Markers.trace(marker).ifPresent(trace -> Plugin.onPage(page -> Replays.open(page, trace)));
  }
}
