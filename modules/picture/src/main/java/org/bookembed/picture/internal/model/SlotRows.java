package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;

/**
 * All that takes room in a layered picture, as rows of slots: nodes, passing edges and the borders
 * of frames. Between two layers there is a further row if an edge needs it for its label. Slots are
 * numbered row by row.
 */
public final class SlotRows {
  /** The slots of each row, in their order. */
  public final int[][] rows;

  /** The layer of each row, or 0 for one between two layers. */
  public final int[] layer;

  public final int[] rowOf;
  public final int[] ofNode;

  /** By slot: its node, or -1. */
  public final int[] node;

  /**
   * For each edge its slots from the earliest row to the latest; none if it has no route or is
   * invisible.
   */
  public final int[][] courses;

  /** For each edge the slot that holds its label, or -1. */
  public final int[] ofLabel;

  /**
   * The slots of each frame's borders, row by row: {@code 2f} before frame f, and {@code 2f + 1}
   * after it.
   */
  public final int[][] borders;

  /** Whether the order has taken a cluster apart, as a drag can. No frame has slots then. */
  public final boolean framesAreBroken;

  /** Takes the edges whose labels need room. */
  public static SlotRows of(Book book, IntPredicate labelled) {
    Builder framed = new Builder(book, labelled, true);
    return framed.broken
        ? new SlotRows(new Builder(book, labelled, false), true)
        : new SlotRows(framed, false);
  }

  private SlotRows(Builder built, boolean broken) {
    framesAreBroken = broken;
    rows = built.rows.toArray(new int[0][]);
    layer = built.layers.build().toArray();
    rowOf =
        IntStream.range(0, rows.length)
            .flatMap(r -> Arrays.stream(rows[r]).map(any -> r))
            .toArray();
    ofNode = Indices.map(built.book.nodes.size(), v -> built.renumbered[built.place(v)]);
    node = Indices.numbering(ofNode, rowOf.length);
    courses =
        Arrays.stream(built.courses).map(course -> course.build().toArray()).toArray(int[][]::new);
    borders =
        Arrays.stream(built.borders).map(border -> border.build().toArray()).toArray(int[][]::new);
    ofLabel =
        Indices.map(
            courses.length,
            e ->
                built.labelled.test(e) && courses[e].length > 2
                    ? courses[e][(courses[e].length - 1) / 2]
                    : -1);
  }

  /** Numbers the slots. A place is a slot of the stored order. */
  private static final class Builder {
    final Book book;
    final IntPredicate labelled;
    final List<int[]> rows = new ArrayList<>();
    final IntStream.Builder layers = IntStream.builder();
    final IntStream.Builder[] courses;
    final IntStream.Builder[] borders;
    final int[] renumbered;
    boolean broken;
    private final FrameOrder order;
    private final boolean framed;
    private final int[][] stored;

    /**
     * By place: its frame, and how far the walk round the frames has come there and where its edge
     * comes from.
     */
    private final int[] frame;

    private final int[] progress;
    private final int[] previous;
    private final BitSet used = new BitSet();
    private final BitSet nodes = new BitSet();
    private int next;

    Builder(Book book, IntPredicate labelled, boolean framed) {
      this.book = book;
      this.labelled = labelled;
      LayerLooks looks = book.aesthetics.layers;
      order = new FrameOrder(book);
      this.framed = framed && order.borders.length > 0;
      broken = framed && order.borders.length < 2 * looks.frames.size();
      stored =
          IntStream.range(0, book.edges.size())
              .mapToObj(
                  e ->
                      looks.ofEdge.apply(e).line == Style.Line.INVISIBLE
                              && book.course(e).length > 2
                          ? new int[0]
                          : book.course(e))
              .toArray(int[][]::new);
      courses =
          Stream.generate(IntStream::builder)
              .limit(stored.length)
              .toArray(IntStream.Builder[]::new);
      borders =
          Stream.generate(IntStream::builder)
              .limit(2L * looks.frames.size())
              .toArray(IntStream.Builder[]::new);
      renumbered = new int[book.layers.firstSlot(book.layers.count() + 1)];
      frame = new int[renumbered.length];
      progress = new int[renumbered.length];
      previous = Indices.map(renumbered.length, any -> -1);
      List<List<int[]>> segments =
          Stream.generate(() -> new ArrayList<int[]>())
              .limit(book.layers.count() + 1L)
              .collect(Collectors.toList());
      for (int e = 0; e < stored.length; e++) {
        Book.Link link = book.edges.get(e);
        int first = Math.min(book.nodes.get(link.source).track, book.nodes.get(link.target).track);
        int common =
            order.common(looks.frame.applyAsInt(link.source), looks.frame.applyAsInt(link.target));
        for (int i = 1; i < stored[e].length; i++) {
          segments.get(first + i).add(new int[] {e, stored[e][i - 1], stored[e][i]});
          used.set(stored[e][i]);
          frame[stored[e][i]] = common;
          previous[stored[e][i]] = stored[e][i - 1];
        }
      }
      for (int v = 0; v < book.nodes.size(); v++) {
        nodes.set(place(v));
        frame[place(v)] = looks.frame.applyAsInt(v);
      }
      used.or(nodes);
      IntSummaryStatistics range =
          book.nodes.stream().mapToInt(vertex -> vertex.track).summaryStatistics();
      for (int l = range.getMin(); l <= range.getMax(); l++) {
        add(l, segments.get(l));
      }
    }

    int place(int node) {
      return book.layers.slot(book.nodes.get(node).track, book.nodes.get(node).position);
    }

    /** Adds a layer. Takes the segments that end in it, each as its edge and its two places. */
    private void add(int layer, List<int[]> segments) {
      int[] places =
          IntStream.range(book.layers.firstSlot(layer), book.layers.firstSlot(layer + 1))
              .filter(used::get)
              .toArray();
      int[] sides = framed ? order.spanning(layer, layer) : new int[0];
      if (framed) {
        BitSet isNode = new BitSet();
        IntStream.range(0, places.length).filter(i -> nodes.get(places[i])).forEach(isNode::set);
        Optional<int[]> gaps =
            order.interleave(
                sides,
                Indices.map(places.length, i -> frame[places[i]]),
                isNode,
                Indices.map(
                    places.length,
                    i -> previous[places[i]] < 0 ? -1 : progress[previous[places[i]]]));
        broken |= gaps.isEmpty();
        gaps.ifPresent(
            found ->
                IntStream.range(0, places.length)
                    .forEach(
                        i ->
                            progress[places[i]] =
                                found[i] == 0 ? 0 : order.progress(sides[found[i] - 1])));
      }
      segments.stream()
          .filter(segment -> segment[1] == stored[segment[0]][0])
          .forEach(segment -> courses[segment[0]].add(renumbered[segment[1]]));
      if (segments.stream()
          .anyMatch(segment -> stored[segment[0]].length == 2 && labelled.test(segment[0]))) {
        // In the order of the later layer, the edges have crossed before they reach their labels.
        segments.sort(
            Comparator.<int[]>comparingInt(segment -> segment[2])
                .thenComparingInt(segment -> segment[1]));
        int[] slots =
            row(
                0,
                framed ? order.spanning(layer - 1, layer) : sides,
                Indices.map(segments.size(), i -> segments.get(i)[2]));
        IntStream.range(0, slots.length).forEach(i -> courses[segments.get(i)[0]].add(slots[i]));
      }
      int[] slots = row(layer, sides, places);
      IntStream.range(0, slots.length).forEach(i -> renumbered[places[i]] = slots[i]);
      segments.forEach(segment -> courses[segment[0]].add(renumbered[segment[2]]));
    }

    /** Adds a row of some borders and places, and returns the slots of the places. */
    private int[] row(int layer, int[] sides, int[] places) {
      int start = next;
      int[] slots = new int[places.length];
      for (int i = 0, b = 0; i < places.length || b < sides.length; next++) {
        if (b < sides.length
            && (i == places.length || order.progress(sides[b]) <= progress[places[i]])) {
          borders[sides[b++]].add(next);
        } else {
          slots[i++] = next;
        }
      }
      rows.add(IntStream.range(start, next).toArray());
      layers.add(layer);
      return slots;
    }
  }
}
