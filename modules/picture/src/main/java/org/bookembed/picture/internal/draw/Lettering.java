package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;

/** Which nodes are labelled and how large: all where there is room, else those of most edges. */
final class Lettering {
  private static final int LONGEST_LABEL = 24;
  private static final double LINE_HEIGHT = 1.2;

  /** Whether the labels of the spine stand upright below their nodes. */
  final boolean upright;

  private final String[] label;
  private final Font[] font;
  private final Book book;

  /** Takes the length of a pixel, and for a sentence the size of its words. */
  Lettering(Book book, Placement placement, Style style, double pixel, OptionalDouble wordSize) {
    this.book = book;
    label = new String[book.nodes.size()];
    Arrays.fill(label, "");
    font = new Font[book.spine.lineLength.length];
    Arrays.fill(font, style.font);
    boolean letters =
        book.nodes.stream().allMatch(node -> node.track > 0 || node.label.length() == 1);
    upright = wordSize.isPresent() || (letters && placement.arrangement != Arrangement.COLUMNS);
    Indices.grouped(label.length, v -> book.nodes.get(v).track)
        .forEach(
            (track, line) -> {
              double room = wordSize.orElse(placement.step(track) / (letters ? 1 : LINE_HEIGHT));
              boolean crowded =
                  room < style.smallestText * pixel && !style.everyLabel && wordSize.isEmpty();
              double size =
                  crowded
                      ? Math.max(style.smallestText, 10) * pixel
                      : style.panels
                          ? Math.min(room, placement.extent() / 36)
                          : wordSize.orElse(Math.min(room, style.largestText * pixel));
              font[track] = style.font.deriveFont((float) (size * style.font.getSize2D() / 12));
              boolean pointless =
                  style.panels || (track == 0 && (letters || (style.axis && repeatsAxis(line))));
              if (style.nodeLabels && !(crowded && pointless)) {
                choose(line, crowded ? (int) Math.ceil(1.15 * size / room) : 1);
              }
            });
  }

  private boolean repeatsAxis(int[] line) {
    return book.spine
        .scale
        .filter(
            scale ->
                Arrays.stream(line)
                    .mapToObj(book.nodes::get)
                    .allMatch(node -> node.label.equals(scale.at(node.position))))
        .isPresent();
  }

  private void choose(int[] line, int distance) {
    NavigableSet<Integer> taken = new TreeSet<>();
    for (int i : Indices.sorted(line.length, k -> -book.degree[line[k]])) {
      Book.Vertex node = book.nodes.get(line[i]);
      Integer near = taken.higher(node.position - distance);
      if (distance == 1 || near == null || near >= node.position + distance) {
        taken.add(node.position);
        label[line[i]] = shown(node);
      }
    }
  }

  static String shown(Book.Vertex node) {
    return Words.shorten(node.label, LONGEST_LABEL);
  }

  /** Returns the label, or nothing if the node is passed over. */
  String label(int node) {
    return label[node];
  }

  Font font(int node) {
    return font[book.nodes.get(node).track];
  }

  boolean isUpright(int node) {
    return upright && book.nodes.get(node).track == 0;
  }

  /** Returns how far the label reaches away from its line. */
  double length(int node) {
    return label[node].isEmpty()
        ? 0
        : isUpright(node)
            ? LINE_HEIGHT * font(node).getSize2D()
            : Caption.width(label[node], font(node));
  }
}
