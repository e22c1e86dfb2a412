package org.bookembed.picture.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Ruler;
import org.bookembed.picture.internal.model.Scale;

/**
 * Chooses what an axis says. An even line shows only values that its nodes have: bands where many
 * share one, and else the roundest that have room. A line to scale shows round values where they
 * lie.
 */
final class Ticks {
  /** The distance between two rows of names, in their size. */
  static final double ROW = 1.2;

  private static final int SHORTEST_BAND = 3;
  private static final int LONGEST_TEXT = 28;

  /** A text over a stretch of slots, which for a tick is a single point. */
  static final class Tick {
    final double from;
    final double to;
    final String text;

    /** 1 for a name that had no room beside its neighbours, else 0. */
    final int row;

    Tick(double from, double to, String text, int row) {
      this.from = from;
      this.to = to;
      this.text = text;
      this.row = row;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  final List<Tick> chosen = new ArrayList<>();
  private final Scale scale;
  private final int longest;
  private final int rows;
  private final ToDoubleFunction<String> width;
  private final double gap;
  private final List<NavigableMap<Double, Double>> taken =
      List.of(new TreeMap<>(), new TreeMap<>());

  /** Widths are measured in slots. Names of groups may take up to two rows. */
  Ticks(
      Scale scale,
      Optional<Ruler> ruler,
      boolean inFull,
      int rows,
      ToDoubleFunction<String> width) {
    this.rows = rows;
    this.scale = scale;
    this.width = width;
    longest = inFull ? Integer.MAX_VALUE : LONGEST_TEXT;
    gap = width.applyAsDouble("m");
    List<Tick> runs = runs();
    boolean ordered = scale.direction() != 0;
    if (ruler.isPresent()) {
      toScale(ruler.get());
    } else if (!ordered && runs.size() > 0.9 * scale.text.length) {
      samples(runs);
    } else if (!ordered || mostlyInBands(runs)) {
      runs.forEach(run -> band(run, !ordered));
    } else {
      runs.stream().filter(this::isBand).forEach(run -> band(run, false));
      roundValues(runs);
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
          runs.add(new Tick(from + 0.5, to + 0.5, Words.shorten(text[from], longest), 0));
        }
        from = to;
      }
    }
    runs.sort(Comparator.comparingDouble(run -> run.from - run.to));
    return runs;
  }

  private boolean isBand(Tick run) {
    return run.to - run.from >= SHORTEST_BAND && fits(run);
  }

  private boolean fits(Tick run) {
    return width.applyAsDouble(run.text) + gap / 2 <= run.to - run.from;
  }

  private boolean mostlyInBands(List<Tick> runs) {
    return runs.stream()
            .filter(run -> run.to - run.from > 1 && fits(run))
            .mapToDouble(run -> run.to - run.from)
            .sum()
        > 0.6 * scale.text.length;
  }

  /** The name of a group may go to a second row, and is cut only if it has no room there either. */
  private void band(Tick run, boolean isName) {
    for (String text :
        isName && longest == LONGEST_TEXT
            ? List.of(run.text, Words.shorten(run.text, 9))
            : List.of(run.text)) {
      for (int row = 0; row < (isName ? rows : 1); row++) {
        if ((text.equals(run.text) || chosen.stream().noneMatch(other -> other.text.equals(text)))
            && claim(row, run.middle(), width.applyAsDouble(text) + gap / 2)) {
          chosen.add(new Tick(run.from, run.to, text, row));
          return;
        }
      }
    }
    if (run.to - run.from > gap / 2) {
      chosen.add(new Tick(run.from, run.to, "", 0));
    }
  }

  /** Lets some nodes stand for the others, wherever a long stretch is still bare. */
  private void samples(List<Tick> runs) {
    double next = 0;
    for (Tick run : inOrder(runs)) {
      if (run.middle() >= next) {
        put(run.middle(), run.text, 2.5 * gap);
        next = run.middle() + gap / 4;
      }
    }
  }

  private static List<Tick> inOrder(List<Tick> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Tick::middle))
        .collect(Collectors.toList());
  }

  private List<TickUnit> roundings() {
    return scale.dates
        ? TickUnit.ofDates()
        : TickUnit.ofNumbers(
            Arrays.stream(scale.number).filter(Double::isFinite).map(Math::abs).max().orElse(0));
  }

  private double number(Tick run) {
    return scale.number[(int) run.from];
  }

  /**
   * A round value is taken only where its neighbours of the same roundness have room too, which
   * keeps the ticks regular.
   */
  private void roundValues(List<Tick> all) {
    List<Tick> runs = inOrder(all);
    runs.removeIf(run -> !Double.isFinite(number(run)));
    for (TickUnit level : roundings()) {
      List<Tick> round =
          runs.stream()
              .filter(run -> level.ceiling.applyAsDouble(number(run)) == number(run))
              .collect(Collectors.toList());
      for (int i = 0; i < round.size(); i++) {
        int before = Math.max(0, i - 1);
        int after = Math.min(round.size() - 1, i + 1);
        double room =
            after == before
                ? Double.MAX_VALUE
                : (round.get(after).middle() - round.get(before).middle()) / (after - before);

        if (room > 2 * gap && room >= width.applyAsDouble(round.get(i).text) + 0.8 * gap) {
          put(round.get(i).middle(), round.get(i).text, 0.8 * gap);
        }
      }
      if (round.size() == runs.size()) {
        break;
      }
    }
    // A stretch is bare only if it is longer than the usual way between the ticks so far. The
    // shortest values fill it.
    double bare = scale.text.length / (chosen.size() < 3 ? 8.0 : Math.min(8.0, chosen.size()));
    runs.sort(Comparator.comparingInt(run -> run.text.length()));
    for (Tick run : runs) {
      Map.Entry<Double, Double> before = taken.get(0).lowerEntry(run.middle() + bare * 0.75);
      if (before == null || before.getValue() < run.middle() - bare * 0.75) {
        put(run.middle(), run.text, gap);
      }
    }
  }

  /** Takes the finest roundness whose values all have room. */
  private void toScale(Ruler ruler) {
    DoubleSummaryStatistics range =
        Arrays.stream(scale.number).filter(Double::isFinite).summaryStatistics();
    List<Tick> best = List.of();
    for (TickUnit level : roundings()) {
      double room =
          Math.abs(ruler.slotOf(range.getMin() + level.step) - ruler.slotOf(range.getMin()));
      if (room < 3 * gap
          || (!scale.dates
              && level.step < 1
              && Arrays.stream(scale.number).noneMatch(x -> Math.abs(x % 1) > 0))) {
        break;
      }
      List<Tick> ticks =
          DoubleStream.iterate(
                  level.ceiling.applyAsDouble(range.getMin()),
                  x -> x <= range.getMax(),
                  x -> level.ceiling.applyAsDouble(x + level.step / 2))
              .limit((long) (scale.text.length / room) + 2)
              .mapToObj(x -> new Tick(ruler.slotOf(x), ruler.slotOf(x), level.label.apply(x), 0))
              .collect(Collectors.toList());
      if (ticks.stream().anyMatch(tick -> width.applyAsDouble(tick.text) + gap > room)) {
        break;
      }
      best = ticks;
    }
    best.forEach(tick -> put(tick.from, tick.text, 0));
    // One tick is no scale.
    for (int i = 0; best.size() < 2 && i < scale.text.length; i++) {
      if (scale.number[i] == range.getMin() || scale.number[i] == range.getMax()) {
        put(ruler.slotOf(scale.number[i]), scale.text[i], gap);
      }
    }
  }

  private void put(double place, String text, double margin) {
    if (claim(0, place, width.applyAsDouble(text) + margin)) {
      chosen.add(new Tick(place, place, text, 0));
    }
  }

  private boolean claim(int row, double middle, double length) {
    Map.Entry<Double, Double> before = taken.get(row).lowerEntry(middle + length / 2);
    boolean free = before == null || before.getValue() <= middle - length / 2;
    if (free) {
      taken.get(row).put(middle - length / 2, middle + length / 2);
    }
    return free;
  }
}
