package org.bookembed.graph.internal.run;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.PageColors;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Adds to the columns of a run what the user sees of it: places, colours, and the record of the
 * run.
 */
final class Presentation {
  private final Task task;
  private final Settings settings;
  private final Network before;
  private final boolean layOut;
  private final boolean keepsColors;
  private final Map<FigureOption, String> figure;

  /**
   * Takes the graph as it was before any edit. Without {@code layOut} no node moves; then, and with
   * {@code keepsColors}, only colours that were ours already are renewed.
   */
  Presentation(
      Task task,
      Settings settings,
      Network before,
      boolean layOut,
      boolean keepsColors,
      Map<FigureOption, String> figure) {
    this.figure = figure;
    this.task = task;
    this.settings = settings;
    this.before = before;
    this.layOut = layOut;
    this.keepsColors = keepsColors;
  }

  /** Returns the network with the final drawing. */
  Network finish(Answer answer) {
    Network result =
        RunRecord.seal(
            Comparison.solved(drawn(answer.drawing, answer.claim.write()), settings),
            settings.inputColumns(),
            settings.isWeighted(),
            settings.isOn(Setting.PINS),
            settings.text(Setting.PAGE_BY));
    if (result.nodes.lookUp(PinColumn.ID).isPresent()) {
      BookSource.outOfOrder(answer.drawing.on(result)).ifPresent(task.remarks().warnings::add);
    }
    long settled = Arrays.stream(answer.drawing.placed).filter(result::isSettled).count();
    if (layOut && settled > 0) {
      task.remarks()
          .warnings
          .add(
              "Settled nodes were not moved ("
                  + Words.count((double) settled, "node")
                  + "), so the picture does not show the drawing truly.");
    }
    return result;
  }

  /** Takes the claim as text; a search that goes on has none. */
  Network drawn(Drawing drawing, String claim) {
    Network next =
        RunRecord.describe(
            DrawingColumns.write(drawing), claim, settings.write(), task.pageNames());
    next = next.with(next.nodes.showingAs(before.nodes), next.edges.showingAs(before.edges));
    // A run that keeps the book's own order keeps its axis too.
    if (!settings.axisColumn().equals(BookColumns.POSITION.id)) {
      next = RunRecord.withAxis(next, settings.axisColumn(), settings.reading());
    }
    next =
        PageColors.of(
            before,
            next,
            !layOut
                    || keepsColors
                    || FigureSpec.of(next).text(FigureOption.EDGE_COLOR).equals(FigureSpec.OWN)
                ? PageColors.Mode.RENEW
                : settings.isOn(Setting.COLOR) ? PageColors.Mode.PAINT : PageColors.Mode.CLEAR);
    if (layOut) {
      for (Map.Entry<String, FigureOption> shape : FigureOption.SHAPES.entrySet()) {
        next =
            shaped(
                next,
                shape.getValue(),
                run -> run.text(Setting.SHAPE).equalsIgnoreCase(shape.getKey()));
      }
      next = figure.isEmpty() ? next : FigureSpec.of(next).with(figure).in(next);
      return drawing.placed.length == 0
          ? next
          : Places.arrange(drawing.on(next), settings.arrangement());
    }
    return BookColumns.POSITION.in(before).isEmpty()
        ? next.withNotes(Map.of(Places.SCALE, 0.0))
        : next;
  }

  /**
   * The window can switch ring and ribbons too, so a run has its say only when its shape is new.
   */
  private Network shaped(Network network, FigureOption option, Predicate<Settings> wanted) {
    boolean was =
        RunRecord.in(before)
            .map(last -> wanted.test(Settings.read(last.settings)))
            .orElse(option == FigureOption.RING && FigureSpec.of(network).has(option));
    return was == wanted.test(settings) || FigureSpec.of(network).has(option) != was
        ? network
        : FigureSpec.of(network).with(option, !was).in(network);
  }
}
