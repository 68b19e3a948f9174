package org.pdnet.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.pdnet.ui.replay.Replays;
import org.pdnet.ui.run.Verifications;

/** Files on the left, results beside the editor, and the whole width for a counterexample. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.56f, editor);
    bottom.addView(Replays.VIEW_ID);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder("left", IPageLayout.LEFT, 0.17f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout.createFolder("right", IPageLayout.RIGHT, 0.54f, editor).addView(Verifications.VIEW_ID);
  }
}
