package org.bookembed.graph.internal.gate;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be written: a column, the places of nodes, the colours of edges, or a note.
 * Its methods need the locks of the {@link Gate}.
 */
final class GraphProperty {
  /** What the values belong to. */
  enum Kind {
    NODE_COLUMN,
    EDGE_COLUMN,
    PLACE,
    EDGE_COLOR,
    NOTE
  }

  /** Filters work without an index too, and filling one takes seconds on a larger graph. */
  private static final int MOST_INDEXED = 100_000;

  final Kind kind;
  final String id;
  private final Class<?> type;

  GraphProperty(Kind kind, String id, Class<?> type) {
    this.kind = kind;
    this.id = id;
    this.type = type;
  }

  boolean isColumn() {
    return kind == Kind.NODE_COLUMN || kind == Kind.EDGE_COLUMN;
  }

  private Table table(GraphModel model) {
    return kind == Kind.NODE_COLUMN ? model.getNodeTable() : model.getEdgeTable();
  }

  /** Returns whether the graph has it, with the right type. */
  boolean isIn(GraphModel model) {
    return !isColumn()
        || (table(model).hasColumn(id) && table(model).getColumn(id).getTypeClass() == type);
  }

  /** Adds the column unless its id is taken, and returns whether it did. */
  boolean create(GraphModel model) {
    boolean missing = isColumn() && !table(model).hasColumn(id);
    if (missing) {
      table(model)
          .addColumn(
              id, id, type, Origin.DATA, null, model.getGraph().getEdgeCount() < MOST_INDEXED);
    }
    return missing;
  }

  /** Removes the column unless somebody has a value in it. */
  void removeIfEmpty(GraphModel model) {
    Graph graph = model.getGraph();
    if (isIn(model)
        && Arrays.stream(
                kind == Kind.NODE_COLUMN ? graph.getNodes().toArray() : graph.getEdges().toArray())
            .allMatch(element -> element.getAttribute(id) == null)) {
      table(model).removeColumn(id);
    }
  }

  /** Returns whether an owner is still part of the graph. */
  static boolean isAlive(Object owner) {
    return !(owner instanceof Element) || ((Element) owner).getStoreId() >= 0;
  }

  /**
   * Returns the reader of the values. A place is a list of x, y and z; the owner of a note is the
   * graph.
   */
  Function<Object, @Nullable Object> reader(GraphModel model) {
    switch (kind) {
      case PLACE:
        return owner -> List.of(((Node) owner).x(), ((Node) owner).y(), ((Node) owner).z());
      case EDGE_COLOR:
        return owner -> ((Edge) owner).getRGBA();
      case NOTE:
        return owner -> model.getGraph().getAttribute(id);
      default:
        Column column = table(model).getColumn(id);
        return owner -> ((Element) owner).getAttribute(column);
    }
  }

  BiConsumer<Object, @Nullable Object> writer(GraphModel model) {
    switch (kind) {
      case PLACE:
        return (owner, value) -> {
          List<?> place = (List<?>) Objects.requireNonNull(value);
          ((Node) owner)
              .setPosition((Float) place.get(0), (Float) place.get(1), (Float) place.get(2));
        };
      case EDGE_COLOR:
        return (owner, value) ->
            ((Edge) owner).setColor(new Color((Integer) Objects.requireNonNull(value), true));
      case NOTE:
        return (owner, value) -> {
          if (value == null) {
            model.getGraph().removeAttribute(id);
          } else {
            model.getGraph().setAttribute(id, value);
          }
        };
      default:
        Column column = table(model).getColumn(id);
        return (owner, value) -> ((Element) owner).setAttribute(column, value);
    }
  }
}
