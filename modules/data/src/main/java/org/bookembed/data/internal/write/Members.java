package org.bookembed.data.internal.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.bookembed.data.internal.model.Weights;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The named values of each node or edge, for formats in which a column may not take a name of the
 * format's own.
 */
final class Members {
  final Rows rows;
  final Map<String, IntFunction<@Nullable Object>> values = new LinkedHashMap<>();

  Members(Rows rows) {
    this.rows = rows;
  }

  Members with(String name, IntFunction<@Nullable Object> value) {
    values.put(name, value);
    return this;
  }

  /** Adds the weights and kinds of edges. */
  Members withWeights(Network network) {
    Attribute weight = rows.byId("weight").orElseThrow();
    if (weight.timing != Attribute.Timing.NONE) {
      with(Weights.OVER_TIME, weight::cell);
    }
    return network.hasKinds()
        ? with("weight", network::weight).with("kind", network::kind)
        : with("weight", network::weight);
  }

  /** Adds the times and the columns, with "_" behind a title that is taken or reserved. */
  Members withColumns(Predicate<String> reserved) {
    for (Attribute column : rows.attributes) {
      if (!column.isProperty || column.id.equals("timeset")) {
        // Under the name of its own column, Gephi would drop the times.
        String title = column.isProperty ? "time interval" : column.title;
        title += reserved.test(title) ? "_" : "";
        while (values.containsKey(title)) {
          title += "_";
        }
        with(
            title,
            row -> column.isProperty ? CellText.notAnInterval(column.cell(row)) : column.cell(row));
      }
    }
    return this;
  }
}
