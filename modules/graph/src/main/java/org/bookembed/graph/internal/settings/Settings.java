package org.bookembed.graph.internal.settings;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.drawing.Objective;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.LayerAssignment;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Setting}. Ranges are checked when a run starts, not here. */
public final class Settings {
  private final Map<Setting, Object> values = new ConcurrentHashMap<>();

  /** Returns an independent copy. */
  public Settings copy() {
    Settings copy = new Settings();
    copy.values.putAll(values);
    return copy;
  }

  /** Puts every setting back to its initial value. */
  public void reset() {
    values.clear();
  }

  /** Sets a value, or the initial one for null, and returns this. */
  public Settings set(Setting setting, @Nullable Object value) {
    values.put(setting, value == null ? setting.initial : value);
    return this;
  }

  public Object get(Setting setting) {
    return values.getOrDefault(setting, setting.initial);
  }

  public String text(Setting setting) {
    return get(setting).toString();
  }

  public int number(Setting setting) {
    return ((Number) get(setting)).intValue();
  }

  public boolean isOn(Setting setting) {
    return (Boolean) get(setting);
  }

  /** What a run is asked for, with the kind of its drawing and the solver's goal. */
  private enum Aim {
    PAGES(Kind.BOOK, Goal.PAGES),
    DELETE(Kind.BOOK, Goal.DELETE),
    CROSSINGS(Kind.BOOK, Goal.CROSSINGS),
    TRACKS(Kind.TRACKS, Goal.TRACKS),
    QUEUES(Kind.QUEUES, Goal.PAGES),
    LAYERS(Kind.LAYERS, Goal.CROSSINGS);

    final Kind kind;
    final Goal goal;

    Aim(Kind kind, Goal goal) {
      this.kind = kind;
      this.goal = goal;
    }
  }

  public Kind kind() {
    return choice(Setting.GOAL, Aim.values()).kind;
  }

  /** Returns what is counted: queues are counted as pages are, and layers by their crossings. */
  public Goal goal() {
    return choice(Setting.GOAL, Aim.values()).goal;
  }

  public Objective objective() {
    int limit =
        uses(Setting.TRACKS)
            ? number(Setting.TRACKS)
            : uses(Setting.PAGES) ? number(Setting.PAGES) : 0;
    return new Objective(
        goal() == Goal.DELETE
            ? Objective.Measure.DELETED
            : limit == 0 && kind().hasPages()
                ? Objective.Measure.PAGES
                : Objective.Measure.CROSSINGS,
        isWeighted(),
        limit,
        uses(Setting.MAX_CROSSINGS) ? number(Setting.MAX_CROSSINGS) : 0);
  }

  public Reading reading() {
    return choice(Setting.READ_AS, Reading.values());
  }

  public Moves moves() {
    return choice(Setting.MOVE, Moves.values());
  }

  /** The ways in which directed edges may be asked to point. */
  public enum Direction {
    ANY,
    FORWARD,
    BACKWARD
  }

  public Direction direction() {
    return choice(Setting.DIRECTION, Direction.values());
  }

  /** Returns the names of the columns that give the order, the first key first. */
  public List<String> keyColumns() {
    return Stream.concat(
            Stream.of(text(Setting.ORDER)),
            text(Setting.THEN).lines().filter(name -> !name.isEmpty()))
        .collect(Collectors.toList());
  }

  /** Returns where the nodes go for these settings. */
  public Arrangement arrangement() {
    if (uses(Setting.LAYER)) {
      choice(Setting.SHAPE, LayerShape.values());
    }
    return Arrangement.of(
        kind(),
        kind().isOnOneLine()
            ? choice(Setting.SHAPE, Shape.values()) != Shape.ARCS
            : isOn(Setting.VERTICAL));
  }

  private enum Shape {
    CIRCLE,
    ARCS,
    RING
  }

  private enum LayerShape {
    LINES,
    BOXES,
    RIBBONS,
    STORYLINES
  }

  /** Returns whether a shape is one of layers. */
  public static boolean isForLayers(String shape) {
    return Arrays.stream(LayerShape.values()).anyMatch(own -> own.name().equalsIgnoreCase(shape));
  }

  public LayerAssignment.Alignment alignment() {
    return choice(Setting.ALIGN, LayerAssignment.Alignment.values());
  }

  /** Returns the names of the columns that make the clusters, the outermost first. */
  public List<String> clusterColumns() {
    return text(Setting.CLUSTER)
        .lines()
        .filter(name -> !name.isEmpty() && uses(Setting.CLUSTER))
        .collect(Collectors.toList());
  }

  /** Returns whether layers are to be a Sankey diagram. */
  public boolean isSankey() {
    return text(Setting.SHAPE).equalsIgnoreCase(LayerShape.RIBBONS.name());
  }

  private <E extends Enum<E>> E choice(Setting setting, E[] choices) {
    Function<E, String> id = choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return Arrays.stream(choices)
        .filter(c -> id.apply(c).equalsIgnoreCase(text(setting)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    setting.title
                        + " cannot be "
                        + Words.quote(text(setting))
                        + ". Choose from: "
                        + Arrays.stream(choices).map(id).collect(Collectors.joining(", "))
                        + "."));
  }

  /** Throws {@link InputException} if any setting is out of range, before there is a graph. */
  public void check() {
    options();
    reading();
    moves();
    direction();
    alignment();
    arrangement();
    problem(OrderedGraph.builder(0).build(), new BitSet());
    for (Setting rule : List.of(Setting.PAGE_BY, Setting.DIRECTION)) {
      if (!uses(rule) && !get(rule).equals(rule.initial)) {
        throw new InputException(
            Words.capital(kind().noun)
                + "s cannot keep the rule \""
                + rule.title
                + "\" ("
                + (rule == Setting.PAGE_BY ? "--page-by" : "--direction")
                + "). Take it away, or choose another goal.");
      }
    }
  }

  private double seconds() {
    return ((Number) get(Setting.TIME_LIMIT)).doubleValue();
  }

  /** Returns the solver's options, or throws {@link InputException}. */
  public Options options() {
    if (Double.isNaN(seconds()) || seconds() < 0) {
      throw new InputException("The time limit must be 0 seconds or more, not " + seconds() + ".");
    }
    try {
      Options options =
          Options.defaults()
              .withAlgorithm(Algorithm.byId(text(Setting.ALGORITHM)))
              .withTimeLimit(Duration.ofNanos((long) (seconds() * 1e9)))
              .withStopWhenSettled(isOn(Setting.SETTLE))
              .withSeed(((Number) get(Setting.SEED)).longValue());
      return number(Setting.THREADS) == 0 ? options : options.withThreads(number(Setting.THREADS));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the question that these settings ask of a graph, or throws {@link InputException}. */
  public Problem problem(OrderedGraph graph, BitSet spine) {
    try {
      switch (goal()) {
        case PAGES:
          return Problem.pages(graph, objective().maxCrossings);
        case DELETE:
          return Problem.delete(graph, number(Setting.PAGES), number(Setting.MAX_CROSSINGS));
        case CROSSINGS:
          return Problem.crossings(graph, number(Setting.PAGES));
        default:
          return number(Setting.TRACKS) == 0
              ? Problem.fewestTracks(graph, spine)
              : Problem.tracks(graph, spine, number(Setting.TRACKS));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns whether the setting has any effect on the chosen goal. */
  public boolean uses(Setting setting) {
    Goal goal = goal();
    switch (setting) {
      case ALIGN:
        return !kind().hasPages() && text(Setting.LAYER).isEmpty();
      case CLUSTER:
      case LAYER:
        return !kind().hasPages();
      case PAGE_BY:
      case DIRECTION:
        return kind() == Kind.BOOK || kind() == Kind.TRACKS;
      case PAGES:
        return kind() == Kind.BOOK && goal != Goal.PAGES;
      case MAX_CROSSINGS:
        return kind() == Kind.BOOK && goal != Goal.CROSSINGS;
      case WEIGHTED:
        return goal != Goal.PAGES && (goal != Goal.TRACKS || number(Setting.TRACKS) != 0);
      case GROUP:
        return false;
      case SHAPE:
        return goal != Goal.TRACKS;
      case SPINE_COLUMN:
      case SPINE_VALUE:
      case TRACKS:
      case VERTICAL:
        return goal == Goal.TRACKS;
      default:
        return true;
    }
  }

  /** Returns whether edge weights count in this run. */
  public boolean isWeighted() {
    return uses(Setting.WEIGHTED) && isOn(Setting.WEIGHTED);
  }

  /** Returns the name of the column that an axis shows, or nothing. */
  public String axisColumn() {
    return uses(Setting.LAYER)
        ? text(Setting.LAYER)
        : moves() == Moves.ALL ? "" : text(Setting.ORDER);
  }

  /** Returns the names of the node columns that the answer depends on. */
  public List<String> inputColumns() {
    return Stream.concat(
            Stream.concat(keyColumns().stream(), clusterColumns().stream()),
            Stream.of(Setting.SPINE_COLUMN, Setting.LAYER).filter(this::uses).map(this::text))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toList());
  }

  /** Returns whether all settings have the same values as in the others. */
  public boolean isSameAs(Settings others) {
    return Arrays.stream(Setting.values())
        .allMatch(setting -> get(setting).equals(others.get(setting)));
  }

  /** Returns the values as text, to keep with a result. */
  public String write() {
    return Words.pairs(
        values.keySet().stream().collect(Collectors.toMap(setting -> setting.key, this::text)));
  }

  /**
   * Reads what {@link #write} wrote, in this release or another; what it does not know is passed
   * over.
   */
  public static Settings read(String text) {
    Map<String, String> stored = Words.pairs(text);
    Settings settings = new Settings();
    for (Setting setting : Setting.values()) {
      String value = stored.get(setting.key);
      if (value != null && (!(setting.initial instanceof Number) || Typing.isPlainNumber(value))) {
        settings.set(
            setting,
            setting.initial instanceof String
                ? value
                : setting.initial instanceof Boolean
                    ? (Object) Boolean.valueOf(value)
                    : new BigDecimal(value));
      }
    }
    return settings;
  }

  /** Returns whether a drawing has its nodes on the lines that these settings ask for. */
  public boolean canResume(Drawing drawing) {
    return drawing.kind == kind() || (drawing.kind.isOnOneLine() && kind().isOnOneLine());
  }
}
