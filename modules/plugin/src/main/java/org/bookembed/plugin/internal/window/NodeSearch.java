package org.bookembed.plugin.internal.window;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.order.NaturalText;
import org.bookembed.picture.internal.model.Book;

/** Finds nodes by their labels as the user types, without regard to case and accents. */
final class NodeSearch implements DocumentListener {
  private final LatestJobRunner thread = new LatestJobRunner();
  private final JTextField field;
  private final Supplier<Optional<Book>> book;
  private final BiConsumer<int[], Integer> found;
  private int match;

  private NodeSearch(
      JTextField field, Supplier<Optional<Book>> book, BiConsumer<int[], Integer> found) {
    this.field = field;
    this.book = book;
    this.found = found;
  }

  /**
   * Adds the field to the tools. Calls back on the UI thread with all matches, and with the one to
   * go to or -1.
   */
  static void attach(
      Tools tools,
      JTextField field,
      Supplier<Optional<Book>> book,
      BiConsumer<int[], Integer> found) {
    JLabel label = new JLabel("Find ");
    label.setLabelFor(field);
    field.setToolTipText(
        "Selects a node by its name, its number or its group. Enter finds the next match.");
    field.getAccessibleContext().setAccessibleName("Find a node");
    field.setMaximumSize(field.getPreferredSize());
    tools.add(label);
    tools.add(field);
    NodeSearch search = new NodeSearch(field, book, found);
    field.getDocument().addDocumentListener(search);
    field.addActionListener(enter -> search.find(search.match + 1));
  }

  /**
   * Returns the nodes whose labels hold the text, or whose value in the order it is: equal labels
   * first, then those that begin so.
   */
  static int[] matches(Book book, String text) {
    String wanted = NaturalText.fold(text.strip());
    int[] rank =
        book.nodes.stream()
            .mapToInt(
                node -> {
                  String label = NaturalText.fold(node.label);
                  String value =
                      NaturalText.fold(
                          book.spine
                              .scale
                              .filter(any -> node.track == 0)
                              .map(scale -> scale.at(node.position))
                              .orElse(""));
                  return label.equals(wanted)
                      ? 0
                      : label.startsWith(wanted)
                              || wanted.equals(value)
                              || wanted.equals(label + value)
                          ? 1
                          : label.contains(wanted) ? 2 : 3;
                })
            .toArray();
    return Arrays.stream(Indices.sorted(rank.length, node -> rank[node]))
        .filter(node -> rank[node] < 3 && !wanted.isEmpty())
        .toArray();
  }

  private void find(int number) {
    match = number;
    String text = field.getText();
    Optional<Book> searched = book.get();
    thread.submit(
        true,
        overtaken -> {
          int[] nodes = searched.map(shown -> matches(shown, text)).orElse(new int[0]);
          SwingUtilities.invokeLater(
              () -> {
                if (searched.equals(book.get())) {
                  found.accept(nodes, nodes.length == 0 ? -1 : nodes[number % nodes.length]);
                }
              });
        });
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    find(0);
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    find(0);
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}
}
