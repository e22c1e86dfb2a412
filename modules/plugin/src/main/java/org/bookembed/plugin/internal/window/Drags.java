package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.edit.Edit;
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
    // The search of an earlier edit would draw over this one.
    edits.stop();
    return new NodeDrag(canvas, edits, state.get(), picture, node, from);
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
