package org.bookembed.plugin.internal.files;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.table.RecordTable;
import org.bookembed.data.internal.table.StageTable;

/**
 * Asks for a table and its columns: the stages of a flow with its count and cohort, or who appears
 * when.
 */
final class StagesPanel extends JPanel {
  private static final long serialVersionUID = 1;
  private static final String NO_COUNT = "(each row is one record)";

  private static final String NO_COHORT = "(no cohort)";

  final JTextField file = new JTextField(30);
  private final JPanel columns = new JPanel();
  private final JComboBox<String> count = new JComboBox<>(new String[] {NO_COUNT});
  private final JLabel message = new JLabel("Choose a CSV or Excel file.");
  private final transient List<String> stages = new ArrayList<>();
  private final transient Runnable changed;

  private final boolean story;
  private final JComboBox<String> follow = new JComboBox<>(new String[] {NO_COHORT});

  StagesPanel(boolean story, Runnable changed) {
    super(new BorderLayout(6, 6));
    this.story = story;
    follow.setRenderer(plain());
    this.changed = changed;
    setName(story ? "Story" : "Stages");
    JButton browse = new JButton("Browse…");
    browse.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser(file.getText());
          if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
            file.setText(chooser.getSelectedFile().getPath());
            load();
          }
        });
    file.addActionListener(event -> load());
    count.addActionListener(event -> update());
    count.setRenderer(plain());
    message.putClientProperty("html.disable", true);
    columns.setLayout(new BoxLayout(columns, BoxLayout.Y_AXIS));
    JScrollPane list = new JScrollPane(columns);
    list.setBorder(
        BorderFactory.createTitledBorder(
            story
                ? "Tick who, then when, and perhaps the group"
                : "Tick the stages in their order"));
    JPanel below = new JPanel(new GridLayout(0, 1, 0, 4));
    if (!story) {
      below.add(row("Count", count, new JLabel()));
      below.add(row("Follow", follow, new JLabel()));
    }
    below.add(message);
    add(row("Table", file, browse), BorderLayout.NORTH);
    add(list);
    add(below, BorderLayout.SOUTH);
  }

  private static DefaultListCellRenderer plain() {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    return renderer;
  }

  private static JPanel row(String title, JComponent field, JComponent after) {
    JPanel row = new JPanel(new BorderLayout(6, 0));
    JLabel label = new JLabel(title);
    label.setLabelFor(field);
    row.add(label, BorderLayout.WEST);
    row.add(field);
    row.add(after, BorderLayout.EAST);
    return row;
  }

  private void load() {
    stages.clear();
    columns.removeAll();
    count.setModel(new DefaultComboBoxModel<>(new String[] {NO_COUNT}));
    follow.setModel(new DefaultComboBoxModel<>(new String[] {NO_COHORT}));
    update();
    try {
      for (String title :
          RecordTable.titles(new InputFile(Path.of(file.getText()), warning -> {}))) {
        JCheckBox box = new JCheckBox();
        box.putClientProperty("html.disable", true);
        box.setText(title);
        box.addItemListener(
            event -> {
              if (!stages.remove(title)) {
                stages.add(title);
              }
              update();
            });
        columns.add(box);
        count.addItem(title);
        follow.addItem(title);
        if (!story && StageTable.isCount(title)) {
          count.setSelectedItem(title);
        }
      }
    } catch (IOException
        | UncheckedIOException
        | InputException
        | java.nio.file.InvalidPathException e) {
      message.setText("Cannot read the table: " + Words.cause(e) + ".");
    }
    columns.revalidate();
    columns.repaint();
  }

  private void update() {
    message.setText(
        isComplete()
            ? Words.shorten(String.join(" → ", stages), 90)
            : story
                ? "Tick two or three columns."
                : "Tick two or more columns, other than the count.");
    changed.run();
  }

  boolean isComplete() {
    return stages.size() > 1
        && (!story || stages.size() <= 3)
        && !stages.contains(String.valueOf(count.getSelectedItem()));
  }

  /** Tells an importer what was chosen. */
  void configure(Importer importer) {
    importer.setFile(new File(file.getText()));
    importer.request.stages = story ? List.of() : List.copyOf(stages);
    importer.request.story = story ? List.copyOf(stages) : List.of();
    importer.request.follow =
        follow.getSelectedIndex() > 0 ? String.valueOf(follow.getSelectedItem()) : null;
    importer.request.count =
        count.getSelectedIndex() > 0 ? String.valueOf(count.getSelectedItem()) : null;
  }
}
