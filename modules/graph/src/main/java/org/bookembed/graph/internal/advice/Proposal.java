package org.bookembed.graph.internal.advice;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.data.internal.formats.Molecule;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Graphviz;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.data.internal.table.Story;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.PageColors;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * A task as it would be done on one graph: with which column, why, and how well it suits. Never
 * changed.
 */
public final class Proposal {
  /** A larger graph is previewed by a sample. */
  private static final int SAMPLE_NODES = 160;

  private static final int SAMPLE_EDGES = 500;
  private static final int SAMPLE_OF_A_STORY = 500;
  private static final double TRIAL_SECONDS = 0.12;

  /** How well a task suits a graph, the best first. */
  public enum Fit {
    MADE_FOR_IT,
    GOOD,
    FAIR,
    POOR,
    LACKING
  }

  public final FigureTask task;
  public final Fit fit;

  /** Why, or what the graph lacks, as a sentence. */
  public final String reason;

  /** The settings that differ from a layout's initial ones. */
  public final Map<Setting, Object> settings;

  private final Traits traits;

  private Proposal(
      Traits traits, FigureTask task, Fit fit, String reason, Optional<Attribute> order) {
    this.traits = traits;
    this.task = task;
    this.fit = traits.edges.length == 0 ? Fit.LACKING : fit;
    this.reason = traits.edges.length == 0 ? "The graph has no edges." : reason;
    Map<Setting, Object> all = task.settings(traits.network, order.isPresent());
    order.ifPresent(column -> all.put(Setting.ORDER, column.id));
    if (task.isLayered() && traits.has(StageTable.STAGE) && traits.has(StageTable.LAYER)) {
      all.put(Setting.LAYER, StageTable.LAYER);
    }
    settings = Collections.unmodifiableMap(all);
  }

  /** Returns all tasks for the visible part of a graph, those that suit it first. */
  public static List<Proposal> of(Network network) {
    Traits traits = new Traits(network);
    // Sequences come in the order of their ids.
    Optional<Attribute> order =
        traits.order.or(
            () ->
                network
                    .nodes
                    .byId("id")
                    .filter(
                        any ->
                            traits.has(Molecule.STRAND)
                                || traits.has("upos")
                                || traits.has(Loci.START)
                                || (traits.nodes.length > 8
                                    && Arrays.stream(traits.nodes)
                                        .allMatch(
                                            v -> network.nodes.name(v).matches("[ACGUTacgut]")))));
    Function<String, String> byOrder =
        otherwise ->
            order
                .map(
                    column ->
                        "In the order of "
                            + Words.quote(column.title)
                            + ", as that tells what comes first.")
                .orElse(otherwise);
    String free = "No column gives an order, so the nodes take one with few crossings.";
    Optional<String> groups =
        traits.classes.map(
            column ->
                "the groups of "
                    + Words.quote(column.title)
                    + ", which sorts the nodes into a few classes.");
    boolean large = traits.nodes.length > 400;
    return Stream.of(
            new Proposal(
                traits,
                FigureTask.ARCS,
                order.isPresent() ? Fit.GOOD : Fit.FAIR,
                byOrder.apply(free),
                order),
            new Proposal(
                traits,
                FigureTask.CIRCLE,
                groups.isPresent() && !large ? Fit.GOOD : Fit.FAIR,
                groups
                    .map(words -> "Keeps together " + words)
                    .orElse("The nodes take the order with the fewest crossings."),
                traits.classes),
            new Proposal(
                traits,
                FigureTask.CHORD,
                groups.isPresent()
                    ? large ? Fit.MADE_FOR_IT : Fit.GOOD
                    : traits.nodes.length <= 30 ? Fit.FAIR : Fit.POOR,
                groups
                    .map(words -> "Between " + words)
                    .orElse(
                        "No column sorts the nodes into classes, so each is a group of its own."),
                traits.classes),
            hierarchy(traits),
            sankey(traits),
            storyline(traits),
            new Proposal(traits, FigureTask.BOOK, Fit.FAIR, byOrder.apply(free), order))
        .sorted(Comparator.comparing(proposal -> proposal.fit))
        .collect(Collectors.toList());
  }

  private static Proposal hierarchy(Traits traits) {
    boolean directed = !traits.network.isUndirected();
    boolean tree = traits.edges.length < traits.nodes.length;
    boolean dot = traits.has(Graphviz.RANKDIR);
    boolean flows = traits.has(StageTable.STAGE) || (traits.hasWeights() && traits.balance > 0.5);
    return new Proposal(
        traits,
        FigureTask.HIERARCHY,
        dot || (traits.cyclic == 0 && (directed || tree))
            ? flows && !dot ? Fit.FAIR : Fit.MADE_FOR_IT
            : Fit.POOR,
        dot
            ? "The graph comes from DOT, with its shapes and clusters."
            : !directed
                ? "The edges have no directions, so each points from its first node to its second."
                : traits.cyclic == 0
                    ? "The edges have directions and no cycles."
                    : "The edges form cycles, so some must point back.",
        Optional.empty());
  }

  private static Proposal sankey(Traits traits) {
    boolean stages = traits.has(StageTable.STAGE) && !traits.has(Story.WHO);
    boolean flows =
        traits.hasWeights() && traits.balance > 0.5 && 2 * traits.cyclic < traits.nodes.length + 12;
    return new Proposal(
        traits,
        FigureTask.SANKEY,
        stages || flows
            ? Fit.MADE_FOR_IT
            : !traits.hasWeights()
                ? Fit.LACKING
                : traits.network.isUndirected() || traits.cyclic > 0 ? Fit.POOR : Fit.FAIR,
        stages
            ? "The nodes are the values of stages."
            : flows
                ? "The weights flow: what enters a node leaves it again."
                : traits.hasWeights()
                    ? "The edges have weights, but they do not add up as a flow does."
                    : "It needs edges with weights, for the widths of its ribbons.",
        Optional.empty());
  }

  private static Proposal storyline(Traits traits) {
    if (traits.has(Story.WHO) && traits.has(Story.MEETING)) {
      return new Proposal(
          traits,
          FigureTask.STORYLINE,
          Fit.MADE_FOR_IT,
          "The graph is a story of who appears when.",
          traits.network.nodes.byId(Story.MEETING));
    }
    return traits
        .events()
        .map(
            events ->
                new Proposal(
                    traits,
                    FigureTask.STORYLINE,
                    Fit.MADE_FOR_IT,
                    "People meet at events, in the order of "
                        + Words.quote(events.getKey().title)
                        + ". It opens in a new workspace.",
                    Optional.empty()))
        .orElseGet(
            () ->
                new Proposal(
                    traits,
                    FigureTask.STORYLINE,
                    Fit.LACKING,
                    "It needs people and events as nodes, and a column that orders the events.",
                    Optional.empty()));
  }

  /** Returns the options of the figure that the task sets. */
  public Map<FigureOption, String> figure() {
    return task.figure(traits.network);
  }

  /**
   * Returns the story that a network of people and events tells, if the task is to be done on that
   * instead.
   */
  public Optional<Dataset> story() {
    Network network = traits.network;
    return Optional.of(traits)
        .filter(any -> task == FigureTask.STORYLINE && !traits.has(Story.WHO))
        .flatMap(Traits::events)
        .map(
            events -> {
              Story story = new Story();
              for (int e : traits.edges) {
                int event =
                    events.getValue().get(network.source(e))
                        ? network.source(e)
                        : network.target(e);
                Optional.ofNullable(events.getKey().value(event))
                    .ifPresent(
                        time ->
                            story.add(
                                network.nodes.name(network.source(e) + network.target(e) - event),
                                time,
                                network.nodes.name(event)));
              }
              Dataset dataset = new Dataset();
              story.fill(dataset);
              return dataset.finish();
            });
  }

  /** Returns the proposal of one task for a graph. */
  public static Proposal of(Network network, FigureTask task) {
    return of(network).stream().filter(proposal -> proposal.task == task).findFirst().orElseThrow();
  }

  /** Returns the settings of a whole run. */
  public Settings asSettings() {
    Settings all = new Settings().set(Setting.COLOR, !task.isLayered());
    settings.forEach(all::set);
    return all;
  }

  /**
   * Does the task for a moment on a copy of the graph, or of a part of it, and returns the drawing.
   * Throws {@link InputException} if it cannot be done.
   */
  public Book trial(BooleanSupplier cancelled) {
    Optional<Dataset> story = story();
    if (story.isPresent()) {
      Gate gate = Gate.detached();
      gate.load(story.get());
      return of(gate.read().network, task).trial(cancelled);
    }
    Network network = PageColors.of(traits.network, traits.network, PageColors.Mode.CLEAR);
    int[] nodes = sample();
    int[] number = Indices.numbering(nodes, network.nodes.size);
    int[] edges =
        Arrays.stream(traits.edges)
            .filter(e -> number[network.source(e)] >= 0 && number[network.target(e)] >= 0)
            .toArray();
    int kept = Math.min(edges.length, SAMPLE_EDGES);
    Network part =
        network.part(nodes, Indices.map(kept, i -> edges[(int) ((long) i * edges.length / kept)]));
    return BookSource.visible(
        new Job(
                asSettings().set(Setting.TIME_LIMIT, TRIAL_SECONDS).set(Setting.THREADS, 1),
                cancelled,
                status -> {})
            .layingOut(false)
            .unwatched()
            .withFigure(task.figure(part))
            .run(part)
            .result);
  }

  /** A story is sampled from its start, and any other graph round one node. */
  private int[] sample() {
    Optional<Attribute> scene =
        traits.network.nodes.byId(StageTable.LAYER).filter(any -> traits.has(Story.WHO));
    return scene.isEmpty()
        ? traits.sample(SAMPLE_NODES)
        : Arrays.stream(
                Indices.sorted(
                    traits.nodes.length,
                    i -> (int) Typing.coordinate(scene.get().text(traits.nodes[i]))))
            .limit(SAMPLE_OF_A_STORY)
            .map(i -> traits.nodes[i])
            .sorted()
            .toArray();
  }
}
