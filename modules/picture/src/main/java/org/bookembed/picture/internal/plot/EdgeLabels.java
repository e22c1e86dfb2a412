package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.CurveIndex;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Writes texts on edges, each where along its curve it covers the fewest other curves and no other
 * text. It stands on a plate, so no line runs through it; one that finds no place is left out.
 */
final class EdgeLabels {
  /** Their size, relative to that of names which fill their room. */
  static final double SIZE = 0.66;

  private static final double[] TRIED = {
    0.5, 0.44, 0.56, 0.38, 0.62, 0.31, 0.69, 0.24, 0.76, 0.17, 0.83
  };

  /**
   * Once so many texts have found no room, the picture is full, and the others try only their best
   * place.
   */
  private static final int PATIENCE = 50;

  private final Theme theme;
  private final Font font;
  private final List<Shape> curves = new ArrayList<>();
  private final List<Integer> edges = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  EdgeLabels(Theme theme, double unit) {
    this.theme = theme;
    font = font(theme, unit);
  }

  static boolean areWanted(Book book, Theme theme) {
    return !theme.isBare()
        && (theme.medium.edgeLabels
            || (theme.medium.nodeLabels && book.spine.isSentence)
            || book.spec.has(FigureOption.EDGE_TEXT));
  }

  static Font font(Theme theme, double unit) {
    return theme.font(theme.isPrint ? theme.smallestText : SIZE * unit / 1.1);
  }

  static String note(int lacking) {
    return lacking == 0 ? "" : "No room for the text of " + Words.count(lacking, "edge") + ".";
  }

  /** Returns the room that a text takes, round the origin. */
  static Rectangle2D box(Font font, String text) {
    if (text.isEmpty()) {
      return new Rectangle2D.Double();
    }
    double width = Fonts.width(text, font) + 0.4 * font.getSize2D();
    return new Rectangle2D.Double(
        -width / 2, -0.55 * font.getSize2D(), width, 1.1 * font.getSize2D());
  }

  /**
   * Adds a curve to keep clear of, with its text, which may be empty. The edge is -1 for a ribbon.
   */
  void add(int edge, Shape curve, String text) {
    edges.add(edge);
    curves.add(curve);
    texts.add(text);
  }

  /** Returns how many texts had no room. */
  int draw(Scene scene) {
    int[] labelled = Indices.where(texts.size(), i -> !texts.get(i).isBlank());
    CurveIndex index = new CurveIndex(2 * font.getSize2D());
    IntStream.range(0, labelled.length == 0 ? 0 : curves.size())
        .forEach(i -> index.add(i, curves.get(i)));
    int lacking = 0;
    for (int i : labelled) {
      Text best = null;
      long least = Long.MAX_VALUE;
      for (int s = 0; s < (lacking < PATIENCE ? 2 * TRIED.length : 1) && least > 0; s++) {
        Text text = spot(i, TRIED[s % TRIED.length], s >= TRIED.length);
        long covered = scene.hasRoom(text) ? index.count(text, i) : Long.MAX_VALUE;
        best = covered < least ? text : best;
        least = Math.min(least, covered);
      }
      if (best == null) {
        lacking++;
      } else {
        scene
            .on(MarkGroup.EDGE_LABELS, Subject.edge(edges.get(i)))
            .fill(best.box(0.04 * best.size()), theme.medium.paper, "plate");
        scene.write(best);
      }
    }
    return lacking;
  }

  /** Returns the text at a share of its curve, level or along it. */
  private Text spot(int i, double share, boolean turned) {
    Shape curve = curves.get(i);
    Point2D from = Curves.along(curve, share - 0.01);
    Point2D to = Curves.along(curve, share + 0.01);
    return new Text(
        texts.get(i),
        font,
        theme.shade(0.9),
        Curves.along(curve, share),
        turned
            ? Math.IEEEremainder(
                Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()), Math.PI)
            : 0,
        0.5);
  }
}
