package org.bookembed.plugin.internal.statistics;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.text.ParseException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.panel.DropDowns;
import org.jspecify.annotations.Nullable;

/** The statistic's dialog: a row per {@link Setting}, greyed out where the goal does not use it. */
final class SettingsPanel extends JPanel {
  private static final long serialVersionUID = 1;

  private final transient Settings settings;
  private final transient @Nullable Gate gate;
  private final Map<Setting, JComponent> fields = new EnumMap<>(Setting.class);
  private final Map<Setting, JLabel> labels = new EnumMap<>(Setting.class);

  SettingsPanel(Settings settings, @Nullable Gate gate) {
    super(new GridBagLayout());
    this.settings = settings;
    this.gate = gate;
    setBorder(BorderFactory.createEmptyBorder(6, 14, 10, 14));
    String category = "";
    for (Setting setting :
        EnumSet.complementOf(
            EnumSet.of(
                Setting.LAYER, Setting.GROUP, Setting.SHAPE, Setting.VERTICAL, Setting.COLOR))) {
      if (!setting.category.equals(category)) {
        category = setting.category;
        JLabel heading = new JLabel(category);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        add(heading, cell(0, GridBagConstraints.REMAINDER, new Insets(8, 0, 2, 0)));
      }
      JLabel label = new JLabel(setting.title);
      JComponent field = field(setting);
      label.setLabelFor(field);
      label.setToolTipText(setting.tooltip);
      field.setToolTipText(setting.tooltip);
      add(label, cell(0, 1, new Insets(1, 10, 1, 14)));
      add(field, cell(1, GridBagConstraints.REMAINDER, new Insets(1, 0, 1, 0)));
      labels.put(setting, label);
      fields.put(setting, field);
    }
    enableUsed();
  }

  private static GridBagConstraints cell(int column, int width, Insets insets) {
    return new GridBagConstraints(
        column,
        GridBagConstraints.RELATIVE,
        width,
        1,
        column,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        insets,
        0,
        0);
  }

  private JComponent field(Setting setting) {
    if (setting.initial instanceof Boolean) {
      JCheckBox box = new JCheckBox("", settings.isOn(setting));
      box.addItemListener(event -> settings.set(setting, box.isSelected()));
      return box;
    }
    if (setting.initial instanceof Number) {
      JSpinner spinner =
          new JSpinner(new SpinnerNumberModel((Number) settings.get(setting), null, null, 1));
      spinner.addChangeListener(
          event -> {
            settings.set(setting, spinner.getValue());
            enableUsed();
          });
      return spinner;
    }
    JComboBox<String> list = new JComboBox<>();
    list.setEditable(setting == Setting.SPINE_VALUE);
    list.setPrototypeDisplayValue("numbers with a decimal comma  ");
    fill(list, setting);
    list.addActionListener(
        event -> {
          settings.set(
              setting, DropDowns.valueOf(choices(setting), String.valueOf(list.getSelectedItem())));
          if (setting == Setting.SPINE_COLUMN) {
            settings.set(Setting.SPINE_VALUE, "");
            refillValues();
          }
          enableUsed();
        });
    return list;
  }

  @SuppressWarnings("unchecked") // Every text setting has a list of strings.
  private void refillValues() {
    fill(
        (JComboBox<String>) Objects.requireNonNull(fields.get(Setting.SPINE_VALUE)),
        Setting.SPINE_VALUE);
  }

  private Map<String, String> choices(Setting setting) {
    Map<String, String> choices = DropDowns.of(setting, settings, gate);
    if (setting == Setting.GOAL) {
      choices.put("tracks", "Spine and tracks");
    }
    return choices;
  }

  private void fill(JComboBox<String> list, Setting setting) {
    Map<String, String> choices = choices(setting);
    DefaultComboBoxModel<String> entries =
        new DefaultComboBoxModel<>(choices.values().toArray(new String[0]));
    entries.setSelectedItem(choices.get(settings.text(setting)));
    list.setModel(entries);
  }

  private void enableUsed() {
    fields.forEach((setting, field) -> field.setEnabled(settings.uses(setting)));
    labels.forEach((setting, label) -> label.setEnabled(settings.uses(setting)));
  }

  /** Takes over a number that was typed but not yet confirmed. */
  void commit() {
    fields.forEach(
        (setting, field) -> {
          if (field instanceof JSpinner) {
            try {
              ((JSpinner) field).commitEdit();
            } catch (ParseException notANumber) {
              ((JSpinner) field).setValue(settings.get(setting));
            }
          }
        });
  }
}
