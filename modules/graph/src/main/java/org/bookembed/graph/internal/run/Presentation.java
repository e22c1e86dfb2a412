package org.bookembed.graph.internal.run;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Map;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.Look;
import org.bookembed.picture.internal.source.PageColors;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Solution;

/**
 * Puts the solutions of one run into its graph: places and colours on the way, and everything at
 * the end.
 */
final class Presentation {
  /** Larger graphs jump from drawing to drawing, which leaves the time to the search. */
  private static final int GLIDES_UP_TO = 10_000;

  /** The share of its way that a node goes in one step, and the steps after which it is there. */
  private static final double GLIDE = 0.18;

  private static final int GLIDE_STEPS = 40;

  private final Question question;
  private final Network before;
  private final Transaction transaction;
  private final boolean layOut;
  private final boolean keepsColors;
  private Network shown;
  private Network target;
  private int stepsLeft;

  /**
   * Takes the graph as it is, which an edit may have changed in the question. Without {@code
   * layOut} no node moves; then, and with {@code keepsColors}, only colours that were ours already
   * are renewed.
   */
  Presentation(
      Question question,
      Network before,
      Transaction transaction,
      boolean layOut,
      boolean keepsColors) {
    this.keepsColors = keepsColors;
    this.question = question;
    this.before = before;
    this.transaction = transaction;
    this.layOut = layOut;
    shown = before;
    target = shown;
  }

  /**
   * Shows a drawing found on the way, without its columns, and returns the network that has them
   * too.
   */
  Network show(Solution solution, String status) {
    target = drawn(solution, status);
    boolean glides =
        question.nodes.length <= GLIDES_UP_TO && solution.problem().moves() != Moves.NONE;
    stepsLeft = glides ? GLIDE_STEPS : 0;

    shown = toward(glides ? 0 : 1).with(before.nodes, before.edges.withColors(target.edges::rgba));
    transaction.write(shown);
    return target;
  }

  /** Moves the nodes one step towards where the last drawing has them. */
  void glide() {
    if (stepsLeft > 0) {
      shown = toward(--stepsLeft == 0 ? 1 : GLIDE);
      transaction.move(shown);
    }
  }

  private Network toward(double share) {
    return shown.withPlaces(
        question.nodes,
        v ->
            new Point2D.Double(
                share * target.x(v) + (1 - share) * shown.x(v),
                share * target.y(v) + (1 - share) * shown.y(v)));
  }

  /** Writes the final drawing, and returns the network as it then is. */
  Network finish(Solution solution, String verdict) {
    Settings settings = question.settings;
    Network result =
        RunRecord.seal(
            drawn(solution, verdict),
            settings.inputColumns(),
            settings.isWeighted(),
            settings.isOn(Setting.PINS),
            settings.text(Setting.PAGE_BY));
    transaction.write(result);
    long settled = Arrays.stream(question.nodes).filter(result::isSettled).count();
    if (layOut && settled > 0) {
      question.remarks.warnings.add(
          "Settled nodes were not moved ("
              + Words.count((double) settled, "node")
              + "), so the picture does not show the drawing truly.");
    }
    return result;
  }

  private Network drawn(Solution solution, String words) {
    Settings settings = question.settings;
    Network next =
        RunRecord.describe(
            question.withColumns(solution), words, settings.write(), question.demands.pageNames);
    next =
        next.with(
            next.nodes.showing(before.nodes::isVisible),
            next.edges.showing(before.edges::isVisible));
    // A run that keeps the book's own order keeps its axis too.
    if (!settings.axisColumn().equals(BookColumns.POSITION.id)) {
      next = RunRecord.withAxis(next, settings.axisColumn(), settings.reading());
    }
    next =
        PageColors.of(
            before,
            next,
            !layOut || keepsColors || Look.of(next).column(Look.Option.EDGE_COLOR).equals(Look.OWN)
                ? PageColors.Mode.RENEW
                : settings.isOn(Setting.COLOR) ? PageColors.Mode.PAINT : PageColors.Mode.CLEAR);
    if (layOut) {
      // The window can switch the ring too, so a run has its say only when its shape is new.
      if (RunRecord.in(before)
              .filter(last -> Settings.read(last.settings).isRing() == settings.isRing())
              .isEmpty()
          && Look.of(next).isOn(Look.Option.RING) != settings.isRing()) {
        next = Look.of(next).with(Look.Option.RING, settings.isRing()).in(next);
      }
      return StoredBook.in(next)
          .map(book -> Places.arrange(book, settings.arrangement()))
          .orElse(next);
    }
    return BookColumns.POSITION.in(before).isEmpty()
        ? next.withNotes(Map.of(Places.SCALE, 0.0))
        : next;
  }
}
