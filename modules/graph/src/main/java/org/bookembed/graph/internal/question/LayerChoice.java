package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Clusters;
import org.bookembed.data.internal.model.Graphviz;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.LayerAssignment;

/** Which layer and which clusters each node of a run lies in. */
final class LayerChoice {
  private final Network network;
  private final int[] nodes;
  private final Settings settings;
  private final Remarks remarks;

  /** Takes the rows of the nodes; results are by their indices. */
  LayerChoice(Network network, int[] nodes, Settings settings, Remarks remarks) {
    this.network = network;
    this.nodes = nodes;
    this.settings = settings;
    this.remarks = remarks;
  }

  /**
   * Returns the layers from 1, and says where they come from. A node that was dragged to one stays
   * there.
   */
  int[] layers(int[] edges) {
    int[] layer = settings.text(Setting.LAYER).isEmpty() ? byDirection(edges) : byColumn();
    int[] pinned = PinColumn.layers(network);
    int last = Arrays.stream(layer).max().orElse(0) + nodes.length;
    Arrays.setAll(
        layer,
        v ->
            settings.isOn(Setting.PINS) && pinned[nodes[v]] > 0
                ? Math.min(last, pinned[nodes[v]])
                : layer[v]);
    return layer;
  }

  /** Returns what gives an attribute of DOT by row, and nothing for a graph from elsewhere. */
  private IntFunction<String> dot(Rows rows, String name) {
    Optional<Attribute> column =
        rows.byId(name).filter(any -> network.nodes.byId(Graphviz.RANKDIR).isPresent());
    return row ->
        column.isEmpty() ? "" : Words.value(column.get().value(row)).toLowerCase(Locale.ROOT);
  }

  private int[] byDirection(int[] all) {
    remarks.notes.add("The layers follow the directions of the edges.");
    if (Arrays.stream(all).anyMatch(e -> !network.isDirected(e))) {
      remarks.warnings.add(
          "Undirected edges were taken to point from their first node to their second. \"Layers"
              + " by\" (--layer) takes the layers from a column.");
    }
    IntFunction<String> constraint = dot(network.edges, "constraint");
    IntFunction<String> length = dot(network.edges, "minlen");
    IntFunction<String> rank = dot(network.nodes, Graphviz.RANK);
    int[] edges =
        Arrays.stream(all).filter(e -> !constraint.apply(e).matches("false|no|0")).toArray();
    int[] number = Indices.numbering(nodes, network.nodes.size);
    Map<String, Integer> ties =
        new HashMap<>(Map.of("", 0, "min", LayerAssignment.FIRST, "max", LayerAssignment.LAST));
    LayerAssignment assignment =
        LayerAssignment.of(
                nodes.length,
                Indices.map(edges.length, e -> number[network.source(edges[e])]),
                Indices.map(edges.length, e -> number[network.target(edges[e])]))
            .with(settings.alignment())
            .withLengths(
                Arrays.stream(edges)
                    .mapToObj(length)
                    .mapToInt(text -> text.matches("\\d\\d?") ? Integer.parseInt(text) : 1)
                    .toArray())
            .withTies(
                Indices.map(
                    nodes.length,
                    v -> ties.computeIfAbsent(rank.apply(nodes[v]), any -> ties.size())));
    double[] weights =
        Arrays.stream(edges)
            .mapToDouble(network::weight)
            .map(weight -> Double.isFinite(weight) ? Math.abs(weight) : 0)
            .toArray();
    boolean weighs =
        (settings.isWeighted() || settings.isSankey())
            && Arrays.stream(weights).distinct().count() > 1;
    return (weighs ? assignment.withWeights(weights) : assignment).layers();
  }

  private int[] byColumn() {
    NodeColumn column = NodeColumn.named(network, settings.text(Setting.LAYER));
    Ranking ranking = new Ranking(column.values(nodes), settings.reading());
    remarks.notes.add("Layers by " + column.title + ", read " + ranking.phrase + ".");
    ranking.doubts.forEach(doubt -> remarks.warnings.add(column.title + " " + doubt));
    List<String> valueless =
        IntStream.range(0, nodes.length)
            .filter(v -> ranking.rank[v] == ranking.emptyRank)
            .mapToObj(v -> network.nodes.name(nodes[v]))
            .collect(Collectors.toList());
    if (!valueless.isEmpty()) {
      remarks.warnings.add(
          "Nodes with no value in "
              + column.title
              + " form the last layer ("
              + Words.count(valueless.size(), "node")
              + "): "
              + Words.examples(valueless)
              + ".");
    }
    int[] ranks = Arrays.stream(ranking.rank).sorted().distinct().toArray();
    return Indices.map(nodes.length, v -> Arrays.binarySearch(ranks, ranking.rank[v]) + 1);
  }

  /** Returns the clusters of the columns that are named, or else those of DOT. */
  Clusters clusters() {
    List<String> names = new ArrayList<>(settings.clusterColumns());
    if (names.isEmpty() && network.nodes.byId(Graphviz.RANKDIR).isPresent()) {
      IntStream.iterate(1, depth -> depth + 1)
          .mapToObj(Graphviz::cluster)
          .takeWhile(id -> network.nodes.byId(id).isPresent())
          .forEach(names::add);
    }
    List<Categories> levels =
        names.stream()
            .map(name -> new Categories(network.namedNodeColumn(name)::value, nodes))
            .collect(Collectors.toList());
    int[] number = Indices.numbering(nodes, network.nodes.size);
    return levels.isEmpty()
        ? Clusters.NONE
        : new Clusters(
            nodes,
            network.nodes.size,
            v ->
                levels.stream()
                    .filter(level -> level.index[number[v]] >= 0)
                    .map(level -> level.names.get(level.index[number[v]]))
                    .collect(Collectors.toList()));
  }
}
