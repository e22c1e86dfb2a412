package org.bookembed.picture.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.model.Ruler;

/**
 * Places labels along a line, in the order of their anchors. Each is taken only if it and all
 * earlier ones can stay near their anchors; in the end they are spread with the least squared
 * shift.
 */
final class LabelRow {
  /** One label, with the first place that its middle can have. */
  private static final class Entry {
    final double anchor;
    final double width;
    final double shift;
    double earliest;

    Entry(double anchor, double width, double shift) {
      this.anchor = anchor;
      this.width = width;
      this.shift = shift;
    }
  }

  private static final double SLACK = 1e-9;

  private final NavigableMap<Double, Entry> entries = new TreeMap<>();
  private final double start;
  private final double end;

  LabelRow(double start, double end) {
    this.start = start;
    this.end = end;
  }

  private double latest(Entry entry) {
    return Math.min(end - entry.width / 2, entry.anchor + entry.shift);
  }

  /**
   * Adds a label that may lie up to a shift from its anchor, or widens the one there, and returns
   * whether it had room.
   */
  boolean add(double anchor, double width, double shift) {
    if (!hasRoom(anchor, width, shift)) {
      return false;
    }
    Entry added = entry(anchor, width, shift);
    push(added, true);
    entries.put(anchor, added);
    return true;
  }

  boolean hasRoom(double anchor, double width, double shift) {
    Entry tried = entry(anchor, width, shift);
    return tried.earliest <= latest(tried) + SLACK && push(tried, false);
  }

  private Entry entry(double anchor, double width, double shift) {
    Entry entry = new Entry(anchor, width, shift);
    Map.Entry<Double, Entry> before = entries.lowerEntry(anchor);
    double free = before == null ? start : before.getValue().earliest + before.getValue().width / 2;
    entry.earliest = Math.max(anchor - shift, free + width / 2);
    return entry;
  }

  /** Returns whether the labels after one can make room for it, and moves them if asked. */
  private boolean push(Entry added, boolean move) {
    double free = added.earliest + added.width / 2;
    for (Entry next : entries.tailMap(added.anchor, false).values()) {
      double middle = free + next.width / 2;
      if (middle <= next.earliest + SLACK) {
        break;
      }
      if (middle > latest(next) + SLACK) {
        return false;
      }
      next.earliest = move ? middle : next.earliest;
      free = middle + next.width / 2;
    }
    return true;
  }

  /** Returns the middle of each label by its anchor. */
  Map<Double, Double> places() {
    List<Entry> all = new ArrayList<>(entries.values());
    double[] packed = new double[all.size()];
    for (int i = 1; i < packed.length; i++) {
      packed[i] = packed[i - 1] + (all.get(i - 1).width + all.get(i).width) / 2;
    }
    double[] spread =
        Ruler.spread(
            IntStream.range(0, packed.length)
                .mapToDouble(i -> all.get(i).anchor - packed[i])
                .toArray(),
            0);
    Map<Double, Double> places = new HashMap<>();
    double last = Double.POSITIVE_INFINITY;
    for (int i = packed.length - 1; i >= 0; i--) {
      Entry entry = all.get(i);
      last = Math.min(last, latest(entry) - packed[i]);
      places.put(entry.anchor, Math.max(entry.earliest, packed[i] + Math.min(last, spread[i])));
    }
    return places;
  }
}
