package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.CurveIndex;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Subject;

/**
 * Writes the names of storylines where no line runs: before the start of each, else on it or at a
 * leader, and again along a long one.
 */
final class StoryNames {
  /** A name comes again after so many ems. */
  private static final double REPEAT = 26;

  /** A name with a leader lies at most so many ems above or below all lines. */
  private static final double MOST_BEYOND = 8;

  private final StoryGeometry geometry;
  private final Theme theme;
  private final Scene scene;
  private final CurveIndex drawn;
  private final int[] character;
  private final IntFunction<Color> color;
  private final double em;

  /**
   * Takes the lines that are drawn, each under the number of its character, and the colour of a
   * node's name.
   */
  StoryNames(
      StoryGeometry geometry,
      Theme theme,
      Scene scene,
      CurveIndex drawn,
      int[] character,
      IntFunction<Color> color) {
    this.geometry = geometry;
    this.theme = theme;
    this.scene = scene;
    this.drawn = drawn;
    this.character = character;
    this.color = color;
    em = geometry.em;
  }

  /** Names some lines. Earlier ones get the better places. */
  void write(List<int[]> lines) {
    BitSet written = new BitSet();
    lines.forEach(
        line -> written.set(line[0], write(Subject.node(line[0]), text(line[0], -0.55, 0, 1))));
    lines.forEach(line -> written.set(line[0], repeat(line, written.get(line[0]))));
    lines.stream().filter(line -> !written.get(line[0])).forEach(line -> lead(line[0]));
  }

  /** Returns a node's name so many ems to its right and below it. */
  private Text text(int node, double right, double down, double align) {
    return new Text(
        geometry.label(node),
        theme.font(em),
        color.apply(node),
        Curves.moved(geometry.at(node), new Point2D.Double(right, down), em),
        0,
        align);
  }

  private boolean write(Subject subject, Text text) {
    return drawn.count(text, -2) == 0 && scene.on(MarkGroup.NAMES, subject).write(text);
  }

  /**
   * Writes a name above or in its line where that is level: at once if its start had none, and then
   * at intervals. Returns whether the line has a name now.
   */
  private boolean repeat(int[] line, boolean written) {
    double next = written ? geometry.place[geometry.row(line[0])] + REPEAT : 0;
    boolean named = written;
    for (int i = 0; i < line.length; i++) {
      int v = line[i];
      double x = geometry.place[geometry.row(v)];
      boolean last = i + 1 == line.length;
      int after =
          IntStream.range(i, line.length)
                  .filter(k -> geometry.level[line[k]] != geometry.level[v])
                  .findFirst()
                  .orElse(line.length)
              - 1;
      double level = (geometry.place[geometry.row(line[after])] - x) / geometry.nameWidth(v);
      Subject subject = named ? Subject.NONE : Subject.node(line[0]);
      if (x >= next
          && (last ? !named : level >= 0.6)
          && x + geometry.nameWidth(v) < geometry.end() + 0.7
          && (write(subject, last ? text(v, 0.55, 0, 0) : text(v, 0.3, -0.68, 0))
              || (level >= 1 && interrupt(subject, v)))) {
        named = true;
        next = x + REPEAT;
      }
    }
    return named;
  }

  /** Writes a name in a gap of its own line, if nothing else runs there. */
  private boolean interrupt(Subject subject, int node) {
    Text text = text(node, 0.45, 0, 0);
    boolean written =
        drawn.count(text, character[node]) == 0 && scene.on(MarkGroup.NAMES, subject).write(text);
    if (written) {
      scene.on(MarkGroup.EDGE_LABELS).fill(text.box(0.04 * em), theme.medium.paper, "plate");
    }
    return written;
  }

  /**
   * Writes a name in the nearest free place above or below the start of its line, with a leader.
   */
  private void lead(int node) {
    Point2D start = geometry.at(node);
    double spare =
        Math.min(
                MOST_BEYOND,
                theme.isPrint
                    ? (theme.room.getHeight() / em - 4 - geometry.step * geometry.top) / 2
                    : MOST_BEYOND)
            / geometry.step;
    double half = geometry.nameWidth(node) / 2;
    double own = start.getX() / em;
    double aside = Math.max(half, Math.min(geometry.end() - half + 0.6, own)) - own;
    for (int k = 2; k < Math.min(400, 2 * (geometry.top + spare)); k++) {
      int steps = (k % 2 == 0 ? -1 : 1) * (k / 2);
      int at = geometry.level[node] + steps;
      Text text = text(node, aside, steps * geometry.step, 0.5);
      if (at >= -spare && at <= geometry.top + spare && write(Subject.node(node), text)) {
        Line2D leader =
            new Line2D.Double(
                start.getX(),
                start.getY(),
                start.getX(),
                text.anchor.getY() - Integer.signum(steps) * 0.55 * em);
        scene
            .on(MarkGroup.AXIS)
            .stroke(leader, new Ink(text.color, 0.05 * em, Ink.Dash.DOTTED, "leader"));
        drawn.add(-1, leader);
        return;
      }
    }
  }
}
