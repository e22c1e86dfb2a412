package org.bookembed.data.internal.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** Our columns. Their ids and types are a promise to stored projects. */
public enum BookColumns {
  PAGE("book_page", false, Integer.class),
  DELETED("book_deleted", false, Boolean.class),
  CROSSINGS("book_crossings", false, Integer.class),
  POSITION("book_position", true, Integer.class),
  TRACK("book_track", true, Integer.class),
  LAYER("book_layer", true, Integer.class),
  ROUTE("book_route", false, String.class),
  CLUSTER("book_cluster", true, String.class),
  /** Only queues have it, so it tells them from a book. */
  NESTINGS("book_nestings", false, Integer.class);

  public final String id;
  public final boolean onNodes;
  private final Class<?> type;

  BookColumns(String id, boolean onNodes, Class<?> type) {
    this.id = id;
    this.onNodes = onNodes;
    this.type = type;
  }

  /** Returns whether a column of this id is one of ours. */
  public static boolean has(String id) {
    return id.equals(PinColumn.ID)
        || id.equals(PinColumn.OF_LAYERS)
        || Arrays.stream(values()).anyMatch(ours -> ours.id.equals(id));
  }

  private Rows rows(Network network) {
    return onNodes ? network.nodes : network.edges;
  }

  /** Returns the column, if it is there and has our type. */
  public Optional<Attribute> in(Network network) {
    return rows(network).byId(id).filter(column -> column.holds(type));
  }

  /** Returns the values of this integer column, with {@code absent} for none. */
  public int[] read(Network network, int absent) {
    Attribute column = in(network).orElse(null);
    return Indices.map(
        rows(network).size,
        row -> {
          Object value = column == null ? null : column.cell(row);
          return value == null ? absent : (Integer) value;
        });
  }

  private Optional<Attribute> ofAnotherType(Network network) {
    return rows(network).byId(id).filter(column -> !column.holds(type));
  }

  /** Throws {@link InputException} if a column of the user's own stands in the way. */
  public void checkFree(Network network) {
    ofAnotherType(network)
        .ifPresent(
            column -> {
              throw new InputException(
                  "The "
                      + (onNodes ? "node" : "edge")
                      + " column "
                      + id
                      + " holds "
                      + column.type.getSimpleName()
                      + " values of your own, where the result needs "
                      + type.getSimpleName()
                      + ". It was not overwritten: rename or remove it and run again.");
            });
  }

  /**
   * Throws {@link InputException} if the column is there, but holds what a book cannot be read
   * from.
   */
  public void checkNumbers(Network network) {
    ofAnotherType(network)
        .ifPresent(
            column -> {
              throw new InputException(
                  "The column "
                      + id
                      + " must hold "
                      + (type == Boolean.class ? "true or false" : "whole numbers")
                      + ", but has "
                      + Words.examples(
                          IntStream.range(0, rows(network).size)
                              .mapToObj(column::text)
                              .filter(
                                  text ->
                                      !text.isEmpty()
                                          && !text.matches(
                                              type == Boolean.class
                                                  ? "(?i)true|false"
                                                  : "-?\\d{1,9}"))
                              .distinct()
                              .limit(3)
                              .collect(Collectors.toList()))
                      + " as "
                      + column.type.getSimpleName()
                      + ".");
            });
  }

  /** Returns the network with the i-th value in the i-th of these rows, and none in the others. */
  public Network write(Network network, int[] rows, IntFunction<@Nullable Object> value) {
    checkFree(network);
    @Nullable Object[] cells = new Object[rows(network).size];
    for (int i = 0; i < rows.length; i++) {
      cells[rows[i]] = value.apply(i);
    }
    Rows next =
        rows(network).with(new Attribute(id, id, type, Attribute.Timing.NONE, false, null, cells));
    return onNodes ? network.with(next, network.edges) : network.with(network.nodes, next);
  }
}
