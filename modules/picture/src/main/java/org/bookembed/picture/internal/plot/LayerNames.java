package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;

/**
 * The names of a layered book: their lines, and how much room each takes along and across the
 * layers.
 */
final class LayerNames {
  /** No sheet or screen has room for more. */
  private static final int MOST = 4000;

  /** The nodes that may get a name, the most important first. */
  final int[] wanted;

  final double size;

  /** The length of each node's name in the direction from layer to layer, and across that. */
  final double[] along;

  final double[] across;

  private final Book book;
  private final Theme theme;
  private final Emphasis emphasis;
  private final IntToDoubleFunction limit;
  private final NameRow row;

  /** A name is wrapped if it is wider than its node's limit. */
  LayerNames(
      Book book,
      Theme theme,
      Emphasis emphasis,
      boolean down,
      double size,
      IntToDoubleFunction limit) {
    this.book = book;
    this.theme = theme;
    this.emphasis = emphasis;
    this.limit = limit;
    this.size = size;
    wanted =
        Arrays.stream(
                emphasis.byPriority(
                    Indices.where(
                        book.nodes.size(),
                        v ->
                            !theme.isBare()
                                && (theme.medium.nodeLabels || emphasis.isForced(v))
                                && !book.nodes.get(v).label.isBlank())))
            .limit(MOST)
            .toArray();
    row = new NameRow(book, theme, emphasis, size, down).all(wanted, v -> 0, limit);
    along = new double[book.nodes.size()];
    across = new double[along.length];
    for (int v : wanted) {
      Rectangle2D box =
          Arrays.stream(
                  set(
                      v,
                      new Point2D.Double(),
                      new Point2D.Double(down ? 0 : 1, down ? 1 : 0),
                      false))
              .filter(text -> !text.text.isBlank())
              .map(text -> text.box(0).getBounds2D())
              .reduce(Rectangle2D::createUnion)
              .orElseGet(Rectangle2D.Double::new);
      along[v] = down ? box.getHeight() + 0.15 * size : box.getWidth();
      across[v] = down ? box.getWidth() + 0.6 * size : box.getHeight() + 0.3 * size;
    }
  }

  /** Returns the lines of a name that begins at a point and lies in a direction from it. */
  Text[] set(int node, Point2D start, Point2D direction, boolean pale) {
    boolean upright = direction.getX() == 0;
    NameRow source =
        row.names.containsKey(node) && upright == row.upright
            ? row
            : new NameRow(book, theme, emphasis, size, upright)
                .all(new int[] {node}, v -> 0, limit);
    return source.set(Objects.requireNonNull(source.names.get(node)), start, direction, pale);
  }
}
