package org.bookembed.plugin.internal.window;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.solver.Rules;

/** What can be done with the selected nodes and edges, as a menu and as the keys that it shows. */
final class SubjectMenu {
  private static final int MOST_PAGES = 30;
  private static final int PAGES_WITH_KEYS = 9;

  /** One entry. */
  private static final class Command {
    final String text;
    final String key;
    final BooleanSupplier applies;
    final Runnable action;

    Command(String text, String key, BooleanSupplier applies, Runnable action) {
      this.text = text;
      this.key = key;
      this.applies = applies;
      this.action = action;
    }

    JMenuItem item(String shown) {
      JMenuItem item = new JMenuItem();
      item.putClientProperty("html.disable", true);
      item.setText(shown);
      item.setAccelerator(key.isEmpty() ? null : KeyStroke.getKeyStroke(key));
      item.addActionListener(event -> action.run());
      return item;
    }
  }

  private final Supplier<State> state;
  private final Selection selection;
  private final EditQueue edits;
  private final List<Command> commands;

  SubjectMenu(Supplier<State> state, Selection selection, EditQueue edits, WindowHost host) {
    this.state = state;
    this.selection = selection;
    this.edits = edits;
    BooleanSupplier nodes = () -> nodes().length > 0;
    BooleanSupplier edges = this::hasEdgesOnPages;
    commands =
        List.of(
            new Command(
                "Pin here", "SPACE", nodes, () -> edits.apply(seen -> Edit.pinHere(seen, nodes()))),
            new Command(
                "Pin first",
                "HOME",
                nodes,
                () -> edits.apply(seen -> Edit.pinAtEnd(seen, nodes(), true))),
            new Command(
                "Pin last",
                "END",
                nodes,
                () -> edits.apply(seen -> Edit.pinAtEnd(seen, nodes(), false))),
            new Command("One place back", "alt LEFT", () -> nodes().length == 1, () -> nudge(-1)),
            new Command("One place on", "alt RIGHT", () -> nodes().length == 1, () -> nudge(1)),
            new Command("Leave out", "DELETE", edges, () -> pinEdges(Rules.OUT)),
            new Command("Always keep", "K", edges, () -> pinEdges(Rules.KEPT)),
            new Command(
                "Unpin",
                "U",
                this::hasPin,
                () -> edits.apply(seen -> Edit.unpin(seen, nodes(), edges()))),
            new Command(
                "Keep as highlight",
                "H",
                () -> !selection.subjects().isEmpty(),
                () -> {
                  edits.restyle(Map.of(FigureOption.HIGHLIGHT, selection.asHighlight()));
                  selection.set(List.of());
                }),
            new Command(
                "Clear the highlight",
                "shift H",
                () ->
                    state
                        .get()
                        .book
                        .filter(book -> book.spec.has(FigureOption.HIGHLIGHT))
                        .isPresent(),
                () -> edits.restyle(Map.of(FigureOption.HIGHLIGHT, ""))),
            new Command(
                "Show in Data Laboratory",
                "L",
                () -> !selection.subjects().isEmpty(),
                () ->
                    state
                        .get()
                        .graph
                        .ifPresent(
                            graph ->
                                host.showInLaboratory(
                                    nodes.getAsBoolean(),
                                    graph.elements(
                                        nodes.getAsBoolean(),
                                        selection.rows(nodes.getAsBoolean()))))));
  }

  private int[] nodes() {
    return selection.rows(true);
  }

  private int[] edges() {
    return selection.rows(false);
  }

  private boolean hasEdgesOnPages() {
    return edges().length > 0 && state.get().book.filter(book -> book.kind.hasPages()).isPresent();
  }

  private boolean hasPin() {
    return state
        .get()
        .book
        .filter(
            book ->
                selection.subjects().stream()
                    .anyMatch(
                        subject ->
                            subject.node >= 0
                                ? book.nodes.get(subject.node).pinned
                                : subject.edge >= 0 && book.edges.get(subject.edge).pinned))
        .isPresent();
  }

  private void pinEdges(int pin) {
    edits.apply(seen -> Edit.pinEdges(seen, edges(), pin));
  }

  /** Goes to the next place that no other pin holds. */
  private void nudge(int way) {
    List<Book.Vertex> all =
        BookSource.plain(state.get().drawing.orElseThrow()).nodes.stream()
            .filter(v -> state.get().graph.orElseThrow().network.nodes.isVisible(v.row))
            .collect(Collectors.toList());
    int row = nodes()[0];
    Book.Vertex node = all.stream().filter(v -> v.row == row).findFirst().orElseThrow();
    all.stream()
        .filter(v -> v.track == node.track && !v.pinned && way * (v.position - node.position) > 0)
        .min(Comparator.comparingInt(v -> way * v.position))
        .ifPresent(next -> edits.apply(seen -> Edit.place(seen, row, next.position)));
  }

  private Command toPage(int page) {
    return new Command(
        "",
        page <= PAGES_WITH_KEYS ? Integer.toString(page) : "",
        this::hasEdgesOnPages,
        () -> pinEdges(page));
  }

  /** Gives each key with what it does. */
  void forEachKey(BiConsumer<String, Runnable> bind) {
    Stream.concat(
            commands.stream(), IntStream.rangeClosed(1, PAGES_WITH_KEYS).mapToObj(this::toPage))
        .forEach(
            command ->
                bind.accept(
                    command.key,
                    () -> {
                      if (command.applies.getAsBoolean()) {
                        command.action.run();
                      }
                    }));
  }

  /** Returns the menu for the selection, which is empty if that is. */
  JPopupMenu menu() {
    JPopupMenu menu = new JPopupMenu();
    state
        .get()
        .book
        .filter(any -> hasEdgesOnPages())
        .ifPresent(
            book -> {
              int given =
                  state.get().lastRun().map(run -> run.settings.objective().pageLimit).orElse(0);
              int last =
                  given > 0
                      ? given
                      : Math.min(
                              book.pageNames.lastOfFirst - 1,
                              book.pages().isEmpty() ? 0 : book.pages().last())
                          + 1;
              JMenu pages = new JMenu("Move to " + book.kind.noun);
              IntStream.rangeClosed(1, Math.min(last, MOST_PAGES))
                  .forEach(page -> pages.add(toPage(page).item(book.text().title(page))));
              menu.add(pages);
            });
    commands.stream()
        .filter(command -> command.applies.getAsBoolean())
        .forEach(command -> menu.add(command.item(command.text)));
    return menu;
  }
}
