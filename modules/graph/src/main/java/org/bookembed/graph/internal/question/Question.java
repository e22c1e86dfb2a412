package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.Optional;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Neighbourhood;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.QueueSolution;
import org.bookembed.solver.Solution;
import org.bookembed.solver.Start;

/** The visible part of a network, as a problem for the solver. */
public final class Question {
  public final Network network;

  /** Node i and edge i of the problem are these rows. */
  public final int[] nodes;

  public final int[] edges;
  public final Settings settings;
  public final Problem problem;
  public final RuleReader rules;
  public final Remarks remarks = new Remarks();

  /** Throws {@link InputException} if the settings do not fit the network. */
  public Question(Network network, Settings settings) {
    this.network = network;
    this.settings = settings.copy();
    edges = network.edges.visible();
    for (BookColumns column : settings.kind().columns()) {
      column.checkFree(network);
    }
    checkSize(network);
    NodeNumbering numbering = new NodeNumbering(network, edges, settings, remarks);
    nodes = numbering.nodes;
    Problem free =
        settings
            .problem(graph(network, nodes, edges, settings, remarks), numbering.spine())
            .withMoves(settings.moves(), numbering.keys);
    rules = new RuleReader(network, nodes, edges, settings, remarks);
    problem =
        rules.on(
            settings.isWeighted() && free.countsCrossings() ? free.withWeightedCrossings() : free,
            remarks);
  }

  /**
   * Returns the book that the network holds as a start, if it is of this kind and one is wanted.
   */
  public Start start() {
    Optional<Drawing> stored =
        DrawingColumns.read(network)
            .filter(book -> settings.isOn(Setting.RESUME) && settings.canResume(book));
    if (stored.isEmpty()) {
      return Start.none();
    }
    Drawing book = stored.get();
    int[] track =
        Indices.map(nodes.length, v -> book.position[nodes[v]] > 0 ? book.line[nodes[v]] : 0);
    int[] position = new int[nodes.length];
    int[] length = new int[book.lineLengths().length];
    // A filter or a removed node leaves gaps.
    for (int v : Indices.sorted(nodes.length, u -> book.position[nodes[u]])) {
      position[v] = book.position[nodes[v]] > 0 ? ++length[track[v]] : 0;
    }
    return Start.of(position, track, Indices.map(edges.length, e -> book.page[edges[e]]));
  }

  static void checkSize(Network network) {
    if (network.nodes.visible().length > OrderedGraph.MAX_NODES
        || network.edges.visible().length > OrderedGraph.MAX_EDGES) {
      throw new InputException(
          "The graph is past the limit of "
              + Words.count(OrderedGraph.MAX_NODES, "node")
              + " and "
              + Words.count(OrderedGraph.MAX_EDGES, "edge")
              + ".");
    }
  }

  /** Returns the graph on these rows, with its weights if they count. */
  static OrderedGraph graph(
      Network network, int[] nodes, int[] edges, Settings settings, Remarks remarks) {
    int[] number = Indices.numbering(nodes, network.nodes.size);
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes.length);
    boolean weighted = settings.isWeighted();

    double total = 0;
    for (int edge : edges) {
      // A negative flow is as broad as a positive one, and crossing it costs as much.
      double weight =
          !weighted
              ? 1
              : settings.kind().hasPages() ? network.weight(edge) : Math.abs(network.weight(edge));
      total += weight;
      if (weight < 0 || !Double.isFinite(total)) {
        throw new InputException(
            "The edge "
                + Words.quote(network.edges.id(edge))
                + " from "
                + Words.quote(network.nodes.name(network.source(edge)))
                + " to "
                + Words.quote(network.nodes.name(network.target(edge)))
                + " has weight "
                + weight
                + (weight >= 0 && Double.isFinite(weight)
                    ? ", which takes the total past 1e308. Divide all weights by one factor."
                    : ". Weights must be finite and not negative."));
      }
      builder.addEdge(number[network.source(edge)], number[network.target(edge)], weight);
    }
    if (weighted
        && edges.length > 0
        && Arrays.stream(edges).allMatch(edge -> network.weight(edge) == 1)) {
      remarks.warnings.add(
          "Every edge has the weight 1, so weighing them changes nothing." + otherWeights(network));
    }
    return builder.build();
  }

  /** Returns the advice to take the weights from a column of numbers, if there is one. */
  static String otherWeights(Network network) {
    return network.edges.attributes.stream()
        .filter(
            column ->
                !column.isProperty && !BookColumns.has(column.id) && !column.id.equals("weight"))
        .filter(
            column ->
                Arrays.stream(network.edges.all())
                    .mapToObj(column::text)
                    .allMatch(Amounts::isNumber))
        .filter(
            column ->
                !Arrays.stream(network.edges.all())
                    .mapToObj(column::text)
                    .allMatch(Amounts::isMissing))
        .findFirst()
        .map(
            column ->
                " If the amounts are in "
                    + Words.quote(column.title)
                    + ", make that the weight"
                    + Words.forCommandLine(Words.option("--weight", column.title))
                    + ".")
        .orElse("");
  }

  public Drawing drawing(Solution solution) {
    return new Drawing.Builder(network, settings.kind())
        .nodes(nodes, solution::track, solution::position)
        .edges(edges, solution::page)
        .build()
        .counted(edges, solution::crossings);
  }

  public Drawing drawing(QueueSolution solution) {
    return new Drawing.Builder(network, Kind.QUEUES)
        .nodes(nodes, v -> 0, solution::position)
        .edges(edges, solution::queue)
        .build();
  }

  /** Returns the surroundings of an edit of these rows. */
  public Neighbourhood around(int[] nodeRows, int[] edgeRows, double share) {
    return Neighbourhood.around(
        numbers(nodeRows, nodes, network.nodes.size),
        numbers(edgeRows, edges, network.edges.size),
        share);
  }

  private static int[] numbers(int[] rows, int[] asked, int size) {
    int[] number = Indices.numbering(asked, size);
    return Arrays.stream(rows).map(row -> number[row]).filter(i -> i >= 0).toArray();
  }
}
