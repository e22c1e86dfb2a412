package org.bookembed.plugin.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import org.bookembed.graph.internal.gate.Gate;

/** The list of the other workspaces, of which one can be drawn below the spine. */
final class CompareList extends JComboBox<String> {
  private static final long serialVersionUID = 1;
  private static final String NONE = "(nothing)";

  private transient List<Gate> others = List.of();
  private transient List<String> entries = List.of();
  private boolean filling;

  CompareList(Consumer<Optional<Gate>> chosen) {
    setPrototypeDisplayValue("(the graph's own)");
    setToolTipText(
        "Draws the edges of another workspace below the spine, and tells the shared ones apart."
            + " Choose it again after it has changed.");
    addActionListener(
        event -> {
          if (!filling && getSelectedIndex() >= 0 && getSelectedIndex() <= others.size()) {
            chosen.accept(
                getSelectedIndex() == 0
                    ? Optional.empty()
                    : Optional.of(others.get(getSelectedIndex() - 1)));
          }
        });
  }

  /**
   * The graph that is compared stays listed after its workspace is gone. A leading space keeps
   * Swing from reading a name as markup.
   */
  void show(Map<Gate, String> workspaces, State state) {
    String present =
        state
            .book
            .filter(book -> book.pageNames.compares())
            .map(book -> " " + book.pageNames.second)
            .orElse(NONE);
    others =
        workspaces.keySet().stream()
            .filter(gate -> state.graph.filter(graph -> graph.gate.equals(gate)).isEmpty())
            .collect(Collectors.toList());
    List<String> next =
        Stream.concat(Stream.of(NONE), others.stream().map(gate -> " " + workspaces.get(gate)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (!next.contains(present)) {
      next.add(present);
    }
    filling = true;
    if (!next.equals(entries)) {
      entries = next;
      setModel(new DefaultComboBoxModel<>(next.toArray(new String[0])));
    }
    if (!isPopupVisible()) {
      setSelectedItem(present);
    }
    filling = false;
  }
}
