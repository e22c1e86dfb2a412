package org.bookembed.plugin.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Solution;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;

/** The five result columns. Their ids and types are a promise to stored projects. */
public enum BookColumns {
  PAGE("book_page", false, Integer.class),
  DELETED("book_deleted", false, Boolean.class),
  CROSSINGS("book_crossings", false, Integer.class),
  POSITION("book_position", true, Integer.class),
  TRACK("book_track", true, Integer.class);

  /** Filters work without an index too, and filling one takes seconds on a larger graph. */
  private static final int MOST_INDEXED = 100_000;

  public final String id;
  private final boolean onNodes;
  private final Class<?> type;

  BookColumns(String id, boolean onNodes, Class<?> type) {
    this.id = id;
    this.onNodes = onNodes;
    this.type = type;
  }

  private Table table(GraphModel model) {
    return onNodes ? model.getNodeTable() : model.getEdgeTable();
  }

  /** Returns the column, if it is there and has our type. */
  public Optional<Column> in(GraphModel model) {
    return Optional.ofNullable(table(model).getColumn(id))
        .filter(column -> column.getTypeClass().equals(type));
  }

  /** Returns a reader of this integer column that gives {@code absent} for no value. */
  public ToIntFunction<Element> reader(GraphModel model, int absent) {
    Optional<Column> column = in(model);
    return element -> column.map(c -> (Integer) element.getAttribute(c)).orElse(absent);
  }

  /** Returns the type of our column with this id, if there is one. */
  public static Optional<Class<?>> typeOf(String id) {
    return Arrays.stream(values())
        .filter(ours -> ours.id.equals(id))
        .findFirst()
        .map(ours -> ours.type);
  }

  private boolean isWrittenFor(Goal goal) {
    return this != TRACK || goal == Goal.TRACKS;
  }

  /** Throws {@link InputException} if a column of the user's own stands in the way. */
  static void checkFree(GraphModel model, Goal goal) {
    for (BookColumns ours : values()) {
      Column column = ours.table(model).getColumn(ours.id);
      if (column != null && ours.in(model).isEmpty() && ours.isWrittenFor(goal)) {
        throw new InputException(
            "The "
                + (ours.onNodes ? "node" : "edge")
                + " column "
                + ours.id
                + " holds "
                + column.getTypeClass().getSimpleName()
                + " values of your own, where the result needs "
                + ours.type.getSimpleName()
                + ". It was not overwritten: rename or remove it and run again.");
      }
    }
  }

  /** Adds the columns that are missing. */
  static void create(GraphModel model, Goal goal, Undo undo) {
    checkFree(model, goal);
    for (BookColumns ours : values()) {
      Table table = ours.table(model);
      if (ours.isWrittenFor(goal) && !table.hasColumn(ours.id)) {
        Column column =
            table.addColumn(
                ours.id,
                ours.id,
                ours.type,
                Origin.DATA,
                null,
                model.getGraph().getEdgeCount() < MOST_INDEXED);
        undo.add(() -> table.removeColumn(column));
      }
    }
  }

  /** Replaces the values of all elements, with null outside the run. Needs the write lock. */
  public static void write(Snapshot snapshot, Solution solution, Undo undo) {
    Graph whole = snapshot.model.getGraph();
    for (BookColumns ours : values()) {
      ours.in(snapshot.model)
          .ifPresent(
              column -> {
                Element[] all =
                    ours.onNodes ? whole.getNodes().toArray() : whole.getEdges().toArray();
                Element[] run = ours.onNodes ? snapshot.nodes : snapshot.edges;
                Object[] old =
                    Arrays.stream(all).map(element -> element.getAttribute(column)).toArray();
                undo.add(
                    () ->
                        IntStream.range(0, all.length)
                            .forEach(i -> all[i].setAttribute(column, old[i])));
                for (int i = 0; i < all.length; i++) {
                  if (old[i] != null) {
                    all[i].setAttribute(column, null);
                  }
                }
                for (int i = 0;
                    i < run.length && ours.isWrittenFor(solution.problem().goal());
                    i++) {
                  run[i].setAttribute(column, ours.value(solution, i));
                }
              });
    }
  }

  private Object value(Solution solution, int i) {
    switch (this) {
      case PAGE:
        return solution.page(i);
      case DELETED:
        return solution.page(i) == 0;
      case CROSSINGS:
        return solution.crossings(i);
      case POSITION:
        return solution.position(i);
      default:
        return solution.track(i);
    }
  }
}
