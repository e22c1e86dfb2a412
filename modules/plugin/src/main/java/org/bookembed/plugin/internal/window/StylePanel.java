package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.source.Look;
import org.bookembed.plugin.internal.panel.Choices;

/**
 * The picture's settings: a list for each {@link Look.Option} that names a column, and a box for
 * each switch.
 */
final class StylePanel extends JPanel {
  private static final long serialVersionUID = 1;

  private final transient Map<Look.Option, JComboBox<String>> lists =
      new EnumMap<>(Look.Option.class);
  private final transient Map<Look.Option, Map<String, String>> choices =
      new EnumMap<>(Look.Option.class);
  private final transient Map<Look.Option, JCheckBox> boxes = new EnumMap<>(Look.Option.class);
  private boolean filling;

  /** Calls back with an option and its new value. */
  StylePanel(BiConsumer<Look.Option, String> changed) {
    super(new BorderLayout());
    JPanel column = new JPanel(new GridLayout(0, 1));
    column.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 8));
    for (Look.Option option : Look.Option.values()) {
      if (option.isSwitch()) {
        JCheckBox box = new JCheckBox(option.title);
        box.setToolTipText(option.tooltip);
        box.addActionListener(event -> changed.accept(option, box.isSelected() ? "true" : ""));
        boxes.put(option, box);
        column.add(box);
        continue;
      }
      JComboBox<String> list = new JComboBox<>();
      list.setPrototypeDisplayValue("(the graph's own)  ");
      list.setToolTipText(option.tooltip);
      list.addActionListener(
          event -> {
            if (!filling) {
              changed.accept(
                  option,
                  Choices.valueOf(
                      choices.getOrDefault(option, Map.of()),
                      String.valueOf(list.getSelectedItem())));
            }
          });
      JLabel label = new JLabel(option.title);
      label.setLabelFor(list);
      label.setVerticalAlignment(SwingConstants.BOTTOM);
      lists.put(option, list);
      column.add(label);
      column.add(list);
    }
    add(column, BorderLayout.NORTH);
  }

  void show(Network network) {
    Look look = Look.of(network);
    filling = true;
    boxes.forEach((option, box) -> box.setSelected(look.isOn(option)));
    lists.forEach(
        (option, list) -> {
          Map<String, String> next = Choices.of(option, network);
          if (!next.equals(choices.put(option, next))) {
            list.setModel(new DefaultComboBoxModel<>(next.values().toArray(new String[0])));
          }
          if (!list.isPopupVisible()) {
            list.setSelectedItem(next.get(look.column(option)));
          }
        });
    filling = false;
  }
}
