package org.bookembed.graph.internal.gate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * The values of one {@link GraphProperty} that were written, with those that they replaced. Needs
 * the locks of the {@link Gate}.
 */
final class Cells {
  final GraphProperty property;
  final BitSet touched = new BitSet();

  /** Whether the column was not there before. */
  boolean created;

  private final Object[] owners;
  private final @Nullable Object[] before;
  private final @Nullable Object[] after;

  Cells(GraphProperty property, Object[] owners) {
    this.property = property;
    this.owners = owners;
    before = new Object[owners.length];
    after = new Object[owners.length];
  }

  /** Writes the rows that are wanted, and those that were written before. */
  void write(GraphModel model, IntPredicate wanted, IntFunction<@Nullable Object> values) {
    created |= property.create(model);
    Function<Object, @Nullable Object> reader = property.reader(model);
    BiConsumer<Object, @Nullable Object> writer = property.writer(model);
    for (int row = 0; row < owners.length; row++) {
      if (touched.get(row) || wanted.test(row)) {
        Object present = reader.apply(owners[row]);
        Object value = values.apply(row);
        if (!Objects.equals(present, value)) {
          before[row] = touched.get(row) ? before[row] : present;
          after[row] = value;
          touched.set(row);
          writer.accept(owners[row], value);
        }
      }
    }
  }

  /** Returns the cells that have changed, without the room for the others. */
  Cells changed() {
    int[] rows = touched.stream().filter(row -> !Objects.equals(before[row], after[row])).toArray();
    Cells few = new Cells(property, Arrays.stream(rows).mapToObj(row -> owners[row]).toArray());
    Arrays.setAll(few.before, i -> before[rows[i]]);
    Arrays.setAll(few.after, i -> after[rows[i]]);
    few.touched.set(0, rows.length);
    few.created = created;
    return few;
  }

  /** Returns how many cells hold neither their old value nor their new one, or are gone. */
  long foreign(GraphModel model, boolean back) {
    if (!property.isIn(model)) {
      return created && !back ? 0 : touched.cardinality();
    }
    Function<Object, @Nullable Object> reader = property.reader(model);
    return touched.stream()
        .filter(row -> !GraphProperty.isAlive(owners[row]) || !isOurs(row, reader))
        .count();
  }

  private boolean isOurs(int row, Function<Object, @Nullable Object> reader) {
    Object present = reader.apply(owners[row]);
    return Objects.equals(present, after[row]) || Objects.equals(present, before[row]);
  }

  /** Puts the old values back, or the new ones again; those of others only if {@code overwrite}. */
  void restore(GraphModel model, boolean back, boolean overwrite) {
    if (overwrite && !(back && created)) {
      property.create(model);
    }
    if (property.isIn(model)) {
      Function<Object, @Nullable Object> reader = property.reader(model);
      BiConsumer<Object, @Nullable Object> writer = property.writer(model);
      touched.stream()
          .filter(row -> GraphProperty.isAlive(owners[row]) && (overwrite || isOurs(row, reader)))
          .forEach(row -> writer.accept(owners[row], back ? before[row] : after[row]));
      if (back && created) {
        property.removeIfEmpty(model);
      }
    }
  }
}
