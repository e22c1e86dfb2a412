package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Neighbourhood;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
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
  public final Demands demands;
  public final Remarks remarks = new Remarks();

  /** Throws {@link InputException} if the settings do not fit the network. */
  public Question(Network network, Settings settings) {
    this.network = network;
    this.settings = settings.copy();
    edges = network.edges.visible();
    for (BookColumns column : results()) {
      column.checkFree(network);
    }
    if (network.nodes.visible().length > OrderedGraph.MAX_NODES
        || edges.length > OrderedGraph.MAX_EDGES) {
      throw new InputException(
          "The graph is past the limit of "
              + Words.count(OrderedGraph.MAX_NODES, "node")
              + " and "
              + Words.count(OrderedGraph.MAX_EDGES, "edge")
              + ".");
    }
    Lineup lineup = new Lineup(network, edges, settings, remarks);
    nodes = lineup.nodes;
    Problem free =
        settings.problem(orderedGraph(), lineup.spine()).withMoves(settings.moves(), lineup.keys);
    demands = new Demands(network, nodes, edges, settings, remarks);
    problem =
        demands.on(
            settings.isWeighted() && free.countsCrossings() ? free.withWeightedCrossings() : free,
            remarks);
  }

  /**
   * Returns the book that the network holds as a start, if it is of this kind and one is wanted.
   */
  public Start start() {
    Optional<StoredBook> stored =
        StoredBook.in(network)
            .filter(book -> settings.isOn(Setting.RESUME) && settings.canResume(book));
    if (stored.isEmpty()) {
      return Start.none();
    }
    StoredBook book = stored.get();
    int[] track =
        Indices.map(nodes.length, v -> book.position[nodes[v]] > 0 ? book.track[nodes[v]] : 0);
    int[] position = new int[nodes.length];
    int[] length = new int[book.lineLengths().length];
    // A filter or a removed node leaves gaps.
    for (int v : Indices.sorted(nodes.length, u -> book.position[nodes[u]])) {
      position[v] = book.position[nodes[v]] > 0 ? ++length[track[v]] : 0;
    }
    return Start.of(position, track, Indices.map(edges.length, e -> book.page[edges[e]]));
  }

  private Set<BookColumns> results() {
    return EnumSet.range(
        BookColumns.PAGE,
        settings.goal() == Goal.TRACKS ? BookColumns.TRACK : BookColumns.POSITION);
  }

  private OrderedGraph orderedGraph() {
    int[] number = Indices.numbering(nodes, network.nodes.size);
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes.length);
    boolean weighted = settings.isWeighted();

    double total = 0;
    for (int edge : edges) {
      double weight = weighted ? network.weight(edge) : 1;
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
          "Every edge has the weight 1, so weighing them changes nothing."
              + Words.forCommandLine(
                  "If the weights are in another column of a table, name it with --columns."));
    }
    return builder.build();
  }

  /** Returns the name of a node of the problem. */
  public String name(int node) {
    return network.nodes.name(nodes[node]);
  }

  /** Returns the network with a solution in its columns, and no values outside the run. */
  public Network withColumns(Solution solution) {
    Network next = BookColumns.PAGE.write(network, edges, solution::page);
    next = BookColumns.DELETED.write(next, edges, e -> solution.page(e) == 0);
    next = BookColumns.CROSSINGS.write(next, edges, solution::crossings);
    next = BookColumns.POSITION.write(next, nodes, solution::position);
    boolean tracks = settings.goal() == Goal.TRACKS;
    return tracks || BookColumns.TRACK.in(network).isPresent()
        ? BookColumns.TRACK.write(next, nodes, v -> tracks ? solution.track(v) : null)
        : next;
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
