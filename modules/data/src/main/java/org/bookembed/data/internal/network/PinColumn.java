package org.bookembed.data.internal.network;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.order.Missing;
import org.jspecify.annotations.Nullable;

/**
 * The column {@code book_pin} of the nodes or the edges. It is the user's, so it may have any type
 * in which whole numbers can be written.
 */
public final class PinColumn {
  public static final String ID = "book_pin";

  /** The node column with the layer that a node is pinned to. */
  public static final String OF_LAYERS = "book_pin_layer";

  /** Stands for an empty cell. */
  public static final int NONE = Integer.MIN_VALUE;

  private PinColumn() {}

  /** Returns whether the row has a pin, readable or not. */
  public static IntPredicate filled(Rows rows) {
    Optional<Attribute> column = rows.lookUp(ID);
    return row -> column.isPresent() && !text(column.get(), row).isEmpty();
  }

  private static String text(Attribute column, int row) {
    String text = Rows.canonical(column.text(row)).replace('−', '-');
    return Missing.isNoNumber(text) ? "" : text;
  }

  /**
   * Returns the pins of some rows, or throws {@link InputException} with the name of one that is no
   * whole number.
   */
  public static int[] read(Rows rows, int[] chosen, IntFunction<String> name) {
    Optional<Attribute> column = rows.lookUp(ID);
    return Arrays.stream(chosen)
        .map(
            row -> {
              String text = column.isEmpty() ? "" : text(column.get(), row);
              if (!text.isEmpty() && !text.matches("[+-]?\\d{1,9}([.,]0*)?")) {
                throw new InputException(
                    "The "
                        + ID
                        + " of "
                        + name.apply(row)
                        + " is "
                        + Words.quote(text)
                        + ", which is not a whole number of up to nine digits.");
              }
              return text.isEmpty() ? NONE : Integer.parseInt(text.replaceFirst("[.,].*", ""));
            })
        .toArray();
  }

  /** Returns for each node the layer that it is pinned to, or 0. */
  public static int[] layers(Network network) {
    Optional<Attribute> column = network.nodes.lookUp(OF_LAYERS);
    return Indices.map(
        network.nodes.size,
        v ->
            column
                .map(cells -> Words.value(cells.value(v)))
                .filter(text -> text.matches("\\d{1,6}"))
                .map(Integer::valueOf)
                .orElse(0));
  }

  /**
   * Returns the rows with some pins of a column set, or cleared by {@link #NONE}. It is added only
   * if one is set.
   */
  public static Rows with(Rows rows, String id, Map<Integer, Integer> pins) {
    Optional<Attribute> old = rows.lookUp(id);
    if (pins.isEmpty() || (old.isEmpty() && pins.values().stream().allMatch(pin -> pin == NONE))) {
      return rows;
    }
    Class<?> type = old.isEmpty() ? Integer.class : old.get().type;
    if (old.filter(
            column ->
                Stream.of(Integer.class, Long.class, Float.class, Double.class, String.class)
                    .noneMatch(column::holds))
        .isPresent()) {
      throw new InputException(
          "The column " + id + " cannot take pins. Remove it, or make it a column of integers.");
    }
    @Nullable Object[] cells = new Object[rows.size];
    old.ifPresent(column -> Arrays.setAll(cells, column::cell));
    pins.forEach(
        (row, pin) -> cells[row] = pin == NONE ? null : Typing.parse(pin.toString(), type));
    return rows.with(
        new Attribute(
            old.map(column -> column.id).orElse(id),
            id,
            type,
            Attribute.Timing.NONE,
            false,
            null,
            cells));
  }

  /** Returns the titles that may have been meant for this column, if it is not there. */
  public static Stream<String> lookalikes(Rows rows) {
    return rows.attributes.stream()
        .map(column -> column.title)
        .filter(title -> title.matches("(?i)book[\\W_]*pins?") && rows.lookUp(ID).isEmpty());
  }
}
