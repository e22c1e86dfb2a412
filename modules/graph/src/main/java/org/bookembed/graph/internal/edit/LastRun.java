package org.bookembed.graph.internal.edit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;

/** The question that a stored book answers, and what it costs by that. */
public final class LastRun {
  /**
   * Those of the run, with pins and resuming on. Where a file does not say, they ask for what the
   * book shows, in its own order.
   */
  public final Settings settings;

  private final StoredBook book;

  public LastRun(StoredBook book) {
    this.book = book;
    settings =
        RunRecord.in(book.network)
            .map(record -> record.settings)
            .filter(text -> !text.isEmpty())
            .map(Settings::read)
            .orElseGet(() -> guess(book))
            .set(Setting.PINS, true)
            .set(Setting.RESUME, true);
    // The layout has since moved the nodes from the x that it read.
    if (settings.text(Setting.ORDER).matches("(?i)@?x")
        && book.network.nodes.lookUp(settings.text(Setting.ORDER)).isEmpty()) {
      settings.set(Setting.ORDER, BookColumns.POSITION.id).set(Setting.REVERSE, false);
    }
  }

  private static Settings guess(StoredBook book) {
    int pages = Math.max(1, Math.min(Problem.MAX_PAGES, Arrays.stream(book.page).max().orElse(0)));
    int worst = Arrays.stream(book.crossings).max().orElse(0);
    boolean deleted = Arrays.stream(book.page).anyMatch(page -> page == 0);
    Settings settings =
        new Settings().set(Setting.ORDER, BookColumns.POSITION.id).set(Setting.PAGES, pages);
    if (book.hasLayers) {
      return new Settings()
          .set(Setting.GOAL, "layers")
          .set(Setting.LAYER, BookColumns.LAYER.id)
          .set(Setting.MOVE, "all")
          .set(Setting.SHAPE, "lines")
          .set(Setting.COLOR, false);
    }
    return book.hasTracks
        ? settings
            .set(Setting.GOAL, "tracks")
            .set(Setting.TRACKS, pages)
            .set(Setting.SPINE_COLUMN, BookColumns.TRACK.id)
            .set(Setting.SPINE_VALUE, "0")
        : settings
            .set(Setting.GOAL, deleted ? "delete" : worst > 0 ? "crossings" : "pages")
            .set(Setting.MAX_CROSSINGS, deleted ? worst : 0);
  }

  /** Returns something that is equal for one run and the edits of its result. */
  public String identity() {
    return settings.copy().set(Setting.SHAPE, null).set(Setting.VERTICAL, null).write();
  }

  /** Returns the settings with the shape that the nodes lie in, if they lie in one. */
  Settings asItLies() {
    Settings next = settings.copy();
    Places.found(book)
        .map(found -> found.arrangement)
        .filter(shape -> shape != next.arrangement())
        .ifPresent(
            shape ->
                next.set(
                        Setting.VERTICAL, shape == Arrangement.COLUMNS || shape == Arrangement.DOWN)
                    .set(
                        Setting.SHAPE,
                        book.hasLayers
                            ? next.text(Setting.SHAPE)
                            : shape == Arrangement.ARCS ? "arcs" : "circle"));
    return next;
  }

  /** Returns the pages or tracks that were given, or 0. */
  public int pageLimit() {
    return settings.goal() == Goal.TRACKS
        ? settings.number(Setting.TRACKS)
        : settings.uses(Setting.PAGES) ? settings.number(Setting.PAGES) : 0;
  }

  public boolean weighsCrossings() {
    return settings.isWeighted() && settings.goal() != Goal.DELETE;
  }

  /** Returns what the goal minimises. */
  double value() {
    Network network = book.network;
    IntToDoubleFunction weight = e -> settings.isWeighted() ? network.weight(e) : 1;
    if (pageLimit() == 0 && !book.hasLayers) {
      return Arrays.stream(book.page).max().orElse(0);
    }
    if (settings.goal() == Goal.DELETE) {
      return IntStream.range(0, book.page.length)
          .filter(e -> book.page[e] == 0)
          .mapToDouble(weight)
          .sum();
    }
    return BookSource.plain(book).totalCrossings(settings.isWeighted());
  }

  public boolean hasLayersDownwards() {
    return settings.isLayers() && settings.isOn(Setting.VERTICAL);
  }
}
