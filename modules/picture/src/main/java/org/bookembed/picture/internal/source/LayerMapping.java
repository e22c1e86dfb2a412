package org.bookembed.picture.internal.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Clusters;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Totals;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.data.internal.table.Story;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.Style;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Reads what only layers show: the styles of DOT, frames, cohorts and the characters of a story.
 */
final class LayerMapping {
  private final Drawing stored;
  private final Network network;
  private final FigureSpec spec;
  private final int[] nodes;
  private final int[] edges;
  private final Aesthetics result;
  private final LayerLooks looks;
  private final DotStyles dot;

  /** Takes the rows of the book's nodes and edges, and the aesthetics that are to be completed. */
  LayerMapping(Drawing stored, FigureSpec spec, int[] nodes, int[] edges, Aesthetics result) {
    this.stored = stored;
    this.spec = spec;
    this.nodes = nodes;
    this.edges = edges;
    this.result = result;
    network = stored.network;
    looks = result.layers;
    dot = new DotStyles(network);
  }

  void read() {
    DotStyles.direction(network)
        .ifPresent(
            direction -> {
              Style[] ofNodes = Arrays.stream(nodes).mapToObj(dot::ofNode).toArray(Style[]::new);
              Style[] ofEdges = Arrays.stream(edges).mapToObj(dot::ofEdge).toArray(Style[]::new);
              looks.ofNode = v -> ofNodes[v];
              looks.ofEdge = e -> ofEdges[e];
              looks.mirrored = direction.matches("BT|RL");
            });
    frames();
    result.warnings.addAll(dot.warnings(spec.has(FigureOption.BOXES)));
    if (spec.has(FigureOption.BUNDLE)) {
      flows();
    }
    if (spec.has(FigureOption.STORYLINES)) {
      story();
    }
  }

  private void frames() {
    Clusters clusters = stored.clusters;
    int[] member = new int[clusters.count() + 1];
    Arrays.stream(stored.placed)
        .forEach(v -> Arrays.stream(clusters.chain(clusters.of(v))).forEach(c -> member[c] = v));
    for (int c = 1; c <= clusters.count(); c++) {
      int depth = clusters.chain(c).length;
      String name = clusters.name(c);
      boolean fromDot = dot.hasCluster(depth, member[c], name);
      looks.frames.add(
          new LayerLooks.Frame(
              clusters.parent(c) - 1,
              name,
              fromDot ? dot.clusterLabel(depth, member[c]) : name,
              fromDot ? dot.ofCluster(depth, member[c]) : Style.PLAIN));
    }
    int[] frame = Indices.map(nodes.length, i -> clusters.of(nodes[i]) - 1);
    looks.frame = v -> frame[v];
  }

  private void flows() {
    // Records are in the units of the weights only where they were counted into them.
    double[] all = Totals.records(network);
    double[] records = Arrays.stream(nodes).mapToDouble(v -> all[v]).toArray();
    looks.records = v -> records[v];
    network
        .edges
        .byId(StageTable.COHORT)
        .ifPresent(
            column -> {
              int[] cohort = new Categories(column::value, edges).index;
              looks.cohort = e -> cohort[e];
            });
    List<String> negative =
        Arrays.stream(edges)
            .filter(e -> network.weight(e) < 0)
            .mapToObj(e -> network.describe(e) + " (" + spec.amount(network.weight(e)) + ")")
            .collect(Collectors.toList());
    if (!negative.isEmpty()) {
      result.warnings.add(
          "A negative flow is drawn hollow, as wide as its amount without the sign: "
              + negative.stream().limit(4).collect(Collectors.joining(", "))
              + (negative.size() > 4
                  ? " and " + Words.number(negative.size() - 4) + " more."
                  : "."));
    }
    network
        .edges
        .byId(StageTable.PASSES)
        .filter(any -> !result.highlightedNodes.isEmpty())
        .ifPresent(this::trace);
  }

  /**
   * Lights the records that pass a highlighted node in all stages. Of several stages, the one with
   * the largest share counts.
   */
  private void trace(Attribute passes) {
    double[] shares = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      Map<Integer, Double> byLayer = new HashMap<>();
      Map<String, Double> amounts = StageTable.passes(passes.text(edges[i]));
      result.highlightedNodes.stream()
          .map(v -> nodes[v])
          .forEach(
              v ->
                  byLayer.merge(
                      stored.line[v],
                      amounts.getOrDefault(network.nodes.id(v).toString(), 0.0),
                      Double::sum));
      double share =
          byLayer.values().stream().mapToDouble(part -> part).max().orElse(0)
              / network.weight(edges[i]);
      shares[i] = result.highlightedEdges.get(i) || share > 1 - 1e-9 ? 1 : share > 0 ? share : 0;
      result.highlightedEdges.set(i, shares[i] > 0);
    }
    looks.highlightedShare = shares;
  }

  private void story() {
    Optional<Attribute> who = network.nodes.byId(Story.WHO);
    Optional<Attribute> meeting = network.nodes.byId(Story.MEETING);
    if (who.isEmpty() || meeting.isEmpty()) {
      result.warnings.add(
          "No storylines are drawn: they need a table of who appears when (--story).");
      return;
    }
    looks.character = new Categories(who.get()::value, nodes).index;
    looks.meeting = new Categories(meeting.get()::value, nodes).index;
    Optional<Attribute> appears = network.nodes.byId(Story.APPEARS);
    IntStream.range(0, nodes.length)
        .filter(i -> appears.map(column -> column.text(nodes[i]).equals("true")).orElse(true))
        .forEach(looks.appearing::set);
  }
}
