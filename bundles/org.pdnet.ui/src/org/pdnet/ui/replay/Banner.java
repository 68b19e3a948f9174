package org.pdnet.ui.replay;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pdnet.ui.Labels;

/** An icon and a sentence across the top of the view, which take no room while there is none. */
final class Banner {
  private static final int LONGEST = 400;

  private final Composite bar;
  private final Label sentence;
  private final Label aside;

  Banner(Composite parent, Look look, String icon) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Label image = new Label(bar, SWT.NONE);
    image.setImage(look.image(icon));
    sentence = new Label(bar, SWT.WRAP);
    sentence.setData("org.eclipse.e4.ui.css.id", "pdnet-sentence");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(sentence);
    aside = new Label(bar, SWT.RIGHT);
    GridDataFactory.fillDefaults().applyTo(aside);
    say("");
  }

  void say(String text) {
    sentence.setText(LegacyActionTools.escapeMnemonics(Labels.shorten(text, LONGEST)));
    bar.setVisible(!text.isEmpty());
    ((GridData) bar.getLayoutData()).exclude = text.isEmpty();
    bar.getParent().layout(true, true);
  }

  /** Shows a few words at the right. Their room only grows, so that the sentence does not jump. */
  void aside(String text) {
    aside.setText(text);
    GridData data = (GridData) aside.getLayoutData();
    int width = aside.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    if (width > data.widthHint) {
      data.widthHint = width;
      bar.getParent().layout(true, true);
    }
  }
}
