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
 * Asks for a table of records, for the columns that are its stages, and for the one that counts.
 */
final class StagesPanel extends JPanel {
  private static final long serialVersionUID = 1;
  private static final String NO_COUNT = "(each row is one record)";

  final JTextField file = new JTextField(30);
  private final JPanel columns = new JPanel();
  private final JComboBox<String> count = new JComboBox<>(new String[] {NO_COUNT});
  private final JLabel message = new JLabel("Choose a CSV or Excel file.");
  private final transient List<String> stages = new ArrayList<>();
  private final transient Runnable changed;

  StagesPanel(Runnable changed) {
    super(new BorderLayout(6, 6));
    this.changed = changed;
    setName("Stages");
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
    list.setBorder(BorderFactory.createTitledBorder("Tick the stages in their order"));
    JPanel below = new JPanel(new GridLayout(0, 1, 0, 4));
    below.add(row("Count", count, new JLabel()));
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
        if (StageTable.isCount(title)) {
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
            : "Tick two or more columns, other than the count.");
    changed.run();
  }

  boolean isComplete() {
    return stages.size() > 1 && !stages.contains(String.valueOf(count.getSelectedItem()));
  }

  /** Tells an importer what was chosen. */
  void configure(Importer importer) {
    importer.setFile(new File(file.getText()));
    importer.request.stages = List.copyOf(stages);
    importer.request.count =
        count.getSelectedIndex() > 0 ? String.valueOf(count.getSelectedItem()) : null;
  }
}
