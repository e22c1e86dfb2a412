package org.bookembed.data.internal.write;

import java.util.List;
import org.bookembed.data.internal.network.Compound;
import org.jspecify.annotations.Nullable;

/** The text of cells, for formats that have no time of their own. */
final class CellText {
  private CellText() {}

  /** Returns a value as XML Schema spells it. */
  static String print(Object value) {
    return value instanceof Double || value instanceof Float
        ? value.toString().replace("Infinity", "INF")
        : value.toString();
  }

  /** Returns the times of a cell, or its values over time. */
  static List<Compound.Spell> spells(@Nullable Object cell) {
    return cell instanceof Compound ? ((Compound) cell).spells : List.of();
  }

  /** Two timestamps would be read as an interval, so the second one is written twice. */
  static @Nullable Object notAnInterval(@Nullable Object times) {
    return spells(times).size() == 2 && spells(times).get(0).moment != null
        ? String.valueOf(times).replaceFirst("(, [^,]*)\\]>$", "$1$1]>")
        : times;
  }
}
