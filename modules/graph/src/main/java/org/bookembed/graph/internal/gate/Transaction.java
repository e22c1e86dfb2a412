package org.bookembed.graph.internal.gate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.gephi.graph.api.GraphModel;

/**
 * Writes changed copies of one {@link Snapshot} into its graph, each whole or not at all, and can
 * take all of them back. One thread uses it.
 */
public final class Transaction {
  private final Snapshot start;
  private final Predicate<Network> stillFits;
  private final Map<String, Cells> written = new LinkedHashMap<>();

  /**
   * The test gets the graph as it is at each writing, and says whether the answer is still for it.
   */
  public Transaction(Snapshot start, Predicate<Network> stillFits) {
    this.start = start;
    this.stillFits = stillFits;
  }

  /**
   * Writes the columns, edge colours, places and notes in which a copy differs from the snapshot.
   * Throws {@link InputException} if elements came or went, or the test fails; then call {@link
   * #revert}.
   */
  public void write(Network next) {
    start.gate.locked(
        true,
        () -> {
          Snapshot now = new Copier(start.gate, false).copy(true);
          if (!now.hasRowsOf(start) || !stillFits.test(now.network)) {
            throw new InputException(
                "The graph was changed during the run, so nothing was written. Run again.");
          }
          boolean whole = false;
          try {
            writeAll(next);
            whole = true;
          } finally {
            if (!whole) {
              revert();
            }
          }
          return next;
        });
  }

  private void writeAll(Network next) {
    Network base = start.network;
    GraphModel model = start.gate.model;
    columns(GraphProperty.Kind.NODE_COLUMN, base.nodes, next.nodes, start.nodes);
    columns(GraphProperty.Kind.EDGE_COLUMN, base.edges, next.edges, start.edges);
    cells(new GraphProperty(GraphProperty.Kind.EDGE_COLOR, "", Integer.class), start.edges)
        .write(model, e -> next.edges.rgba(e) != base.edges.rgba(e), next.edges::rgba);
    places(next);
    for (String key : next.restated) {
      cells(new GraphProperty(GraphProperty.Kind.NOTE, key, Object.class), new Object[] {key})
          .write(model, only -> true, only -> next.notes.get(key));
    }
  }

  /** Moves the nodes alone, without a look at the rest. This is cheap enough to animate. */
  public void move(Network next) {
    start.gate.locked(true, () -> places(next));
  }

  private Network places(Network next) {
    Network base = start.network;
    cells(new GraphProperty(GraphProperty.Kind.PLACE, "", List.class), start.nodes)
        .write(
            start.gate.model,
            v -> next.x(v) != base.x(v) || next.y(v) != base.y(v) || next.z(v) != base.z(v),
            v -> List.of(next.x(v), next.y(v), next.z(v)));
    return next;
  }

  private void columns(GraphProperty.Kind kind, Rows base, Rows next, Object[] owners) {
    for (Attribute column : next.attributes) {
      if (!base.attributes.contains(column)) {
        GraphProperty property = new GraphProperty(kind, column.id, column.type);
        Cells cells = cells(property, owners);
        cells.created |= property.create(start.gate.model);
        if (!property.isIn(start.gate.model)) {
          throw new InputException(
              "A column "
                  + column.id
                  + " of another type was added during the run, so nothing was written.");
        }
        cells.write(start.gate.model, row -> true, column::cell);
      }
    }
  }

  private Cells cells(GraphProperty property, Object[] owners) {
    return written.computeIfAbsent(property.kind + property.id, key -> new Cells(property, owners));
  }

  /** Takes back everything that was written, but for what others have written over since. */
  public void revert() {
    start.gate.locked(
        true,
        () -> {
          written.values().forEach(cells -> cells.restore(start.gate.model, true, false));
          written.clear();
          return start;
        });
  }

  /** Returns all that was written, as one step to undo. */
  public Patch patch() {
    return new Patch(
        start.gate,
        written.values().stream()
            .map(Cells::changed)
            .filter(cells -> cells.created || !cells.touched.isEmpty())
            .collect(Collectors.toList()));
  }
}
