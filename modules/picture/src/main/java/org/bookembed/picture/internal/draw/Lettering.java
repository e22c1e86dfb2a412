package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;

/** Which nodes are labelled and how large: all where there is room, else those of most edges. */
final class Lettering {
  /** The size of a second line, relative to the first. */
  static final double SECOND_LINE = 0.72;

  static final double LINE_HEIGHT = 1.2;

  /** The bases of RNA and DNA, for which ticks stand in. */
  static final String BASES = "ACGUT";

  private static final int LONGEST_LABEL = 24;

  /** Whether the labels of the spine stand upright below their nodes. */
  final boolean upright;

  /** Whether every value of the axis stands there as a label already. */
  final boolean showsAxis;

  /** The length of the coloured ticks that stand for bases, or 0 if there are letters. */
  final double tickLength;

  private final Book book;
  private final Style style;
  private final boolean hasTexts;
  private final Font[] font;

  /**
   * For each line, the slots that must lie between two labels: 0 if all fit, and infinite if none
   * is shown.
   */
  private final double[] distance;

  private final Placement placement;
  private final BitSet shown;

  /** Takes the length of a pixel, and for a sentence the size of its words. */
  Lettering(Book book, Placement placement, Style style, double pixel, OptionalDouble wordSize) {
    this.book = book;
    this.style = style;
    this.placement = placement;
    font = new Font[book.spine.lineLength.length];
    distance = new double[font.length];
    hasTexts = book.nodes.stream().anyMatch(node -> !node.text.isEmpty());
    List<Book.Vertex> spine =
        book.nodes.stream().filter(node -> node.track == 0).collect(Collectors.toList());
    boolean letters = !hasTexts && spine.stream().allMatch(node -> node.label.length() == 1);
    double largest = style.panels ? placement.extent() / 36 : style.largestText * pixel;
    Font full = style.font.deriveFont((float) (largest * style.font.getSize2D() / 12));
    boolean level =
        placement.arrangement == Arrangement.ARCS || placement.arrangement == Arrangement.ROWS;
    upright =
        wordSize.isPresent()
            || (letters && placement.arrangement != Arrangement.COLUMNS)
            || (level
                && spine.stream()
                    .allMatch(node -> width(book, node, full) < 0.9 * placement.step(0)));
    boolean repeats =
        book.spine
            .scale
            .filter(
                scale ->
                    spine.stream().allMatch(node -> node.label.equals(scale.at(node.position))))
            .isPresent();
    for (int track = 0; track < font.length; track++) {
      double lines =
          track == 0 && letters
              ? 1
              : track == 0 && upright ? 0.5 : LINE_HEIGHT * (hasTexts ? 1 + SECOND_LINE : 1);
      double room = wordSize.orElse(placement.step(track) / lines);
      boolean crowded =
          room < style.smallestText * pixel && !style.everyLabel && wordSize.isEmpty();
      double size =
          crowded
              ? Math.min(
                  Math.max(style.smallestText, 10) * pixel,
                  style.panels ? largest : Double.MAX_VALUE)
              : wordSize.orElse(Math.min(room, largest));
      font[track] = style.font.deriveFont((float) (size * style.font.getSize2D() / 12));
      boolean pointless =
          size < 0.9 * style.smallestText * pixel
              || (track == 0 && (letters || (style.axis && repeats)));
      distance[track] =
          !style.nodeLabels || (crowded && pointless)
              ? Double.POSITIVE_INFINITY
              : crowded ? 1.15 * size * lines / placement.slotLength(track) : 0;
    }
    showsAxis = repeats && distance[0] == 0;
    tickLength =
        style.nodeLabels
                && letters
                && distance[0] > 0
                && 10L * spine.stream().filter(node -> base(node) >= 0).count() >= 9L * spine.size()
            ? 12 * pixel
            : 0;
    shown = choose(Indices.map(book.nodes.size(), v -> v));
  }

  /** Returns the index of the node's letter in {@link #BASES}, or -1. */
  static int base(Book.Vertex node) {
    return BASES.indexOf(node.label.toUpperCase(Locale.ROOT));
  }

  /** Returns those of some nodes that have room for a label, the busiest first. */
  BitSet choose(int[] nodes) {
    BitSet chosen = new BitSet();
    Map<Integer, NavigableSet<Double>> taken = new HashMap<>();
    for (int i : Indices.sorted(nodes.length, k -> -book.degree[nodes[k]])) {
      Book.Vertex node = book.nodes.get(nodes[i]);
      double apart = distance[node.track];
      double slot = placement.slot(node.track, node.position);
      NavigableSet<Double> line = taken.computeIfAbsent(node.track, track -> new TreeSet<>());
      Double near = line.higher(slot - apart);
      if (apart == 0
          || (apart < Double.POSITIVE_INFINITY && (near == null || near >= slot + apart))) {
        chosen.set(nodes[i]);
        if (apart > 0) {
          line.add(slot);
        }
      }
    }
    return chosen;
  }

  static String label(Book book, Book.Vertex node) {
    return book.shorten(node.label, LONGEST_LABEL);
  }

  static String text(Book book, Book.Vertex node) {
    return book.shorten(node.text, LONGEST_LABEL);
  }

  /** Returns the length of the longer of the node's two lines. */
  static double width(Book book, Book.Vertex node, Font font) {
    return Math.max(
        Fonts.width(label(book, node), font), SECOND_LINE * Fonts.width(text(book, node), font));
  }

  /** Returns whether the node is labelled when all pages share one spine. */
  boolean isShown(int node) {
    return shown.get(node);
  }

  boolean hasTexts() {
    return hasTexts;
  }

  Font font(int node) {
    return font[book.nodes.get(node).track];
  }

  boolean isUpright(int node) {
    return upright && book.nodes.get(node).track == 0;
  }

  /**
   * Returns how far the label reaches away from its line; in panels, where any node may have one,
   * how far it could.
   */
  double length(int node) {
    int track = book.nodes.get(node).track;
    if (style.panels ? distance[track] == Double.POSITIVE_INFINITY : !shown.get(node)) {
      return track == 0 ? tickLength : 0;
    }
    return isUpright(node)
        ? LINE_HEIGHT * (hasTexts ? 1 + SECOND_LINE : 1) * font(node).getSize2D()
        : width(book, book.nodes.get(node), font(node));
  }
}
