package org.pdnet.ui.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for every setting, in groups. */
final class SettingsForm {
  private final Map<Setting, Supplier<String>> getters = new EnumMap<>(Setting.class);
  private final Map<Setting, Consumer<String>> setters = new EnumMap<>(Setting.class);
  private final List<Control> controls = new ArrayList<>();
  private final Runnable changed;

  SettingsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    Composite runs = group(parent, "What counts as a run");
    add(
        runs,
        Setting.FAIRNESS,
        "Weak: a thread that stays enabled runs in the end.\n"
            + "Strong: so does one that is enabled again and again.\nNone: any schedule counts.");
    add(runs, Setting.DATA_MODEL, "The widths of long and of pointers: 64 or 32 bits");
    add(runs, Setting.SPURIOUS_WAKEUPS, "POSIX allows this of condition variables");
    add(runs, Setting.ATOMIC_STATEMENTS, "Hides a lost update within counter++");
    Composite program = group(parent, "Program, besides what the CDT project says");
    add(program, Setting.ENTRY, "main");
    add(program, Setting.INCLUDES, "such as: src/api \"../third party\"");
    add(program, Setting.MACROS, "such as: THREADS=3 NDEBUG");
    Composite limits = group(parent, "Limits of a run");
    add(limits, Setting.TIMEOUT, "no limit");
    add(limits, Setting.MAX_MEMORY, "what Eclipse can spare");
    add(limits, Setting.THREADS, "one for each core");
    add(parent, Setting.VERIFY_ON_SAVE, "Its annotations, and whatever else was checked before");
  }

  /** A titled box with a column of labels and a column of fields. */
  static Composite group(Composite parent, String title) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 3).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(group);
    return group;
  }

  /** A label that lines up with those of the other groups. */
  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text + ":");
    int width = new PixelConverter(parent).convertWidthInCharsToPixels(24);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    return label;
  }

  Settings settings() {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    getters.forEach((setting, getter) -> values.put(setting, getter.get().strip()));
    return new Settings(values);
  }

  void show(Settings settings) {
    setters.forEach((setting, setter) -> setter.accept(settings.get(setting)));
  }

  void setEnabled(boolean enabled) {
    controls.forEach(control -> control.setEnabled(enabled));
  }

  private void add(Composite parent, Setting setting, String hint) {
    Control field =
        switch (setting.kind) {
          case SWITCH -> checkBox(parent, setting);
          case CHOICE -> choice(parent, setting);
          case NAME, WORDS, NUMBER -> text(parent, setting, hint);
        };
    field.setToolTipText(hint);
    field.addListener(field instanceof Button ? SWT.Selection : SWT.Modify, event -> changed.run());
    controls.add(field);
  }

  private Control checkBox(Composite parent, Setting setting) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(setting.label);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    getters.put(setting, () -> String.valueOf(box.getSelection()));
    setters.put(setting, value -> box.setSelection(Boolean.parseBoolean(value)));
    return box;
  }

  private Control choice(Composite parent, Setting setting) {
    controls.add(label(parent, setting.label));
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    setting.choices.forEach(combo::add);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    getters.put(setting, combo::getText);
    setters.put(setting, combo::setText);
    return combo;
  }

  private Control text(Composite parent, Setting setting, String hint) {
    controls.add(label(parent, setting.label));
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(280, SWT.DEFAULT).applyTo(text);
    getters.put(setting, text::getText);
    setters.put(setting, text::setText);
    return text;
  }
}
