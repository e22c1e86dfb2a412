package org.bookembed.plugin.internal.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.panel.DropDowns;

/** A control for each of some {@link FigureOption}s, under the headings of their groups. */
final class StylePanel extends JScrollPane {
  private static final long serialVersionUID = 1;

  private final JPanel column = new JPanel(new GridBagLayout());

  /** Each shows the value of one option. */
  private final transient List<BiConsumer<Network, FigureSpec>> controls = new ArrayList<>();

  private final transient BiConsumer<FigureOption, String> changed;
  private final transient Map<FigureOption, List<Component>> rows =
      new EnumMap<>(FigureOption.class);
  private transient FigureSpec shown = FigureSpec.EMPTY;
  private boolean filling;

  /**
   * Calls back with an option and its new value. A group may begin with a row of the caller's own.
   */
  StylePanel(
      List<FigureOption> options,
      Map<FigureOption.Group, Map.Entry<String, JComponent>> extras,
      BiConsumer<FigureOption, String> changed) {
    super(
        ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
        ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    this.changed = changed;
    column.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 8));
    Set<FigureOption.Group> begun = EnumSet.noneOf(FigureOption.Group.class);
    for (FigureOption option : options) {
      if (begun.add(option.group)) {
        JLabel heading = new JLabel(option.group.title);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        column.add(heading, cell(0, GridBagConstraints.REMAINDER, 8));
        Optional.ofNullable(extras.get(option.group))
            .ifPresent(extra -> row(extra.getKey(), extra.getValue()));
      }
      JComponent control =
          option.kind == FigureOption.Kind.SWITCH
              ? box(option)
              : DropDowns.isList(option) ? list(option) : field(option);
      control.setToolTipText(
          option.help
              + (option.kind == FigureOption.Kind.SELECTIONS
                  ? " Separate several by semicolons."
                  : ""));
      int first = column.getComponentCount();
      row(option.kind == FigureOption.Kind.SWITCH ? "" : option.title, control);
      rows.put(option, List.of(column.getComponents()).subList(first, column.getComponentCount()));
    }
    JPanel top = new JPanel(new BorderLayout());
    top.add(column, BorderLayout.NORTH);
    setViewportView(top);
    getVerticalScrollBar().setUnitIncrement(16);
  }

  private static GridBagConstraints cell(int x, int width, int above) {
    return new GridBagConstraints(
        x,
        GridBagConstraints.RELATIVE,
        width,
        1,
        x,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        new Insets(above, 4 * x, 1, 0),
        0,
        0);
  }

  private void row(String title, JComponent control) {
    if (!title.isEmpty()) {
      JLabel label = new JLabel(title);
      label.setLabelFor(control);
      column.add(label, cell(0, 1, 1));
    }
    column.add(control, cell(title.isEmpty() ? 0 : 1, GridBagConstraints.REMAINDER, 1));
  }

  private void set(FigureOption option, String value) {
    if (!filling && !value.equals(shown.text(option))) {
      changed.accept(option, value);
    }
  }

  private JCheckBox box(FigureOption option) {
    JCheckBox box = new JCheckBox(option.title);
    box.addActionListener(event -> changed.accept(option, box.isSelected() ? "true" : ""));
    controls.add((network, spec) -> box.setSelected(spec.has(option)));
    return box;
  }

  private JComboBox<String> list(FigureOption option) {
    JComboBox<String> list = new JComboBox<>();
    Map<String, String> choices = new LinkedHashMap<>();
    list.setPrototypeDisplayValue("(the graph's own)");
    list.setEditable(option.group == FigureOption.Group.COLOUR && option != FigureOption.NODE_SIZE);
    list.addActionListener(
        event -> set(option, DropDowns.valueOf(choices, String.valueOf(list.getSelectedItem()))));
    controls.add(
        (network, spec) -> {
          Map<String, String> next = DropDowns.of(option, network, spec);
          if (!next.equals(choices)) {
            choices.clear();
            choices.putAll(next);
            list.setModel(new DefaultComboBoxModel<>(next.values().toArray(new String[0])));
          }
          if (!list.isPopupVisible()) {
            list.setSelectedItem(next.get(spec.text(option)));
          }
        });
    return list;
  }

  private JTextField field(FigureOption option) {
    JTextField field = new JTextField(9);
    String[] entered = {""};
    Runnable commit =
        () -> {
          if (!field.getText().equals(entered[0])) {
            entered[0] = field.getText();
            set(option, option.fromField(entered[0]));
          }
        };
    field.addActionListener(enter -> commit.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit.run();
          }
        });
    controls.add(
        (network, spec) -> {
          // What the user is typing stays.
          if (field.getText().equals(entered[0])) {
            entered[0] = option.toField(spec.text(option));
            field.setText(entered[0]);
          }
        });
    return field;
  }

  /**
   * Shows only the options that apply to a book, and those that are set, so that they can be taken
   * back.
   */
  void show(Network network, FigureSpec spec, Optional<Book> book) {
    rows.forEach(
        (option, row) ->
            row.forEach(
                part ->
                    part.setVisible(
                        spec.has(option)
                            || book.map(shownBook -> applies(option, shownBook)).orElse(true))));
    show(network, spec);
  }

  private static boolean applies(FigureOption option, Book book) {
    boolean layers = !book.kind.hasPages();
    boolean sankey = layers && book.spec.has(FigureOption.BUNDLE);
    switch (option) {
      case BOXES:
        return layers && !sankey && !book.spec.has(FigureOption.STORYLINES);
      case STORYLINES:
        return false;
      case RING:
      case ARC_HEIGHT:
      case VERTICAL:
        return book.kind.isOnOneLine();
      case TO_SCALE:
      case EVERY_LABEL:
        return !layers;
      case PANELS:
      case ONLY_PAGE:
        return book.pages().size() > 1;
      case HIDE_DELETED:
        return book.edgesOn(Book.DELETED).length > 0;
      case NODE_SIZE:
        return !sankey;
      default:
        return true;
    }
  }

  void show(Network network, FigureSpec spec) {
    shown = spec;
    filling = true;
    controls.forEach(control -> control.accept(network, spec));
    filling = false;
  }

  /** Otherwise the window would not make room when this is shown. */
  @Override
  public boolean isValidateRoot() {
    return false;
  }
}
