package org.bookembed.picture.internal.source;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.LayerOrder;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerCoordinates;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Ruler;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/** Puts the nodes of a network where its book has them, and tells whether they still lie there. */
public final class Places {
  /** A note: the scale of the last layout, or 0 if only the statistic has run. */
  public static final String SCALE = "bookembed.scale";

  private Places() {}

  /**
   * Returns the network with the nodes of its book in this arrangement, and to scale if its look
   * says so.
   */
  public static Network arrange(Drawing book, Arrangement arrangement) {
    if (!book.kind.hasPages()) {
      return inLayers(book, arrangement == Arrangement.DOWN);
    }
    int[] placed = book.placed;
    Placement placement =
        new Placement(arrangement, book.lineLengths())
            .withRuler(
                FigureSpec.of(book.network).has(FigureOption.TO_SCALE)
                    ? ruler(book)
                    : Optional.empty())
            .fitted(
                Indices.map(placed.length, i -> book.line[placed[i]]),
                Indices.map(placed.length, i -> book.position[placed[i]]),
                i -> book.network.size(placed[i]));
    return book.network
        .withPlaces(placed, v -> placement.at(book.line[v], book.position[v]))
        .withNotes(Map.of(SCALE, placement.scale));
  }

  /**
   * Returns the placement that the nodes are in, if any. A project knows its layout's scale and
   * must match it exactly; a file that was imported may have been shifted and scaled.
   */
  public static Optional<Placement> found(Drawing book) {
    if (!book.kind.hasPages()) {
      return Stream.of(Arrangement.ACROSS, Arrangement.DOWN)
          .filter(way -> liesInLayers(book, way == Arrangement.DOWN))
          .findFirst()
          .map(way -> new Placement(way, book.lineLengths()).withExtent(Placement.SMALLEST_EXTENT));
    }
    return found(book, Optional.empty())
        .or(
            () ->
                ScaleReader.of(book.network, book.spine()).stream()
                    .flatMap(scale -> Stream.of(Ruler.of(scale), Ruler.spreading(scale)))
                    .filter(Optional::isPresent)
                    .flatMap(ruler -> found(book, ruler).stream())
                    .findFirst());
  }

  private static Optional<Ruler> ruler(Drawing book) {
    return ScaleReader.of(book.network, book.spine()).flatMap(Ruler::of);
  }

  private static Optional<Placement> found(Drawing book, Optional<Ruler> ruler) {
    int[] length = book.lineLengths();
    return Stream.of(Arrangement.of(book.kind, false), Arrangement.of(book.kind, true))
        .flatMap(
            arrangement ->
                matching(book, new Placement(arrangement, length).withRuler(ruler)).stream())
        .findFirst();
  }

  private static Optional<Placement> matching(Drawing book, Placement plain) {
    Network network = book.network;
    Object known = network.notes.get(SCALE);
    int first = book.placed[0];
    Point2D origin = plain.at(book.line[first], book.position[first]);
    Placement scaled;
    double dx = 0;
    double dy = 0;
    if (known instanceof Double) {
      scaled = plain.withScale((Double) known);
    } else {
      IntToDoubleFunction distance = v -> plain.at(book.line[v], book.position[v]).distance(origin);
      int far =
          Arrays.stream(book.placed)
              .reduce((u, v) -> distance.applyAsDouble(v) > distance.applyAsDouble(u) ? v : u)
              .orElse(first);
      scaled =
          far == first
              ? plain.withExtent(Placement.SMALLEST_EXTENT)
              : plain.withScale(
                  Math.hypot(network.x(far) - network.x(first), network.y(far) - network.y(first))
                      / distance.applyAsDouble(far));
      dx = network.x(first) - scaled.scale * origin.getX();
      dy = network.y(first) - scaled.scale * origin.getY();
    }
    double tolerance = 0.01 * Math.min(scaled.scale, scaled.step(0)) + 1e-6 * scaled.extent();
    for (int v : book.placed) {
      if (scaled.at(book.line[v], book.position[v]).distance(network.x(v) - dx, network.y(v) - dy)
          > tolerance) {
        return Optional.empty();
      }
    }
    return Optional.of(scaled).filter(placement -> placement.scale > 0);
  }

  /**
   * Overview draws straight lines, so the room of passing edges only keeps the nodes away from
   * them.
   */
  private static Network inLayers(Drawing stored, boolean down) {
    Book book = BookSource.plain(stored);
    LayerOrder layers = book.layers;
    SlotRows rows = SlotRows.of(book, e -> false);
    double largest =
        Math.max(
            1,
            Arrays.stream(stored.placed)
                .mapToDouble(stored.network::size)
                .filter(Double::isFinite)
                .max()
                .orElse(1));
    double[] half =
        Arrays.stream(rows.node).mapToDouble(v -> (v < 0 ? 0.5 : 1.5) * largest).toArray();
    double[][] reach = {half, half};
    double[] none = new double[book.edges.size()];
    int[] index = Indices.numbering(stored.placed, stored.network.nodes.size);
    double breadth = 1.3 * LayerCoordinates.leastBreadth(rows, reach);
    double[] middle =
        new LayerCoordinates(rows, reach, new double[][] {none, none}, none, breadth, false).middle;
    double pitch = Math.max(6 * largest, 1.3 * breadth / layers.count());
    double size = Math.max(breadth, pitch * layers.count());
    double scale =
        Math.min(Placement.LARGEST_EXTENT, Math.max(Placement.SMALLEST_EXTENT, size)) / size;
    return stored
        .network
        .withPlaces(
            stored.placed,
            v -> {
              // The quarter keeps every node off the origin.
              double along = scale * pitch * (stored.line[v] - layers.count() / 2.0 - 0.25);
              double across = scale * (middle[rows.ofNode[index[v]]] - breadth / 2);
              return down ? new Point2D.Double(across, -along) : new Point2D.Double(along, -across);
            })
        .withNotes(Map.of(SCALE, scale));
  }

  /** Any places will do in which each layer is a line, in its order. */
  private static boolean liesInLayers(Drawing book, boolean down) {
    Network network = book.network;
    IntToDoubleFunction along = v -> down ? -network.y(v) : network.x(v);
    IntToDoubleFunction across = v -> down ? network.x(v) : -network.y(v);
    int[] sorted =
        Arrays.stream(book.placed)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(v -> book.line[v])
                    .thenComparingInt(v -> book.position[v]))
            .mapToInt(v -> v)
            .toArray();
    return IntStream.range(1, sorted.length)
        .allMatch(
            i -> {
              double step = along.applyAsDouble(sorted[i]) - along.applyAsDouble(sorted[i - 1]);
              return book.line[sorted[i]] > book.line[sorted[i - 1]]
                  ? step > 0
                  : step == 0
                      && across.applyAsDouble(sorted[i]) > across.applyAsDouble(sorted[i - 1]);
            });
  }
}
