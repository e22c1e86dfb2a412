package org.bookembed.plugin.internal.files;

import java.awt.GridLayout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Item;
import org.bookembed.plugin.internal.desktop.Notices;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/**
 * What Gephi asks when it opens sentences, or several RNA records: which of them, and with which
 * arcs.
 */
final class ItemChoice extends JPanel {
  private static final long serialVersionUID = 1;

  private final JComboBox<String> list = new JComboBox<>();
  private final JCheckBox enhanced =
      new JCheckBox("Enhanced dependencies instead of the basic ones");
  private final JCheckBox root = new JCheckBox("A node ROOT with the arc to the root");

  private final boolean joins;

  ItemChoice(List<Item> items, boolean sentences) {
    this(items, sentences, true);
  }

  /** Returns the choice of one graph of a family. */
  static ItemChoice ofOne(List<Item> graphs) {
    if (graphs.isEmpty()) {
      throw new InputException("it holds no graph");
    }
    return new ItemChoice(graphs, false, false);
  }

  private ItemChoice(List<Item> items, boolean sentences, boolean joins) {
    super(new GridLayout(0, 1, 0, 4));
    setBorder(BorderFactory.createEmptyBorder(12, 14, 8, 14));
    int usual = Item.usual(items).size();
    this.joins = joins;
    if (joins) {
      list.addItem(
          usual == 1
              ? Words.quote(items.get(0).name)
              : "All " + Words.number(usual) + ", end to end");
    }
    // The number also keeps Swing from reading a name as markup.
    IntStream.range(0, items.size())
        .forEach(
            i ->
                list.addItem(
                    (i + 1)
                        + ": "
                        + Words.shorten(joins ? items.get(i).name : items.get(i).code(), 60)));
    if (items.size() > 1) {
      JLabel label = new JLabel(sentences ? "Sentence" : joins ? "Record" : "Graph");
      label.setLabelFor(list);
      add(label);
      add(list);
    }
    if (sentences) {
      add(enhanced);
      add(root);
    }
  }

  /**
   * Shows the dialog, and returns false if it was cancelled. Without a desktop, all stays as it is.
   */
  boolean ask() {
    return !Notices.isDesktop()
        || NotifyDescriptor.OK_OPTION.equals(
            DialogDisplayer.getDefault().notify(new DialogDescriptor(this, "What to open")));
  }

  Set<Sequences.Arcs> arcs() {
    return Stream.of(Sequences.Arcs.values())
        .filter(arcs -> (arcs == Sequences.Arcs.ROOT ? root : enhanced).isSelected())
        .collect(Collectors.toSet());
  }

  List<Item> chosen(List<Item> items) {
    int index = list.getSelectedIndex() - (joins ? 1 : 0);
    return index < 0 ? Item.usual(items) : List.of(items.get(index));
  }
}
