package org.bookembed.cli.internal.write;

import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.types.TimestampSet;
import org.jspecify.annotations.Nullable;

/** Gephi's text for times and for values over time, for formats that have no time of their own. */
final class TimeText {
  private TimeText() {}

  static String print(Object value, GraphModel model) {
    return value instanceof String
        ? (String) value
        : AttributeUtils.print(value, model.getTimeFormat(), model.getTimeZone());
  }

  /** Two timestamps would be read as an interval, so the second one is written twice. */
  static @Nullable Object notAnInterval(@Nullable Object times, GraphModel model) {
    return times instanceof TimestampSet && ((TimestampSet) times).size() == 2
        ? print(times, model).replaceFirst("(, [^,]*)\\]>$", "$1$1]>")
        : times;
  }
}
