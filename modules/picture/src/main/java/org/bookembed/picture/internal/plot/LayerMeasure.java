package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerCoordinates;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.model.Style;

/**
 * What the nodes, labels and frames of a layered picture take, in ems, under one choice of {@link
 * Terms}.
 */
final class LayerMeasure {
  /** The padding inside a frame. */
  static final double PAD = 0.55;

  static final double ARROW = 0.62;
  static final double LOOP = 1.25;

  /** What a picture gives up to fit its sheet. */
  static final class Terms {
    /** Gives by row the width at which names wrap. */
    IntToDoubleFunction limit = row -> Double.POSITIVE_INFINITY;

    /** A factor on the empty room between things. */
    double air = 1;

    IntPredicate named = node -> true;

    /** Gives by row a factor on all that has no name, and the factor on the gaps between rows. */
    IntToDoubleFunction squeeze = row -> 1;

    double gaps = 1;

    /** The frames whose names need room of their own, as edges enter all along them. */
    final BitSet roomyFrames = new BitSet();
  }

  final LayerContent content;
  final SlotRows rows;
  final Terms terms;
  final Extent[] nodes;
  final Label[] edgeLabels;
  final Label[] frameLabels;

  /** By side and slot: how far it reaches across, with its share of the empty room. */
  final double[][] reach;

  /**
   * By row: how far its nodes reach back and on, how much further its frames do, and the least gap
   * after it.
   */
  final double[] lead;

  final double[] trail;
  final double[][] margin;
  final double[] gap;

  /** By end and frame: how far it reaches beyond the nodes of its first and last row. */
  final double[][] frameMargin;

  /**
   * By edge, for one that stays in its layer: how far from its node's middle its label begins, and
   * its loop turns.
   */
  final double[] offset;

  final double[] turn;

  LayerMeasure(LayerContent content, SlotRows rows, Terms terms) {
    this.content = content;
    this.rows = rows;
    this.terms = terms;
    int count = rows.rows.length;
    reach = new double[2][rows.rowOf.length];
    lead = new double[count];
    trail = new double[count];
    margin = new double[2][count];
    gap = new double[count];
    Arrays.setAll(gap, r -> r + 1 == count ? 0 : terms.gaps * leastGap(r));
    for (double[] side : reach) {
      Arrays.setAll(
          side,
          slot ->
              terms.squeeze.applyAsDouble(rows.rowOf[slot])
                  * (content.ribbons ? 0.1 : 0.12 + 0.22 * terms.air));
    }
    nodes =
        IntStream.range(0, rows.ofNode.length)
            .mapToObj(v -> extent(v, terms.named.test(v)))
            .toArray(Extent[]::new);
    for (int v = 0; v < nodes.length; v++) {
      int slot = rows.ofNode[v];
      int row = rows.rowOf[slot];
      for (int side = 0; side < 2; side++) {
        reach[side][slot] = nodes[v].side[side] + space(nodes[v], row);
      }
      lengthen(row, nodes[v].lead, nodes[v].trail);
      gap[row] = Math.max(gap[row], nodes[v].overhang > 0 ? nodes[v].overhang + 0.4 : 0);
    }
    edgeLabels = new Label[rows.courses.length];
    offset = new double[edgeLabels.length];
    // The loops of a node lie one inside the other, and their labels beyond all.
    turn = new double[edgeLabels.length];
    BitSet looped = new BitSet();
    for (int e :
        Indices.where(
            turn.length,
            k -> content.book.edges.get(k).isLoop() && content.isVisible(k) && !content.ribbons)) {
      int node = content.book.edges.get(e).source;
      int slot = rows.ofNode[node];
      reach[content.loopSide][slot] +=
          (looped.get(node) ? 0.4 : 1) * LOOP * terms.squeeze.applyAsDouble(rows.rowOf[slot]);
      turn[e] = reach[content.loopSide][slot] - space(nodes[node], rows.rowOf[slot]);
      looped.set(node);
    }
    IntStream.range(0, edgeLabels.length).forEach(this::measureEdge);
    frameLabels = new Label[rows.borders.length / 2];
    frameMargin = new double[2][frameLabels.length];
    for (int f = frameLabels.length - 1; f >= 0; f--) {
      measureFrame(f);
    }
  }

  private double leastGap(int row) {
    boolean half = rows.layer[row] == 0 || rows.layer[row + 1] == 0;
    return content.ribbons
        ? 2.5
        : (half ? 0.75 + 0.4 * terms.air : 0.9 + (content.down ? 1.2 : 1.05) * terms.air);
  }

  /** Returns the empty room on either side of a node. */
  double space(Extent node, int row) {
    double usual =
        content.down
            ? 0.15 + 0.4 * terms.air
            : content.boxes ? 0.1 + 0.25 * terms.air : 0.1 + 0.12 * terms.air;
    return usual * (node.name.isEmpty() ? terms.squeeze.applyAsDouble(row) : 1);
  }

  private void lengthen(int row, double back, double on) {
    lead[row] = Math.max(lead[row], back);
    trail[row] = Math.max(trail[row], on);
  }

  /** Returns what a node takes with its name or without. */
  Extent extent(int node, boolean named) {
    int row = rows.rowOf[rows.ofNode[node]];
    Label name = named ? content.name(node, terms.limit.applyAsDouble(row)) : Label.NONE;
    double small =
        name.isEmpty() ? Math.min(terms.squeeze.applyAsDouble(row), 1.5 * terms.gaps) : 1;
    boolean first = row == 0 && rows.rows.length > 1;
    boolean down = content.down;
    if (content.ribbons) {
      return new Extent(name, Style.Outline.BOX, down)
          .mark(barHalf(), 0, true)
          .nameInLine(first ? -1 : 1, !first && row + 1 < rows.rows.length);
    }
    Style style = content.looks.ofNode.apply(node);
    double size = content.book.aesthetics.sizesNodes ? content.book.aesthetics.nodeSize[node] : 0;
    if (!content.boxes || style.outline == Style.Outline.POINT) {
      double radius =
          Math.min(1, small)
              * (content.book.aesthetics.sizesNodes ? Math.max(0.07, 0.7 * size) : 0.26);
      Extent point =
          new Extent(name, Style.Outline.POINT, down).mark(radius, radius, content.centred);
      return first && !content.hasNeighbourInLayer.get(node)
          ? point.nameInLine(-1, false)
          : content.degree[1][node] == 0 ? point.nameInLine(1, false) : point.nameAside(down);
    }
    double pad = 0.2 + 0.3 * terms.air;
    double width = name.isEmpty() ? 0.55 * small : name.width / 2 + pad;
    double height = name.isEmpty() ? 0.55 * small : name.height / 2 + 0.1 + 0.15 * terms.air;
    if (!name.isEmpty() && style.outline == Style.Outline.ELLIPSE) {
      height = 0.72 * name.height + 0.1;
      width =
          Math.max(
              height,
              (name.width / 2 + 0.12)
                  / Math.sqrt(1 - Math.pow((name.height / 2 - 0.1) / height, 2)));
    } else if (!name.isEmpty() && style.outline == Style.Outline.DIAMOND) {
      height = name.height + 0.15;
      width = Math.max(height, 0.92 * name.width + 0.3);
    }
    double grown = (style.doubled ? 0.22 : 0) + 0.8 * size;
    double ports =
        name.isEmpty()
            ? 0
            : Math.min(5, Math.max(0.36 * content.degree[0][node], 0.16 * content.degree[1][node]));
    return new Extent(name, style.outline, down)
        .mark(
            grown + (down ? height : width),
            grown + Math.max(ports, down ? width : height),
            content.centred);
  }

  /** An edge's label lies beside its line: to the right, or above. */
  private void measureEdge(int edge) {
    Book.Link link = content.book.edges.get(edge);
    int slot = rows.ofLabel[edge];
    int from = rows.ofNode[link.source];
    int to = rows.ofNode[link.target];
    int row = rows.rowOf[slot < 0 ? from : slot];
    Label label =
        content.reservesLabels ? content.label(edge, terms.limit.applyAsDouble(row)) : Label.NONE;
    double along = content.down ? label.height : label.width;
    double across = content.down ? label.width : label.height;
    edgeLabels[edge] = label;
    if (slot >= 0) {
      reach[content.down ? 1 : 0][slot] += across + (content.down ? 0.3 : 0.05);
      lengthen(
          row,
          content.centred || rows.layer[row] == 0 ? along / 2 : 0,
          content.centred || rows.layer[row] == 0 ? along / 2 : along);
    } else if (rows.rowOf[from] == rows.rowOf[to]
        && content.isVisible(edge)
        && !(content.ribbons && link.isLoop())) {
      Extent node = nodes[from < to ? link.source : link.target];
      boolean straight = content.isStraight(rows, edge);
      int side = straight ? 1 : content.loopSide;
      int owner = Math.min(from, to);
      offset[edge] = reach[side][owner] - space(node, row) + (straight ? 0.6 : 0);
      reach[side][owner] += (straight ? 1.3 : 0) + (label.isEmpty() ? 0 : across + 0.3);
      double half =
          Math.max(
              link.isLoop() ? 0.55 * terms.gaps : 0,
              straight && !label.isEmpty() ? along + 0.5 : along / 2);
      lengthen(row, half - node.shift, half + node.shift);
    }
  }

  /** Inner frames are measured first, and pass their margins on. */
  private void measureFrame(int frame) {
    LayerLooks.Frame own = content.looks.frames.get(frame);
    int[] start = rows.borders[2 * frame];
    int[] end = rows.borders[2 * frame + 1];
    frameLabels[frame] = Label.NONE;
    if (start.length == 0) {
      return;
    }
    int first = rows.rowOf[start[0]];
    int last = rows.rowOf[start[start.length - 1]];
    Label label = content.text(own.label, "", Math.max(10, terms.limit.applyAsDouble(first)));
    frameLabels[frame] = label;
    double strip = label.isEmpty() ? 0 : label.height + 0.1;
    if (content.down) {
      double lacking =
          label.width
              + 0.8
              - IntStream.rangeClosed(start[0], end[0])
                  .mapToDouble(slot -> reach[0][slot] + reach[1][slot])
                  .sum()
              + reach[0][start[0]]
              + reach[1][end[0]];
      reach[1][start[0]] +=
          terms.roomyFrames.get(frame) ? label.width + 0.5 : Math.max(0, lacking / 2);
      reach[0][end[0]] += terms.roomyFrames.get(frame) ? 0 : Math.max(0, lacking / 2);
    } else {
      Arrays.stream(start).forEach(slot -> reach[1][slot] += strip);
      trail[first] = Math.max(trail[first], label.width - lead[first]);
    }
    frameMargin[0][frame] += PAD + (content.down ? strip - Math.min(strip, 0.2) : 0);
    frameMargin[1][frame] += PAD;
    for (int side = 0; side < 2; side++) {
      int row = side == 0 ? first : last;
      margin[side][row] = Math.max(margin[side][row], frameMargin[side][frame]);
      int[] outer = own.parent < 0 ? new int[0] : rows.borders[2 * own.parent];
      if (outer.length > 0 && rows.rowOf[outer[side * (outer.length - 1)]] == row) {
        frameMargin[side][own.parent] =
            Math.max(frameMargin[side][own.parent], frameMargin[side][frame]);
      }
    }
  }

  /** Returns half the length of a node of a Sankey diagram. */
  double barHalf() {
    return 0.42 * Math.max(0.15, terms.gaps);
  }

  double breadth() {
    return LayerCoordinates.leastBreadth(rows, reach);
  }

  double breadth(int row) {
    return Arrays.stream(rows.rows[row]).mapToDouble(slot -> reach[0][slot] + reach[1][slot]).sum();
  }

  /** Returns the least length of all rows with the gaps between them. */
  double length() {
    return Stream.of(lead, trail, margin[0], margin[1], gap).flatMapToDouble(Arrays::stream).sum();
  }
}
