package org.bookembed.toolkit;

import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Moves;
import org.gephi.graph.api.GraphModel;

/**
 * A goal with its settings. It never changes; each method returns a new one. Columns are named by
 * id or title, in any letter case.
 *
 * @since 1.4.0
 */
public final class Run {
  /** Where the nodes go, and how they are drawn. */
  public enum Shape {
    /** For pages and queues; the default. */
    CIRCLE,
    /** For pages and queues: a straight spine. */
    ARCS,
    /** A circle whose even pages lie outside. */
    RING,
    /** For layers; their default. */
    LINES,
    /** For layers: a Sankey diagram. */
    RIBBONS
  }

  /** The way in which directed edges must point. */
  public enum Direction {
    ANY,
    FORWARD,
    BACKWARD
  }

  private final Settings settings;

  private Run(Settings settings) {
    this.settings = settings;
  }

  private static Run goal(String goal) {
    return new Run(new Settings().set(Setting.GOAL, goal).set(Setting.RESUME, false));
  }

  private Run with(Setting setting, Object value) {
    return new Run(settings.copy().set(setting, value));
  }

  private Run with(Setting setting, Enum<?> choice) {
    return with(setting, choice.name().toLowerCase(Locale.ROOT));
  }

  /** Asks for the fewest pages. */
  public static Run pages() {
    return goal("pages");
  }

  /** Asks for the fewest edges to leave out so that the rest fits on some pages. */
  public static Run delete(int pages) {
    return goal("delete").with(Setting.PAGES, pages);
  }

  /** Asks for the fewest crossings on some pages. */
  public static Run crossings(int pages) {
    return goal("crossings").with(Setting.PAGES, pages);
  }

  /** Asks for the fewest crossings of a two-mode network on one or more tracks. */
  public static Run tracks(int tracks) {
    if (tracks < 1) {
      throw new IllegalArgumentException("There must be 1 or more tracks, not " + tracks + ".");
    }
    return goal("tracks").with(Setting.TRACKS, tracks);
  }

  /** Asks for the fewest tracks that need no crossing. */
  public static Run fewestTracks() {
    return goal("tracks").with(Setting.TRACKS, 0);
  }

  /** Asks for the fewest queues. */
  public static Run queues() {
    return goal("queues");
  }

  /** Asks for the fewest crossings between layers, which follow the edges, in any order. */
  public static Run layers() {
    return goal("layers").shaped(Shape.LINES).moving(Moves.ALL).coloringEdges(false);
  }

  /**
   * Takes the order from a node column, and from further ones where it ties; by default, the id.
   */
  public Run orderedBy(String column, String... then) {
    return with(Setting.ORDER, column).with(Setting.THEN, String.join("\n", then));
  }

  /** Puts the largest value first. */
  public Run reversed() {
    return with(Setting.REVERSE, true);
  }

  /** Says which orders are allowed. */
  public Run moving(Moves moves) {
    return with(Setting.MOVE, moves);
  }

  /** Lets each edge cross so many others, for {@link #pages} and {@link #delete}. */
  public Run allowingCrossings(int perEdge) {
    return with(Setting.MAX_CROSSINGS, perEdge);
  }

  /** Lets a deleted edge cost its weight, and a crossing the product of two. */
  public Run weighted() {
    return with(Setting.WEIGHTED, true);
  }

  /** Puts the nodes with a value on the spine of tracks; by default, one side of the graph. */
  public Run withSpine(String column, String value) {
    return with(Setting.SPINE_COLUMN, column).with(Setting.SPINE_VALUE, value);
  }

  /** Makes a layer of each value of a node column. */
  public Run withLayersBy(String column) {
    return with(Setting.LAYER, column);
  }

  /** Gives each value of an edge column a page of its own. */
  public Run withPagesBy(String column) {
    return with(Setting.PAGE_BY, column);
  }

  /** Allows only the orders in which directed edges point one way. */
  public Run pointing(Direction direction) {
    return with(Setting.DIRECTION, direction);
  }

  /** Ignores the columns {@code book_pin}. */
  public Run withoutPins() {
    return with(Setting.PINS, false);
  }

  /** Starts from the drawing that the graph holds. */
  public Run resuming() {
    return with(Setting.RESUME, true);
  }

  /** Takes a shape that suits the goal. */
  public Run shaped(Shape shape) {
    return with(Setting.SHAPE, shape);
  }

  /** Lets tracks or layers run downwards. */
  public Run vertical() {
    return with(Setting.VERTICAL, true);
  }

  /** Says whether edges get the colours of their pages, as they do but for layers. */
  public Run coloringEdges(boolean byPage) {
    return with(Setting.COLOR, byPage);
  }

  /**
   * Searches for this long, unless it has a proof; by default, for 10 s or until it has settled.
   */
  public Run withTimeLimit(Duration limit) {
    return with(Setting.TIME_LIMIT, limit.getSeconds() + limit.getNano() / 1e9)
        .with(Setting.SETTLE, false);
  }

  /** Another seed gives another search; the default is 1. */
  public Run withSeed(long seed) {
    return with(Setting.SEED, seed);
  }

  /** The default, 0, uses all cores. */
  public Run withThreads(int threads) {
    return with(Setting.THREADS, threads);
  }

  /** Runs until it ends by itself or its thread is interrupted; see the other form. */
  public Result on(GraphModel graph) {
    return on(graph, () -> false);
  }

  /**
   * Solves what is visible of a graph, and writes the drawing into it, whole or not at all.
   *
   * @param cancelled is asked often, by any thread; once it is true, the best drawing so far is
   *     taken
   * @throws IllegalArgumentException if the settings or the pins do not fit the graph, or it
   *     changes during the run
   * @throws org.bookembed.solver.NoDrawingException if no drawing that keeps the rules is found in
   *     time
   */
  public Result on(GraphModel graph, BooleanSupplier cancelled) {
    try {
      return new Result(
          new GraphRun(new Job(settings, cancelled, status -> {}).layingOut(false))
              .run(Gate.of(graph)));
    } catch (InputException e) {
      throw new IllegalArgumentException(Words.withoutOptions(String.valueOf(e.getMessage())), e);
    }
  }
}
