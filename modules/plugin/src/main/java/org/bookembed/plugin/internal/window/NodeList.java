package org.bookembed.plugin.internal.window;

import java.awt.Component;
import java.awt.Font;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;

/**
 * Lists the matches of a search, and the values and neighbours of the selected node. A click or
 * Enter goes to a node.
 */
final class NodeList extends JScrollPane {
  private static final long serialVersionUID = 1;
  private static final int ROWS = 11;

  private final JList<String> list = new JList<>();

  /** The node of each row; -1 for a value and -2 for a heading. */
  private final transient List<Integer> nodes = new ArrayList<>();

  private boolean waiting;

  NodeList(IntConsumer chosen) {
    super(
        ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
        ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    setViewportView(list);
    setVisible(false);
    list.setVisibleRowCount(ROWS);
    list.setPrototypeCellValue("Thermal generation: 840");
    list.getAccessibleContext().setAccessibleName("Matches and neighbours");
    DefaultListCellRenderer cell = new DefaultListCellRenderer();
    cell.putClientProperty("html.disable", true);
    list.setCellRenderer(
        (own, text, index, selected, focused) -> {
          int node = index >= 0 && index < nodes.size() ? nodes.get(index) : -1;
          cell.getListCellRendererComponent(
              own, node >= 0 ? "› " + text : text, index, selected && node >= 0, focused);
          cell.setFont(own.getFont().deriveFont(node == -2 ? Font.BOLD : Font.PLAIN));
          cell.setToolTipText(" " + text);
          return cell;
        });
    Runnable go =
        () ->
            IntStream.of(list.getSelectedIndex())
                .filter(row -> row >= 0)
                .map(nodes::get)
                .filter(node -> node >= 0)
                .forEach(chosen);
    list.registerKeyboardAction(
        event -> go.run(), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_FOCUSED);
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            go.run();
          }
        });
  }

  /**
   * This list comes and goes only once the mouse has let go, so that the picture does not shift
   * under a drag.
   */
  void waitForDragsIn(Component picture) {
    picture.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            waiting = !event.isPopupTrigger();
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            waiting = false;
            takeRoom();
          }
        });
  }

  private void takeRoom() {
    if (!waiting) {
      setVisible(!nodes.isEmpty());
      Optional.ofNullable(getParent()).ifPresent(Component::revalidate);
    }
  }

  void show(Optional<Book> shown, Set<Subject> selected, int[] matches) {
    List<String> rows = new ArrayList<>();
    nodes.clear();
    shown.ifPresent(
        book -> {
          BiConsumer<String, Integer> add =
              (text, node) -> {
                rows.add(text);
                nodes.add(node);
              };
          BiConsumer<String, int[]> links =
              (title, some) -> {
                add.accept(title, -2);
                Arrays.stream(some)
                    .forEach(v -> add.accept(book.text().describe(book.nodes.get(v)), v));
              };

          selected.stream()
              .filter(
                  subject ->
                      selected.size() == 1 && subject.node >= 0 && subject.node < book.nodes.size())
              .forEach(
                  subject -> {
                    Book.Vertex node = book.nodes.get(subject.node);
                    add.accept(Words.shorten(node.label, 80), -2);
                    book.spine
                        .scale
                        .filter(scale -> node.track == 0)
                        .ifPresent(
                            scale ->
                                add.accept(
                                    Words.shorten(scale.title + ": " + scale.at(node.position), 80),
                                    -1));
                    book.aesthetics.details.apply(subject).stream()
                        .filter(value -> !rows.contains(value))
                        .forEach(value -> add.accept(value, -1));
                    book.text()
                        .sides(subject.node, new Focus(book, subject).edges)
                        .forEach(
                            (side, edges) -> {
                              add.accept(side, -2);
                              Arrays.stream(edges)
                                  .forEach(
                                      e ->
                                          add.accept(
                                              book.text().neighbour(subject.node, e),
                                              book.text().other(subject.node, e)));
                            });
                  });
          if (matches.length > 1) {
            links.accept(Words.number(matches.length) + " matches", matches);
          }
        });
    list.setListData(rows.toArray(new String[0]));
    takeRoom();
  }

  /** Otherwise the window would not make room when this is shown. */
  @Override
  public boolean isValidateRoot() {
    return false;
  }
}
