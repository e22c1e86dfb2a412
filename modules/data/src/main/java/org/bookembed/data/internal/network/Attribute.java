package org.bookembed.data.internal.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of the nodes or the edges. Never changed. */
public final class Attribute {
  /** What a column has to do with time. */
  public enum Timing {
    NONE,
    VALUES_OVER_TIME,
    SET_OF_TIMES
  }

  public final String id;
  public final String title;

  /** The class of a value at one moment. */
  public final Class<?> type;

  public final Timing timing;

  /** Whether every graph has it, as the id and the label. */
  public final boolean isProperty;

  /** The value of new rows. */
  public final @Nullable Object initial;

  private final @Nullable Object[] cells;

  /** Takes over the cells: plain values, {@link Compound}s and nulls. */
  public Attribute(
      String id,
      String title,
      Class<?> type,
      Timing timing,
      boolean isProperty,
      @Nullable Object initial,
      @Nullable Object[] cells) {
    this.id = id;
    this.title = title;
    this.type = type;
    this.timing = timing;
    this.isProperty = isProperty;
    this.initial = initial;
    this.cells = cells;
  }

  /** Returns the whole cell. */
  public @Nullable Object cell(int row) {
    return cells[row];
  }

  /** Returns the value in the time that was visible; a list comes as text. */
  public @Nullable Object value(int row) {
    Object cell = cells[row];
    return cell instanceof Compound ? ((Compound) cell).now : cell;
  }

  /** Returns the value as text, empty if there is none. */
  public String text(int row) {
    return Objects.toString(value(row), "");
  }

  /** Returns whether this is a plain column of the type. */
  public boolean holds(Class<?> wanted) {
    return timing == Timing.NONE && type == wanted;
  }

  boolean hasContentOf(Attribute other) {
    return id.equals(other.id)
        && title.equals(other.title)
        && Arrays.equals(cells, other.cells)
        && IntStream.range(0, cells.length)
            .allMatch(row -> Objects.equals(value(row), other.value(row)));
  }
}
