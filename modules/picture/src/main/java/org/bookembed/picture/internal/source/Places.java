package org.bookembed.picture.internal.source;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Ruler;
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
  public static Network arrange(StoredBook book, Arrangement arrangement) {
    int[] placed = book.placed;
    Placement placement =
        new Placement(arrangement, book.lineLengths())
            .withRuler(
                FigureSpec.of(book.network).has(FigureOption.TO_SCALE)
                    ? ruler(book)
                    : Optional.empty())
            .fitted(
                Indices.map(placed.length, i -> book.track[placed[i]]),
                Indices.map(placed.length, i -> book.position[placed[i]]),
                i -> book.network.size(placed[i]));
    return book.network
        .withPlaces(placed, v -> placement.at(book.track[v], book.position[v]))
        .withNotes(Map.of(SCALE, placement.scale));
  }

  /**
   * Returns the placement that the nodes are in, if any. A project knows its layout's scale and
   * must match it exactly; a file that was imported may have been shifted and scaled.
   */
  public static Optional<Placement> found(StoredBook book) {
    return found(book, Optional.empty())
        .or(() -> ruler(book).flatMap(ruler -> found(book, Optional.of(ruler))));
  }

  private static Optional<Ruler> ruler(StoredBook book) {
    return Scales.of(book.network, book.spine()).flatMap(Ruler::of);
  }

  private static Optional<Placement> found(StoredBook book, Optional<Ruler> ruler) {
    int[] length = book.lineLengths();
    return (book.hasTracks
            ? Stream.of(Arrangement.ROWS, Arrangement.COLUMNS)
            : Stream.of(Arrangement.ARCS, Arrangement.CIRCLE))
        .flatMap(
            arrangement ->
                matching(book, new Placement(arrangement, length).withRuler(ruler)).stream())
        .findFirst();
  }

  private static Optional<Placement> matching(StoredBook book, Placement plain) {
    Network network = book.network;
    Object known = network.notes.get(SCALE);
    int first = book.placed[0];
    Point2D origin = plain.at(book.track[first], book.position[first]);
    Placement scaled;
    double dx = 0;
    double dy = 0;
    if (known instanceof Double) {
      scaled = plain.withScale((Double) known);
    } else {
      IntToDoubleFunction distance =
          v -> plain.at(book.track[v], book.position[v]).distance(origin);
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
      if (scaled.at(book.track[v], book.position[v]).distance(network.x(v) - dx, network.y(v) - dy)
          > tolerance) {
        return Optional.empty();
      }
    }
    return Optional.of(scaled).filter(placement -> placement.scale > 0);
  }
}
