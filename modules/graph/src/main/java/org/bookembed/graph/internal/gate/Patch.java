package org.bookembed.graph.internal.gate;

import java.util.List;

/** What a {@link Transaction} changed. It can be taken back and made again, whole each time. */
public final class Patch {
  private final Gate gate;
  private final List<Cells> changes;

  Patch(Gate gate, List<Cells> changes) {
    this.gate = gate;
    this.changes = changes;
  }

  /** Returns the number of values that it holds. */
  public long size() {
    return changes.stream().mapToLong(cells -> cells.touched.cardinality()).sum();
  }

  /**
   * Takes the changes back, or makes them again, unless others have changed those values since and
   * {@code overwrite} is off.
   *
   * @return how many such values stood in the way; 0 if it was done
   */
  public long apply(boolean back, boolean overwrite) {
    return gate.locked(
        true,
        () -> {
          long foreign =
              overwrite
                  ? 0
                  : changes.stream().mapToLong(cells -> cells.foreign(gate.model, back)).sum();
          if (foreign == 0) {
            changes.forEach(cells -> cells.restore(gate.model, back, true));
          }
          return foreign;
        });
  }
}
