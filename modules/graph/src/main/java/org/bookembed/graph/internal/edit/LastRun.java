package org.bookembed.graph.internal.edit;

import java.util.Arrays;
import java.util.Locale;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.solver.Problem;

/** The question that a drawing answers, from which its edits go on. */
public final class LastRun {
  /**
   * Those of the run, with pins and resuming on. Where no run is on record, they ask for a drawing
   * like this one, in its own order.
   */
  public final Settings settings;

  private final Drawing drawing;

  public LastRun(Drawing drawing) {
    this.drawing = drawing;
    settings =
        RunRecord.in(drawing.network)
            .filter(record -> !record.settings.isEmpty())
            .map(record -> Settings.read(record.settings))
            .filter(run -> run.kind() == drawing.kind)
            .orElseGet(() -> asking(drawing))
            .set(Setting.PINS, true)
            .set(Setting.RESUME, true);
    // The layout has since moved the nodes from the x that it read.
    if (settings.text(Setting.ORDER).matches("(?i)@?x")
        && drawing.network.nodes.lookUp(settings.text(Setting.ORDER)).isEmpty()) {
      settings.set(Setting.ORDER, BookColumns.POSITION.id).set(Setting.REVERSE, false);
    }
  }

  private static Settings asking(Drawing drawing) {
    int pages = Math.max(1, Math.min(Problem.MAX_PAGES, drawing.size()));
    Settings settings =
        new Settings()
            .set(Setting.GOAL, drawing.kind.noun + "s")
            .set(Setting.ORDER, BookColumns.POSITION.id)
            .set(Setting.PAGES, pages);
    switch (drawing.kind) {
      case LAYERS:
        return settings
            .set(Setting.ORDER, null)
            .set(Setting.LAYER, BookColumns.LAYER.id)
            .set(Setting.MOVE, "all")
            .set(Setting.SHAPE, "lines")
            .set(Setting.COLOR, false);
      case TRACKS:
        return settings
            .set(Setting.TRACKS, pages)
            .set(Setting.SPINE_COLUMN, BookColumns.TRACK.id)
            .set(Setting.SPINE_VALUE, "0");
      case QUEUES:
        return settings;
      default:
        int worst = Arrays.stream(drawing.crossings()).max().orElse(0);
        return Arrays.stream(drawing.page).anyMatch(page -> page == 0)
            ? settings.set(Setting.GOAL, "delete").set(Setting.MAX_CROSSINGS, worst)
            : settings.set(Setting.GOAL, worst > 0 ? "crossings" : "pages");
    }
  }

  /** Returns something that is equal for one run and the edits of its result. */
  public String identity() {
    return settings.copy().set(Setting.SHAPE, null).set(Setting.VERTICAL, null).write();
  }

  /** Returns the settings with the shape that the nodes lie in, if they lie in one. */
  Settings asItLies() {
    Settings next = settings.copy();
    Places.found(drawing)
        .map(found -> found.arrangement)
        .filter(shape -> shape != next.arrangement())
        .ifPresent(
            shape -> {
              if (drawing.kind.isOnOneLine()) {
                next.set(Setting.SHAPE, shape.name().toLowerCase(Locale.ROOT));
              } else {
                next.set(Setting.VERTICAL, shape.isOther());
              }
            });
    return next;
  }
}
