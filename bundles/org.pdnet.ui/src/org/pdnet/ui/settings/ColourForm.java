package org.pdnet.ui.settings;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.editors.text.EditorsUI;

/** The slice's colours. They belong to the text editors' preferences, which paint them. */
final class ColourForm {
  private final IPreferenceStore store = EditorsUI.getPreferenceStore();
  private final Map<String, ColorSelector> selectors = new HashMap<>();

  ColourForm(Composite parent) {
    Composite group = SettingsForm.group(parent, "Colours of the slice");
    ((GridLayout) group.getLayout()).numColumns = 4;
    add(group, "Kept statement", "pdnetSliceColor");
    add(group, "Criterion", "pdnetCriterionColor");
  }

  void showDefaults() {
    selectors.forEach(
        (key, it) -> it.setColorValue(PreferenceConverter.getDefaultColor(store, key)));
  }

  void save() {
    selectors.forEach((key, it) -> PreferenceConverter.setValue(store, key, it.getColorValue()));
  }

  private void add(Composite group, String label, String key) {
    Label text = SettingsForm.label(group, label);
    if (!selectors.isEmpty()) {
      GridDataFactory.swtDefaults().indent(16, 0).applyTo(text);
    }
    ColorSelector selector = new ColorSelector(group);
    selector.setColorValue(PreferenceConverter.getColor(store, key));
    selectors.put(key, selector);
  }
}
