package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.spec.FigureOption;

/** The names of the nodes along one line: which have room, on how many lines each, and where. */
final class NameRow {
  /** The distance between two lines of text, in their size. */
  static final double LINE = 1.06;

  /**
   * What a second line adds to the room of a name, in the size of the text. It includes a gap on
   * either side, without which the two lines would read as two names.
   */
  static final double WRAP = LINE + 0.7;

  /** The length of a leader, in the size of the text. */
  static final double LEADER = 1.1;

  /** So many of the first names may move far to make room for each other. */
  private static final int HUBS = 12;

  /** One name. */
  static final class Name {
    final int node;
    List<String> lines;

    /** The text under it, or nothing. */
    String second;

    /** Where along the line its middle is. */
    double place;

    Name(int node, String text, String second) {
      this.node = node;
      this.second = second;
      lines = List.of(text);
    }
  }

  final Map<Integer, Name> names = new LinkedHashMap<>();
  final Font font;
  final Font secondFont;

  /** Whether the names stand level across their nodes, not along rays from them. */
  final boolean upright;

  private final Book book;
  private final Theme theme;
  private final Emphasis emphasis;

  /** The names that may move, by the places of their nodes. */
  private final NavigableMap<Double, Name> byAnchor = new TreeMap<>();

  private boolean leaders;

  NameRow(Book book, Theme theme, Emphasis emphasis, double size, boolean upright) {
    this.book = book;
    this.theme = theme;
    this.emphasis = emphasis;
    this.upright = upright;
    font = theme.font(size);
    secondFont = theme.font(theme.legible(Names.SECOND_LINE * size));
  }

  double size() {
    return font.getSize2D();
  }

  private Name name(int node) {
    return new Name(node, emphasis.name(node), book.shorten(book.aesthetics.nodeText[node], 24));
  }

  /** Full labels are wrapped only where a printed size asks for it. */
  private boolean isLong(Name name) {
    return (theme.isPrint || !book.spec.has(FigureOption.FULL_LABELS))
        && Fonts.width(name.lines.get(0), font) > theme.nameRoom * size();
  }

  /** Takes all of some names where they are, and wraps those wider than a limit. */
  NameRow all(int[] nodes, IntToDoubleFunction anchor, IntToDoubleFunction widest) {
    for (int node : nodes) {
      Name name = name(node);
      name.place = anchor.applyAsDouble(node);
      name.lines =
          Fonts.width(name.lines.get(0), font) > widest.applyAsDouble(node)
              ? Shortening.twoLines(name.lines.get(0), font)
              : name.lines;
      names.put(node, name);
    }
    return upright ? this : shortened();
  }

  /** Takes the names that have room between two ends, the most important first. */
  NameRow choose(
      int[] nodes, IntToDoubleFunction anchor, double start, double end, boolean crowded) {
    LabelRow row = new LabelRow(start, end);
    double line = LINE * size();
    boolean roomForAll = nodes.length * line <= end - start;
    // Where each name has room beside its node, none may drift towards the next node.
    double near = crowded ? 5 : 0.3;
    // A long name that has room on one line only would be cut, so it waits for the others.
    Deque<Integer> waiting = new ArrayDeque<>();
    Arrays.stream(emphasis.byPriority(nodes)).forEach(waiting::add);
    for (int turn = 0; !waiting.isEmpty(); turn++) {
      int node = waiting.poll();
      boolean leading = names.size() < HUBS || emphasis.nodes.get(node) || emphasis.isForced(node);
      double shift =
          emphasis.isForced(node) ? end - start : line * (roomForAll ? near : leading ? 2 : 0.7);
      double at = anchor.applyAsDouble(node);
      double second = book.aesthetics.nodeText[node].isEmpty() ? 0 : LINE * secondFont.getSize2D();
      if (book.nodes.get(node).label.isBlank() || !row.hasRoom(at, line + second, shift)) {
        continue;
      }
      Name name = name(node);
      if (!roomForAll
          && !leading
          && turn < nodes.length
          && isCut(name.lines)
          && Shortening.twoLines(name.lines.get(0), font).size() == 2
          && !row.hasRoom(at, line + WRAP * size() + second, shift)) {
        waiting.add(node);
        continue;
      }
      row.add(at, line + second, shift);
      names.put(node, name);
      if (!roomForAll) {
        wrap(name, row, at, shift);
      }
    }
    names.values().stream()
        .filter(any -> roomForAll)
        .forEach(name -> wrap(name, row, anchor.applyAsDouble(name.node), near * line));
    Map<Double, Double> places = row.places();
    for (Name name : names.values()) {
      double at = anchor.applyAsDouble(name.node);
      name.place = places.getOrDefault(at, at);
      byAnchor.put(at, name);
      leaders |= crowded || Math.abs(name.place - at) > 0.25 * size();
    }
    return shortened();
  }

  private void wrap(Name name, LabelRow row, double anchor, double shift) {
    List<String> lines =
        isLong(name) && name.lines.size() == 1
            ? Shortening.twoLines(name.lines.get(0), font)
            : List.of();
    if (lines.size() == 2 && row.add(anchor, thickness(name) + WRAP * size(), shift)) {
      name.lines = lines;
    }
  }

  /** A name that is a little too long is worth its room. */
  private double room() {
    return 1.2 * theme.nameRoom * size();
  }

  private boolean isCut(List<String> lines) {
    return !book.spec.has(FigureOption.FULL_LABELS) && Shortening.width(lines, font) > room();
  }

  private NameRow shortened() {
    if (names.values().stream().noneMatch(name -> isCut(name.lines))) {
      return this;
    }
    Map<String, Double> lengths = new HashMap<>();
    for (Name name : names.values()) {
      lengths.merge(
          emphasis.name(name.node),
          !isCut(name.lines) || book.isOutOfOrder(name.node)
              ? Double.MAX_VALUE
              : room() * (name.lines.size() == 1 ? 1 : 1.6),
          Math::min);
    }
    Map<String, String> shown = Shortening.distinct(lengths, font);
    for (Name name : names.values()) {
      String text = shown.getOrDefault(emphasis.name(name.node), "");
      name.lines = name.lines.size() == 1 ? List.of(text) : Shortening.twoLines(text, font);
    }
    return this;
  }

  private double thickness(Name name) {
    return LINE
        * (name.lines.size() * size() + (name.second.isEmpty() ? 0 : secondFont.getSize2D()));
  }

  /**
   * Returns the place nearest to a border between two nodes at which it passes between their names,
   * which may have moved over it.
   */
  double border(double place) {
    Map.Entry<Double, Name> before = byAnchor.lowerEntry(place);
    Map.Entry<Double, Name> after = byAnchor.higherEntry(place);
    double low =
        before == null ? place : before.getValue().place + thickness(before.getValue()) / 2;
    double high = after == null ? place : after.getValue().place - thickness(after.getValue()) / 2;
    return !leaders ? place : low > place ? low : Math.min(place, high);
  }

  /** Returns the room between the nodes and their names that leaders take. */
  double leader() {
    return leaders ? LEADER * size() : 0;
  }

  /** Returns how far a name reaches away from its line. */
  double length(Name name) {
    return upright
        ? thickness(name) + 0.15 * size()
        : leader()
            + Math.max(Shortening.width(name.lines, font), Fonts.width(name.second, secondFont));
  }

  double reach() {
    return names.values().stream().mapToDouble(this::length).max().orElse(0);
  }

  /** Returns the lines of a name that begins at a point and runs in a direction. */
  Text[] set(Name name, Point2D start, Point2D outward, boolean pale) {
    Color color = theme.shade(pale ? 0.55 : 1);
    Text middle =
        upright
            ? new Text("", font, color, Curves.moved(start, outward, length(name) / 2), 0, 0.5)
            : Text.ray("", font, color, start, outward);
    List<Text> texts = new ArrayList<>();
    double top = -thickness(name) / 2;
    for (String line : name.lines) {
      texts.add(middle.below(line, font, color, top + LINE * size() / 2));
      top += LINE * size();
    }
    texts.add(
        middle.below(
            name.second,
            secondFont,
            theme.shade(pale ? 0.4 : 0.65),
            top + LINE * secondFont.getSize2D() / 2));
    return texts.toArray(new Text[0]);
  }
}
