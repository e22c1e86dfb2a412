package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;

/** The user's rules for the nodes and edges of a run, read from the columns and the settings. */
public final class RuleReader {
  /** The values that the first pages stand for. */
  public final List<String> pageNames = new ArrayList<>();

  /** Each names a kind of rule that is in force, such as "3 pins". */
  public final List<String> phrases = new ArrayList<>();

  private final Network network;
  private final int[] nodes;
  private final int[] edges;
  private final Rules.Builder rules = Rules.builder();

  /** The row of the edge that each arrow stands for. */
  private int[] arrows = {};

  RuleReader(Network network, int[] nodes, int[] edges, Settings settings, Remarks remarks) {
    this.network = network;
    this.nodes = nodes;
    this.edges = edges;
    if (!settings.text(Setting.PAGE_BY).isEmpty()) {
      pageBy(network.namedEdgeColumn(settings.text(Setting.PAGE_BY)), settings, remarks);
    }
    if (settings.isOn(Setting.PINS)) {
      pins(settings);
      Stream.of(network.nodes, network.edges)
          .flatMap(PinColumn::lookalikes)
          .distinct()
          .forEach(
              title ->
                  remarks.warnings.add(
                      "The column "
                          + Words.quote(title)
                          + " is not read as pins. For that, name it "
                          + PinColumn.ID
                          + "."));
    }
    if (settings.direction() != Settings.Direction.ANY) {
      direct(settings.direction() == Settings.Direction.FORWARD, remarks);
    }
  }

  private void pageBy(Attribute column, Settings settings, Remarks remarks) {
    Categories values = new Categories(column::value, edges);
    boolean tracks = settings.goal() == Goal.TRACKS;
    String sheet = tracks ? "track" : "page";
    int given =
        tracks
            ? settings.number(Setting.TRACKS)
            : settings.uses(Setting.PAGES) ? settings.number(Setting.PAGES) : 0;
    int most = given == 0 ? Problem.MAX_PAGES : given;
    if (values.names.size() > most) {
      throw new InputException(
          "The column "
              + Words.quote(column.title)
              + " has "
              + Words.count(values.names.size(), "value")
              + " ("
              + Words.examples(values.names)
              + "), so a "
              + sheet
              + " per value needs more than "
              + Words.count(most, sheet)
              + ". Nothing was changed.");
    }
    if (values.names.isEmpty()) {
      remarks.warnings.add(
          "No edge has a value in " + Words.quote(column.title) + ", so all are free.");
      return;
    }
    IntStream.range(0, edges.length)
        .filter(e -> values.index[e] >= 0)
        .forEach(e -> rules.pageOf(e, values.index[e] + 1));
    pageNames.addAll(values.names);
    phrases.add("a " + sheet + " per " + Words.quote(column.title));
  }

  private void pins(Settings settings) {

    IntFunction<String> edge = e -> "the edge " + network.describe(e);

    int[] pages = PinColumn.read(network.edges, edges, edge);

    int[] visible = places(network, nodes, settings);
    int count = 0;
    for (int v : Indices.where(nodes.length, i -> visible[i] != 0)) {
      rules.pinNode(v, visible[v]);
      count++;
    }
    for (int e : Indices.where(pages.length, i -> pages[i] != PinColumn.NONE)) {
      if (pages[e] < Rules.KEPT || pages[e] > Problem.MAX_PAGES) {
        throw outOfRange(
            edge.apply(edges[e]),
            pages[e],
            "It must be a page from 1 to "
                + Words.number(Problem.MAX_PAGES)
                + ", 0 for left out or -1 for kept");
      }
      rules.pinEdge(e, pages[e]);
      count++;
    }
    if (count > 0) {
      phrases.add(0, Words.count(count, "pin"));
    }
  }

  /** Returns for each of some nodes the place among the visible ones that it is pinned to, or 0. */
  static int[] places(Network network, int[] nodes, Settings settings) {
    IntFunction<String> node = v -> "the node " + Words.quote(network.nodes.name(v));
    int[] places = PinColumn.read(network.nodes, nodes, node);
    int[] pinned = Indices.where(places.length, i -> places[i] != PinColumn.NONE);
    int[] visible = pinned.length == 0 ? pinned : new WholeLine(network, settings).visiblePins();
    for (int v : pinned) {
      if (places[v] == 0 || Math.abs(places[v]) > OrderedGraph.MAX_NODES) {
        throw outOfRange(
            node.apply(nodes[v]), places[v], "Places count from 1, or from -1 at the end");
      }
    }
    return Indices.map(nodes.length, v -> places[v] == PinColumn.NONE ? 0 : visible[nodes[v]]);
  }

  private static InputException outOfRange(String owner, int pin, String range) {
    return new InputException(
        "The "
            + PinColumn.ID
            + " of "
            + owner
            + " is "
            + pin
            + ". "
            + range
            + "; an empty cell is no pin.");
  }

  private void direct(boolean forward, Remarks remarks) {
    int[] number = Indices.numbering(nodes, network.nodes.size);
    arrows =
        Arrays.stream(edges)
            .filter(e -> network.isDirected(e) && network.source(e) != network.target(e))
            .toArray();
    for (int e : arrows) {
      rules.arrow(
          number[forward ? network.source(e) : network.target(e)],
          number[forward ? network.target(e) : network.source(e)]);
    }
    if (arrows.length == 0) {
      remarks.warnings.add("No edge is directed, so the direction changes nothing.");
    } else {
      phrases.add("edges pointing " + (forward ? "forward" : "backward"));
    }
  }

  /**
   * Returns the problem under these rules, and warns of the edges whose direction it cannot keep.
   */
  Problem on(Problem free, Remarks remarks) {
    Problem problem = free.withRules(rules.build());
    int[] exempt = Indices.where(arrows.length, i -> !problem.binds(i));
    if (exempt.length > 0) {
      remarks.warnings.add(
          "Exempt from the direction ("
              + Words.count(exempt.length, "edge")
              + "), as they "
              + (problem.goal() == Goal.TRACKS ? "leave the spine, " : "")
              + "lie on a directed cycle, touch a pinned node or run against the order column: "
              + Arrays.stream(exempt)
                  .limit(3)
                  .mapToObj(i -> network.describe(arrows[i]))
                  .collect(Collectors.joining(", "))
              + (exempt.length > 3 ? " and others." : "."));
    }
    return problem;
  }
}
