package org.bookembed.picture.internal.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;

/**
 * Chooses what an axis says: bands where many nodes share a value, and round values between them.
 * Nodes are evenly spaced, not their values, so each stretch is as fine as its room allows.
 */
final class Ticks {
  private static final int SHORTEST_BAND = 3;
  private static final int LONGEST_TEXT = 28;

  /** A text over a stretch of positions, which for a tick is a single point. */
  static final class Tick {
    final double from;
    final double to;
    final String text;

    Tick(double from, double to, String text) {
      this.from = from;
      this.to = to;
      this.text = text;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  final List<Tick> chosen = new ArrayList<>();
  private final Scale scale;
  private final ToDoubleFunction<String> width;
  private final double gap;
  private final NavigableMap<Double, Double> taken = new TreeMap<>();

  /** Widths are measured in positions. */
  Ticks(Scale scale, ToDoubleFunction<String> width) {
    this.scale = scale;
    this.width = width;
    gap = width.applyAsDouble("m");
    List<Tick> runs = runs();
    int[] known = Indices.where(scale.number.length, i -> Double.isFinite(scale.number[i]));
    int way = direction(known);
    if (way == 0 && runs.size() > 0.9 * scale.text.length) {
      samples();
    } else if (way == 0 || mostlyInBands(runs)) {
      runs.forEach(run -> band(run, way == 0));
    } else {
      runs.stream().filter(this::isBand).forEach(run -> band(run, false));
      roundValues(known, way);
    }
    chosen.sort(Comparator.comparingDouble(tick -> tick.from));
  }

  /** Returns the stretches of equal values, the longest first. */
  private List<Tick> runs() {
    List<Tick> runs = new ArrayList<>();
    String[] text = scale.text;
    for (int from = 0, to = 1; to <= text.length; to++) {
      if (to == text.length || !text[to].equalsIgnoreCase(text[from])) {
        if (!text[from].isEmpty()) {
          runs.add(new Tick(from + 0.5, to + 0.5, Words.shorten(text[from], LONGEST_TEXT)));
        }
        from = to;
      }
    }
    runs.sort(Comparator.comparingDouble(run -> run.from - run.to));
    return runs;
  }

  /** Returns 1 if the numbers rise, -1 if they fall, and else 0. */
  private int direction(int[] known) {
    int[] ways =
        IntStream.range(1, known.length)
            .map(i -> Double.compare(scale.number[known[i]], scale.number[known[i - 1]]))
            .filter(way -> way != 0)
            .distinct()
            .toArray();
    return ways.length == 1 ? ways[0] : 0;
  }

  private boolean isBand(Tick run) {
    return run.to - run.from >= SHORTEST_BAND && fits(run, run.text);
  }

  private boolean fits(Tick run, String text) {
    return width.applyAsDouble(text) + gap / 2 <= run.to - run.from;
  }

  private boolean mostlyInBands(List<Tick> runs) {
    return runs.stream()
            .filter(run -> run.to - run.from > 1 && fits(run, run.text))
            .mapToDouble(run -> run.to - run.from)
            .sum()
        > 0.6 * scale.text.length;
  }

  private void band(Tick run, boolean mayShorten) {
    String text = run.text;
    for (int length = text.length() - 1; mayShorten && length >= 6 && !fits(run, text); length--) {
      text = Words.shorten(run.text, length);
    }
    boolean named = claim(run.middle(), width.applyAsDouble(text) + gap / 2);
    if (named || run.to - run.from > gap / 2) {
      chosen.add(new Tick(run.from, run.to, named ? text : ""));
    }
  }

  /** Text without ties has no round values, so some nodes stand for the others. */
  private void samples() {
    for (int position = 1; position <= scale.text.length; position++) {
      String text = Words.shorten(scale.at(position), LONGEST_TEXT);
      if (!text.isEmpty() && claim(position, width.applyAsDouble(text) + 2 * gap)) {
        chosen.add(new Tick(position, position, text));
        position += (int) gap;
      }
    }
  }

  private void roundValues(int[] known, int way) {
    NavigableMap<Double, Double> places = new TreeMap<>();
    for (int i : known) {
      places.merge(scale.number[i], i + 1.0, way > 0 ? Math::min : Math::max);
    }
    double low = places.firstKey();
    double high = places.lastKey();
    List<Rounding> levels = new ArrayList<>();
    int used = 0;
    for (Rounding level :
        scale.dates
            ? Rounding.ofDates()
            : Rounding.ofNumbers(Math.max(Math.abs(low), Math.abs(high)))) {
      int before = chosen.size();
      values(places, level).forEach(value -> offer(places, level, value));
      levels.add(level);
      used = chosen.size() > before ? levels.size() : used;
      if (places.keySet().stream().allMatch(x -> level.ceiling.applyAsDouble(x) == x)) {
        break;
      }
    }
    // Where values thin out, no roundness has room throughout; single ones fill the long gaps.
    for (Rounding level : levels.subList(0, used)) {
      values(places, level)
          .forEach(value -> put(place(places, value), level.label.apply(value), 4 * gap));
    }
  }

  private static DoubleStream values(NavigableMap<Double, Double> places, Rounding level) {
    return places.keySet().stream()
        .mapToDouble(level.ceiling::applyAsDouble)
        .filter(value -> value <= places.lastKey())
        .distinct();
  }

  private void put(double place, String text, double margin) {
    if (claim(place, width.applyAsDouble(text) + margin)) {
      chosen.add(new Tick(place, place, text));
    }
  }

  /** Takes a round value only where its neighbours of the same roundness would have room too. */
  private void offer(NavigableMap<Double, Double> places, Rounding level, double value) {
    double before = Math.max(places.firstKey(), value - level.step);
    double after = Math.min(places.lastKey(), value + level.step);
    double room =
        Math.abs(place(places, after) - place(places, before)) * level.step / (after - before);
    if (room > 2 * gap) {
      String text = level.label.apply(value);
      if (room >= width.applyAsDouble(text) + 0.8 * gap) {
        put(place(places, value), text, 0.8 * gap);
      }
    }
  }

  /** A value that no node has lies just before the first node that is past it. */
  private static double place(NavigableMap<Double, Double> places, double value) {
    Map.Entry<Double, Double> next =
        Objects.requireNonNullElse(places.ceilingEntry(value), places.lastEntry());
    Map.Entry<Double, Double> last = Objects.requireNonNullElse(places.floorEntry(value), next);
    return next.getKey().equals(last.getKey())
        ? next.getValue()
        : next.getValue()
            - Math.signum(next.getValue() - last.getValue())
                * (next.getKey() - value)
                / (next.getKey() - last.getKey());
  }

  private boolean claim(double middle, double length) {
    Map.Entry<Double, Double> before = taken.lowerEntry(middle + length / 2);
    boolean free = before == null || before.getValue() <= middle - length / 2;
    if (free) {
      taken.put(middle - length / 2, middle + length / 2);
    }
    return free;
  }
}
