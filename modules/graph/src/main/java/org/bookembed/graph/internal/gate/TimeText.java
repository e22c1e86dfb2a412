package org.bookembed.graph.internal.gate;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.network.Compound;
import org.bookembed.data.internal.network.Network;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/** Spells out Gephi's times for files. */
final class TimeText {
  private TimeText() {}

  static void describe(GraphModel model, Network.Frame frame) {
    frame.timeRepresentation =
        model.getConfiguration().getTimeRepresentation().name().toLowerCase(Locale.ROOT);
    frame.timeZone = TimeZones.id(model);
  }

  /** Takes values over time, or a set of times. */
  static Compound of(GraphModel model, Object cell, @Nullable Object now, int hash) {
    boolean valued = cell instanceof TimeMap;
    Object[] times = valued ? ((TimeMap<?, ?>) cell).toKeysArray() : ((TimeSet<?>) cell).toArray();
    Object[] values = valued ? ((TimeMap<?, ?>) cell).toValuesArray() : new Object[times.length];
    return new Compound(
        now,
        hash,
        TimeZones.print(model, cell),
        IntStream.range(0, times.length)
            .mapToObj(
                i ->
                    times[i] instanceof Interval
                        ? new Compound.Spell(
                            moment(model, ((Interval) times[i]).getLow()),
                            moment(model, ((Interval) times[i]).getHigh()),
                            null,
                            values[i])
                        : new Compound.Spell(
                            null, null, moment(model, (Double) times[i]), values[i]))
            .collect(Collectors.toList()));
  }

  private static @Nullable String moment(GraphModel model, double time) {
    return Double.isInfinite(time) ? null : TimeZones.printMoment(model, time);
  }
}
