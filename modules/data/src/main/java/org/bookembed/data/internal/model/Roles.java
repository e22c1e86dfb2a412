package org.bookembed.data.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** Takes the columns that are by their titles a label, an id, a direction, a kind or a time. */
final class Roles {
  /** Gephi keeps a table of its own for each kind of edge, so a column of many values stays one. */
  private static final int MOST_KINDS = 1000;

  private final Dataset dataset;

  Roles(Dataset dataset) {
    this.dataset = dataset;
  }

  void assign() {
    Elements nodes = dataset.nodes;
    Elements edges = dataset.edges;
    for (Elements rows : List.of(nodes, edges)) {
      rows.titled("label", "edge label").ifPresent(field -> move(rows, field, rows.labels));
      rows.titled("timeset", "time interval", "interval", "timestamps")
          .ifPresent(field -> existence(rows, field));
      for (int row = 0; row < rows.size(); row++) {
        if (!rows.existence.spans(row).isEmpty()) {
          rows.existence.replaceSpans(row, Times.disjoint(rows.existence.spans(row), span -> {}));
        }
      }
    }
    if (nodes.labels.cells().findAny().isEmpty()) {
      nodes
          .titled("name", "shared name")
          .ifPresent(
              field ->
                  IntStream.range(0, nodes.size())
                      .forEach(row -> nodes.labels.set(row, field.text(row))));
    }
    edges
        .titled("kind")
        .filter(field -> field.distinctTexts() <= MOST_KINDS)
        .ifPresent(field -> move(edges, field, edges.kinds));
    positions(nodes);
    edgeIds(edges);
    if (dataset.isMixed()) {
      separateDirections(edges);
    }
  }

  /** Gephi cannot hold a directed and an undirected edge of one kind between the same nodes. */
  private void separateDirections(Elements edges) {
    IntFunction<List<Object>> place =
        e ->
            List.of(
                Math.min(dataset.source(e), dataset.target(e)),
                Math.max(dataset.source(e), dataset.target(e)),
                Objects.toString(edges.kinds.text(e), ""));
    Set<List<Object>> arcs =
        IntStream.range(0, edges.size())
            .filter(dataset::isDirected)
            .mapToObj(place)
            .collect(Collectors.toSet());
    for (int e = 0; e < edges.size(); e++) {
      while (!dataset.isDirected(e) && arcs.contains(place.apply(e))) {
        edges.kinds.set(e, (Objects.toString(edges.kinds.text(e), "") + " undirected").strip());
        dataset.warnings.add(
            "An undirected edge beside a directed one gets the Kind \"undirected\", so that Gephi"
                + " can hold both.");
      }
    }
  }

  /** Moves a field into one of the format's own, unless the two disagree somewhere. */
  private static void move(Elements rows, Field field, Field own) {
    if (!field.timed
        && IntStream.range(0, rows.size())
            .allMatch(
                row ->
                    own.text(row) == null
                        || field.text(row) == null
                        || Objects.equals(own.text(row), field.text(row)))) {
      IntStream.range(0, rows.size())
          .filter(row -> own.text(row) == null)
          .forEach(row -> own.set(row, field.textOrDefault(row)));
      rows.remove(field);
    }
  }

  private void existence(Elements rows, Field field) {
    if (field.timed || !field.texts().allMatch(Times::isSet)) {
      return;
    }
    Map<Integer, List<Span>> read = new HashMap<>();
    try {
      boolean moments =
          field.title.equalsIgnoreCase("timestamps")
              || field
                  .texts()
                  .flatMap(text -> Brackets.groups(text).stream())
                  .anyMatch(group -> group.size() != 2);
      IntStream.range(0, rows.size())
          .forEach(
              row ->
                  Optional.ofNullable(field.textOrDefault(row))
                      .ifPresent(text -> read.put(row, dataset.times.set(text, moments))));
    } catch (InputException e) {
      dataset.warnings.add(
          "The column "
              + Words.quote(field.title)
              + " is kept as text, not as time, since "
              + e.getMessage()
              + ".");
      return;
    }
    read.forEach((row, spans) -> spans.forEach(span -> rows.add(rows.existence, row, span)));
    rows.remove(field);
  }

  /** Columns x and y stay columns, and also place the nodes that have no place yet. */
  private static void positions(Elements nodes) {
    nodes
        .titled("graphics.x", "x")
        .ifPresent(
            field -> place(nodes, field, (viz, x) -> viz.x = Float.isNaN(viz.x) ? x : viz.x));
    nodes
        .titled("graphics.y", "y")
        .ifPresent(
            field -> place(nodes, field, (viz, y) -> viz.y = Float.isNaN(viz.y) ? y : viz.y));
  }

  private static void place(Elements nodes, Field field, BiConsumer<Elements.Viz, Float> set) {
    IntStream.range(0, nodes.size())
        .forEach(row -> set.accept(nodes.viz(row), Typing.coordinate(field.text(row))));
  }

  /** Gephi needs an id for each edge, and no two alike. Repeated ones are kept in a column. */
  private void edgeIds(Elements edges) {
    Set<String> named = edges.ids.cells().collect(Collectors.toSet());
    Set<String> used = new HashSet<>();
    Optional<Field> original =
        Optional.of(named)
            .filter(ids -> ids.size() < edges.ids.cells().count())
            .map(ids -> edges.field("id in file"));
    original.ifPresent(
        field ->
            dataset.warnings.add(
                "Edge ids are repeated, so some edges get new ones; the column \"id in file\" has"
                    + " the old ones."));
    for (int row = 0; row < edges.size(); row++) {
      String id = edges.ids.text(row);
      if (original.isPresent()) {
        original.get().set(row, id);
      }
      if (id == null || (original.isPresent() && !used.add(id))) {
        String fresh = Integer.toString(row);
        while (named.contains(fresh)) {
          fresh += "_";
        }
        edges.ids.set(row, fresh);
      }
    }
  }
}
