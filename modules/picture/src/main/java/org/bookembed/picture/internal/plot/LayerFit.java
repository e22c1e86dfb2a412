package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Chooses the terms under which layers fit a sheet. It wraps names and takes the air out first,
 * then lets the labels of edges lie on their edges, and only then leaves out names, the least
 * important first.
 */
final class LayerFit {
  /** The widths at which names wrap, in ems and in the order in which they are tried. */
  private static final double[] LIMITS = {24, 20, 17, 14.5, 12.5, 11, 10, 9, 8, 7, 6, 5, 4, 2};

  /** With narrower names than this, less air looks better. */
  private static final double NARROW = 11;

  private static final double LEAST_AIR = 0.35;

  /** Where names must be left out, what has none gets at most this share of the sheet. */
  private static final double NAMELESS = 0.6;

  private final LayerContent content;
  private final SlotRows rows;
  private final double length;
  private final double breadth;
  private final BitSet roomyFrames;

  private LayerFit(LayerContent content, double length, double breadth, BitSet roomyFrames) {
    this.content = content;
    this.length = length;
    this.breadth = breadth;
    this.roomyFrames = roomyFrames;
    rows = SlotRows.of(content.book, e -> content.reservesLabels && content.hasLabel(e));
  }

  /** Takes the room along and across in ems, which may be infinite. */
  static LayerMeasure measure(
      Book book, Theme theme, boolean down, double length, double breadth, BitSet roomyFrames) {
    LayerFit full =
        new LayerFit(new LayerContent(book, theme, down, true), length, breadth, roomyFrames);
    // The turns of return flows need some of the length, if the names can spare it.
    boolean turns =
        full.content.ribbons
            && IntStream.range(0, book.edges.size())
                .anyMatch(e -> full.content.isBackward(e) || book.edges.get(e).isLoop());
    return (turns
            ? new LayerFit(full.content, 0.8 * length, breadth, roomyFrames)
                .withAllNames()
                .or(full::withAllNames)
            : full.withAllNames())
        .orElseGet(
            () -> {
              LayerFit plain =
                  new LayerFit(
                      new LayerContent(book, theme, down, false), length, breadth, roomyFrames);
              return Optional.of(plain)
                  .filter(
                      any ->
                          full.content.reservesLabels
                              && IntStream.range(0, book.edges.size())
                                  .anyMatch(plain.content::hasLabel))
                  .flatMap(LayerFit::withAllNames)
                  .orElseGet(plain::withSomeNames);
            });
  }

  private LayerMeasure.Terms terms(IntToDoubleFunction limit, double air) {
    LayerMeasure.Terms terms = new LayerMeasure.Terms();
    terms.limit = limit;
    terms.air = air;
    terms.roomyFrames.or(roomyFrames);
    return terms;
  }

  /** Ribbons need some of the breadth beside the names. */
  private boolean fits(LayerMeasure measure) {
    return measure.length() <= length
        && measure.breadth() <= (content.ribbons ? 0.85 : 1) * breadth;
  }

  private Optional<LayerMeasure> withAllNames() {
    double usual =
        content.book.spec.has(FigureOption.FULL_LABELS)
            ? Double.POSITIVE_INFINITY
            : content.ribbons ? 14.5 : LIMITS[0];
    LayerMeasure first = new LayerMeasure(content, rows, terms(row -> usual, 1));
    if (fits(first)) {
      return Optional.of(first);
    }
    // Of layers that lie one below the other, only those that are too wide wrap their names.
    BitSet tight = new BitSet();
    IntStream.range(0, rows.rows.length)
        .filter(r -> !content.down || rows.borders.length > 0 || first.breadth(r) > 0.8 * breadth)
        .forEach(tight::set);
    for (double air : new double[] {1, LEAST_AIR}) {
      for (double limit :
          DoubleStream.concat(
                  DoubleStream.of(Double.POSITIVE_INFINITY).filter(any -> air < 1),
                  Arrays.stream(LIMITS))
              .filter(width -> air < 1 || width >= NARROW)
              .toArray()) {
        LayerMeasure tried =
            new LayerMeasure(
                content, rows, terms(row -> tight.get(row) ? limit : Math.max(limit, usual), air));
        if (fits(tried)) {
          return Optional.of(tried);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Frames may need more than the sum of a row, so each try keeps in hand what the last one lacked.
   */
  private LayerMeasure withSomeNames() {
    double room = (content.ribbons ? 0.85 : 1) * breadth;
    LayerMeasure measure = withSomeNames(room);
    for (int i = 0; i < 8 && measure.breadth() > breadth; i++) {
      room *= 0.96 * breadth / measure.breadth();
      measure = withSomeNames(room);
    }
    return measure;
  }

  private LayerMeasure withSomeNames(double room) {
    LayerMeasure.Terms terms = terms(row -> content.down ? 5 : 7, LEAST_AIR);
    BitSet named = new BitSet();
    terms.named = named::get;
    LayerMeasure bare = new LayerMeasure(content, rows, terms);
    double[] squeeze =
        IntStream.range(0, rows.rows.length)
            .mapToDouble(r -> Math.min(1, NAMELESS * room / bare.breadth(r)))
            .toArray();
    terms.squeeze = row -> squeeze[row];
    terms.gaps = bare.length() <= NAMELESS * length ? 1 : NAMELESS * length / bare.length() / 1.5;
    LayerMeasure small = new LayerMeasure(content, rows, terms);
    double[] taken = IntStream.range(0, squeeze.length).mapToDouble(small::breadth).toArray();
    double spare = length - small.length();
    for (int v : content.emphasis.byPriority(Indices.where(rows.ofNode.length, content::hasName))) {
      int row = rows.rowOf[rows.ofNode[v]];
      Extent was = small.nodes[v];
      Extent with = small.extent(v, true);
      double broader =
          with.side[0]
              + with.side[1]
              + 2 * small.space(with, row)
              - was.side[0]
              - was.side[1]
              - 2 * small.space(was, row);
      double[] longer = {
        Math.max(0, with.lead - small.lead[row]),
        Math.max(0, with.trail - small.trail[row]),
        Math.max(0, (with.overhang > 0 ? with.overhang + 0.4 : 0) - small.gap[row])
      };
      if (taken[row] + broader <= room && Arrays.stream(longer).sum() <= spare) {
        named.set(v);
        taken[row] += broader;
        spare -= Arrays.stream(longer).sum();
        small.lead[row] += longer[0];
        small.trail[row] += longer[1];
        small.gap[row] += longer[2];
      }
    }
    return new LayerMeasure(content, rows, terms);
  }
}
