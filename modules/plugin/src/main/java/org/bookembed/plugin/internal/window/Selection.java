package org.bookembed.plugin.internal.window;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.SelectionMatcher;

/**
 * The nodes and edges that the user has picked, kept the same as Overview's. It lives on the UI
 * thread.
 */
final class Selection {
  private final Supplier<State> state;
  private final WindowHost host;
  private final Consumer<Set<Subject>> shown;
  private Set<Subject> subjects = Set.of();
  private List<?> inOverview = List.of();
  private boolean sent;

  /** The node that the keys go on from. */
  private int cursor = -1;

  Selection(Supplier<State> state, WindowHost host, Consumer<Set<Subject>> shown) {
    this.state = state;
    this.host = host;
    this.shown = shown;
  }

  Set<Subject> subjects() {
    return subjects;
  }

  /** Returns the rows of the selected nodes, or edges. */
  int[] rows(boolean ofNodes) {
    return state.get().book.stream()
        .flatMapToInt(
            book ->
                subjects.stream()
                    .flatMapToInt(
                        subject ->
                            ofNodes
                                ? Arrays.stream(subject.nodes(book)).map(v -> book.nodes.get(v).row)
                                : IntStream.of(subject.edge)
                                    .filter(e -> e >= 0)
                                    .map(e -> book.edges.get(e).row)))
        .filter(row -> row >= 0)
        .distinct()
        .toArray();
  }

  void set(Collection<Subject> next) {
    Set<Subject> wanted =
        next.stream()
            .filter(subject -> !subject.isNone())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (!wanted.equals(subjects)) {
      adopt(wanted);
      sent = !wanted.isEmpty();
      state
          .get()
          .graph
          .ifPresent(
              graph ->
                  host.select(
                      graph.elements(true, rows(true)), graph.elements(false, rows(false))));
      inOverview = host.selectedNodes();
    }
  }

  private void adopt(Set<Subject> next) {
    subjects = next;
    next.stream().filter(subject -> subject.node >= 0).forEach(subject -> cursor = subject.node);
    shown.accept(next);
  }

  /** Adds a subject, or takes it out again. */
  void toggle(Subject subject) {
    Set<Subject> next = new LinkedHashSet<>(subjects);
    if (!next.remove(subject)) {
      next.add(subject);
    }
    set(next);
  }

  void add(Collection<Subject> more) {
    set(Stream.concat(subjects.stream(), more.stream()).collect(Collectors.toList()));
  }

  /**
   * Lets go when the book no longer has the same elements. Overview is told only if its selection
   * came from here, as it dims everything else for as long as that lasts.
   */
  void forget() {
    if (sent) {
      host.select(new Object[0], new Object[0]);
    }
    sent = false;
    cursor = -1;
    adopt(Set.of());
  }

  /**
   * Takes over what has been selected in Overview since the last look. Its selection also ends when
   * the pointer leaves it, so an empty one is no news.
   */
  void followOverview() {
    List<?> now = host.selectedNodes();
    State present = state.get();
    if (!now.isEmpty()
        && !Set.copyOf(now).equals(Set.copyOf(inOverview))
        && present.book.isPresent()) {
      Set<Integer> rows =
          now.stream()
              .map(present.graph.orElseThrow().rows()::applyAsInt)
              .collect(Collectors.toSet());
      List<Book.Vertex> nodes = present.book.get().nodes;
      if (!rows.equals(Arrays.stream(rows(true)).boxed().collect(Collectors.toSet()))
          && rows(false).length == 0) {
        adopt(
            IntStream.range(0, nodes.size())
                .filter(v -> rows.contains(nodes.get(v).row))
                .mapToObj(Subject::node)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
      }
    }
    inOverview = now;
  }

  /**
   * Goes to the next node along the lines, or the one before, and returns it; -1 if there is none.
   */
  int stepNode(int way, boolean extend) {
    List<Book.Vertex> nodes = state.get().book.map(book -> book.nodes).orElse(List.of());
    if (nodes.isEmpty()) {
      return -1;
    }
    List<Integer> order =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(v -> nodes.get(v).track)
                    .thenComparingInt(v -> nodes.get(v).position))
            .collect(Collectors.toList());
    int next =
        order.get(
            Math.floorMod(
                cursor < 0 ? Math.min(0, way) : order.indexOf(cursor) + way, order.size()));
    if (extend) {
      add(List.of(Subject.node(next)));
    } else {
      set(List.of(Subject.node(next)));
    }
    cursor = next;
    return next;
  }

  /** Goes to the next edge of the node that was selected last. */
  void stepEdge(boolean extend) {
    state
        .get()
        .book
        .filter(book -> cursor >= 0)
        .ifPresent(
            book -> {
              int[] own = new Focus(book, Subject.node(cursor)).edges;
              int last = subjects.stream().mapToInt(subject -> subject.edge).max().orElse(-1);
              IntStream.concat(Arrays.stream(own).filter(e -> e > last), Arrays.stream(own))
                  .findFirst()
                  .ifPresent(
                      e ->
                          set(
                              Stream.concat(
                                      subjects.stream()
                                          .filter(subject -> extend && subject.edge >= 0),
                                      Stream.of(Subject.edge(e)))
                                  .collect(Collectors.toList())));
            });
  }

  /** Returns the selection as the figure's highlight would name it. */
  String asHighlight() {
    Network network = state.get().graph.orElseThrow().network;
    Book book = state.get().book.orElseThrow();
    Optional<Attribute> axis = RunRecord.axis(network).flatMap(network.nodes::lookUp);
    return subjects.stream()
        .flatMap(
            subject ->
                subject.edge >= 0
                    ? IntStream.of(book.edges.get(subject.edge).row)
                        .filter(e -> e >= 0)
                        .mapToObj(e -> SelectionMatcher.OF_EDGES + "id=" + network.edges.id(e))
                    : subject.group >= 0 && axis.isPresent()
                        ? Stream.of(
                            axis.get().id + "=" + book.spine.scale.orElseThrow().at(subject.group))
                        : Arrays.stream(subject.nodes(book))
                            .mapToObj(v -> network.nodes.id(book.nodes.get(v).row).toString()))
        .collect(Collectors.joining("\n"));
  }
}
