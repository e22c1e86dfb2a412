package org.bookembed.picture.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;

/** The marks that the editor lays over a picture. No export has them. */
public final class EditorMarks {
  private static final Color PIN = new Color(0xc2185b);
  private static final Color HALO = new Color(0xff, 0xc1, 0x07, 130);

  /** More marks than this would hide the picture. */
  private static final int MOST = 5000;

  private EditorMarks() {}

  private static Stream<Mark> marks(Picture picture, Predicate<Subject> wanted) {
    return Stream.concat(
            picture
                .scene
                .marks(MarkGroup.EDGES)
                .filter(mark -> mark.subject.edge >= 0 && mark.role.startsWith("edge")),
            picture.scene.marks(MarkGroup.NODES).filter(mark -> mark.role.equals("node")))
        .filter(mark -> wanted.test(mark.subject))
        .limit(MOST);
  }

  private static Shape around(Mark node, double margin) {
    Rectangle2D box = Scene.grown(node.bounds, margin);
    double round = node.shape instanceof Ellipse2D ? box.getWidth() : 2 * margin;
    return new RoundRectangle2D.Double(
        box.getX(), box.getY(), box.getWidth(), box.getHeight(), round, round);
  }

  /** Returns a ring round each pinned node, and a diamond on each edge that is pinned to a page. */
  public static Scene pins(Picture picture) {
    Book book = picture.book;
    double pixel = picture.theme.pixel;
    Scene scene = picture.theme.newScene();
    marks(
            picture,
            subject ->
                subject.node >= 0
                    ? book.nodes.get(subject.node).pinned
                    : book.kind.hasPages() && book.edges.get(subject.edge).pinned)
        .forEach(
            mark -> {
              if (mark.subject.node >= 0) {
                scene.stroke(around(mark, 3 * pixel), new Ink(PIN, 2 * pixel, "pin"));
              } else {
                scene.fill(
                    Curves.glyph(
                        3,
                        mark.role.equals("edge ribbon")
                            ? new Point2D.Double(mark.bounds.getCenterX(), mark.bounds.getCenterY())
                            : Curves.along(
                                mark.shape,
                                book.edges.get(mark.subject.edge).label.isEmpty() ? 0.5 : 0.3),
                        4 * pixel),
                    PIN,
                    "pin");
              }
            });
    return scene;
  }

  /** Returns a halo round each of these nodes, edges and groups. */
  public static Scene halos(Picture picture, Set<Subject> subjects) {
    Scene scene = picture.theme.newScene();
    if (!subjects.isEmpty()) {
      marks(picture, subjects::contains)
          .forEach(
              mark -> {
                if (mark.subject.node >= 0) {
                  scene.fill(around(mark, 6 * picture.theme.pixel), HALO, "selected");
                } else {
                  scene.stroke(mark.shape, new Ink(HALO, 7 * picture.theme.pixel, "selected"));
                }
              });
      picture
          .scene
          .marks(MarkGroup.BANDS)
          .filter(mark -> subjects.contains(mark.subject))
          .forEach(mark -> scene.fill(mark.shape, HALO, "selected"));
    }
    return scene;
  }
}
