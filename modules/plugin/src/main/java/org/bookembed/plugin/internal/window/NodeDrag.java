package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.awt.geom.Line2D;
import java.util.Optional;
import java.util.OptionalInt;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Objective;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.graph.internal.edit.LineShift;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;

/**
 * Moves a node along its line, where the others make room and the crossings are counted on the way,
 * or to another layer.
 */
final class NodeDrag implements Drags.Drag {
  private final BookCanvas canvas;
  private final EditQueue edits;
  private final Picture picture;
  private final Book book;
  private final Network seen;
  private final int node;
  private final Point from;
  private final int[] track;
  private final int[] start;
  private final boolean weighted;
  private final double before;

  /** The places of the whole spine that come before those of the picture. */
  private final int offset;

  private int position;

  NodeDrag(BookCanvas canvas, EditQueue edits, State state, Picture picture, int node, Point from) {
    this.canvas = canvas;
    this.edits = edits;
    this.picture = picture;
    this.node = node;
    this.from = from;
    book = picture.book;
    seen = state.graph.orElseThrow().network;
    track = Indices.map(book.nodes.size(), v -> book.nodes.get(v).track);
    start = Indices.map(track.length, v -> book.nodes.get(v).position);
    weighted =
        state
            .lastRun()
            .map(run -> run.settings.objective())
            .filter(
                objective -> objective.weighted && objective.measure == Objective.Measure.CROSSINGS)
            .isPresent();
    before = book.totalCrossings(weighted);
    offset = track[node] == 0 ? book.spine.offset : 0;
    position = start[node];
  }

  /** Returns the layer under the pointer, unless it is the node's own. */
  private OptionalInt otherLayer(Point point) {
    return picture.plot.layerAt(canvas.toPicture(point)).stream()
        .filter(layer -> layer != track[node])
        .findFirst();
  }

  @Override
  public void moveTo(Point point) {
    OptionalInt layer = otherLayer(point);
    if (layer.isPresent()) {
      position = start[node];
      canvas.endPreview();
      canvas.guide(
          Optional.of(new Line2D.Double(from, point)),
          "Release to move it to layer " + layer.getAsInt() + ".");
      return;
    }
    canvas.overlays.guide(Optional.empty());
    int[] next =
        LineShift.moved(
            track,
            start,
            v -> book.nodes.get(v).pinned,
            node,
            picture.plot.positionAt(node, canvas.toPicture(point)).orElse(start[node]));
    if (next[node] != position) {
      position = next[node];
      canvas.preview(() -> book.withPositions(next, node), this::words);
    }
  }

  private String words(Book moved) {
    double now = moved.totalCrossings(weighted);
    return Words.shorten(book.nodes.get(node).label, 40)
        + " at place "
        + (offset + moved.nodes.get(node).position)
        + (moved.isOutOfOrder(node)
            ? ", outside the order of " + Words.shorten(book.spine.scale.orElseThrow().title, 30)
            : "")
        + ": "
        + Words.count(now, (weighted ? "weighted " : "") + book.kind.conflict)
        + (now == before
            ? ""
            : " (" + (now > before ? "+" : "−") + Words.amount(Math.abs(now - before)) + ")")
        + " before the rest is untangled.";
  }

  @Override
  public void drop(Point point) {
    moveTo(point);
    int row = book.nodes.get(node).row;
    if (position == start[node]) {
      cancel();
      otherLayer(point)
          .ifPresent(
              layer ->
                  edits.apply(
                      any ->
                          Edit.toLayer(
                              seen,
                              row,
                              layer,
                              picture.plot.positionIn(layer, canvas.toPicture(point)))));
    } else {
      canvas.holdPreview();
      edits.apply(any -> Edit.place(seen, row, offset + position));
    }
  }

  @Override
  public void cancel() {
    canvas.guide(Optional.empty(), "");
    canvas.endPreview();
  }
}
