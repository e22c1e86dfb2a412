package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Objective;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Edit;
import org.bookembed.graph.internal.edit.LineShift;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;

/** What dragging does, by what it began on. */
final class Drags {
  /** One drag, in the pixels of the canvas. */
  interface Drag {
    void moveTo(Point point);

    void drop(Point point);

    /** Ends it without effect. */
    void cancel();
  }

  private final BookCanvas canvas;
  private final PageList pages;
  private final Supplier<State> state;
  private final EditQueue edits;

  Drags(BookCanvas canvas, PageList pages, Supplier<State> state, EditQueue edits) {
    this.canvas = canvas;
    this.pages = pages;
    this.state = state;
    this.edits = edits;
  }

  Drag pan(Point start) {
    return new Drag() {
      private Point last = start;

      @Override
      public void moveTo(Point point) {
        canvas.pan(point.x - last.x, point.y - last.y);
        last = point;
      }

      @Override
      public void drop(Point point) {}

      @Override
      public void cancel() {}
    };
  }

  /** Draws a frame, and selects what is in it. */
  Drag frame(Point start, Selection selection) {
    return new Drag() {
      private Rectangle2D between(Point2D one, Point2D other) {
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(one, other);
        return area;
      }

      @Override
      public void moveTo(Point point) {
        canvas.guide(Optional.of(between(start, point)), "");
      }

      @Override
      public void drop(Point point) {
        cancel();
        canvas
            .rendering()
            .ifPresent(
                rendering ->
                    selection.add(
                        rendering.picture.scene.subjectsIn(
                            between(canvas.toPicture(start), canvas.toPicture(point)))));
      }

      @Override
      public void cancel() {
        canvas.guide(Optional.empty(), "");
      }
    };
  }

  /**
   * Moves a node along its line, or to another layer. The others make room, and the crossings are
   * counted on the way.
   */
  Drag node(Picture picture, int node, Point from) {
    Book book = picture.book;
    int[] track = Indices.map(book.nodes.size(), v -> book.nodes.get(v).track);
    int[] start = Indices.map(track.length, v -> book.nodes.get(v).position);
    boolean weighted =
        state
            .get()
            .lastRun()
            .map(run -> run.settings.objective())
            .filter(
                objective -> objective.weighted && objective.measure == Objective.Measure.CROSSINGS)
            .isPresent();
    double before = book.totalCrossings(weighted);
    Network seen = state.get().graph.orElseThrow().network;
    int offset = track[node] == 0 ? book.spine.offset : 0;
    // The search of an earlier edit would draw over this one.
    edits.stop();
    return new Drag() {
      private int position = start[node];

      /** Returns the layer under the pointer, unless it is the node's own. */
      private OptionalInt otherLayer(Point point) {
        return picture.plot.layerAt(canvas.toPicture(point)).stream()
            .filter(layer -> layer != track[node])
            .findFirst();
      }

      @Override
      public void moveTo(Point point) {
        OptionalInt layer = otherLayer(point);
        canvas.guide(Optional.empty(), "");
        if (layer.isPresent()) {
          position = start[node];
          canvas.endPreview();
          canvas.guide(
              Optional.of(new Line2D.Double(from, point)),
              "Release to move it to layer " + layer.getAsInt() + ".");
          return;
        }
        int[] next =
            LineShift.moved(
                track,
                start,
                v -> book.nodes.get(v).pinned,
                node,
                picture.plot.positionAt(node, canvas.toPicture(point)).orElse(start[node]));
        if (next[node] != position) {
          position = next[node];
          canvas.preview(
              () -> book.withPositions(next, node),
              moved -> {
                double now = moved.totalCrossings(weighted);
                return Words.shorten(book.nodes.get(node).label, 40)
                    + " at place "
                    + (offset + next[node])
                    + (moved.isOutOfOrder(node)
                        ? ", outside the order of "
                            + Words.shorten(book.spine.scale.orElseThrow().title, 30)
                        : "")
                    + ": "
                    + Words.count(now, (weighted ? "weighted " : "") + book.kind.conflict)
                    + (now == before
                        ? ""
                        : " ("
                            + (now > before ? "+" : "−")
                            + Words.amount(Math.abs(now - before))
                            + ")")
                    + " before the rest is untangled.";
              });
        }
      }

      @Override
      public void drop(Point point) {
        moveTo(point);
        if (position == start[node]) {
          cancel();
          otherLayer(point)
              .ifPresent(
                  layer ->
                      edits.apply(
                          any ->
                              Edit.toLayer(
                                  seen,
                                  book.nodes.get(node).row,
                                  layer,
                                  picture.plot.positionIn(layer, canvas.toPicture(point)))));
        } else {
          canvas.holdPreview();
          edits.apply(any -> Edit.place(seen, book.nodes.get(node).row, offset + position));
        }
      }

      @Override
      public void cancel() {
        canvas.guide(Optional.empty(), "");
        canvas.endPreview();
      }
    };
  }

  /**
   * Takes an edge, with the others that are selected, across the line, to a panel or onto the list
   * of pages.
   */
  Drag edge(Picture picture, int edge, Point start, int[] rows) {
    Network seen = state.get().graph.orElseThrow().network;
    Book book = picture.book;
    return new Drag() {
      private OptionalInt target(Point point) {
        Point inList = SwingUtilities.convertPoint(canvas, point, pages);
        OptionalInt listed = pages.aim(Optional.of(inList));
        return canvas.contains(point) ? picture.pageAt(edge, canvas.toPicture(point)) : listed;
      }

      @Override
      public void moveTo(Point point) {
        OptionalInt page = target(point);
        canvas.guide(
            Optional.of(new Line2D.Double(start, point)),
            page.isEmpty()
                ? "Drag across the line, or onto a " + book.kind.noun + " in the list."
                : page.getAsInt() == Book.DELETED
                    ? "Release to leave it out."
                    : "Release to move it to " + book.kind.noun + " " + page.getAsInt() + ".");
      }

      @Override
      public void drop(Point point) {
        OptionalInt page = target(point);
        cancel();
        page.ifPresent(pin -> edits.apply(any -> Edit.pinEdges(seen, rows, pin)));
      }

      @Override
      public void cancel() {
        pages.aim(Optional.empty());
        canvas.guide(Optional.empty(), "");
      }
    };
  }
}
