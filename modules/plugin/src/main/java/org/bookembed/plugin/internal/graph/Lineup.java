package org.bookembed.plugin.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.solver.Goal;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/** The nodes of a run in the solver's numbering: the spine in its order, then any others by id. */
final class Lineup {
  final Node[] nodes;

  /** The first so many nodes lie on the spine. */
  final int spineSize;

  /** For each node a number that is equal for tied nodes of the spine. */
  final int[] keys;

  /** Chooses and sorts the spine, and says how. Needs the read lock. */
  Lineup(Graph graph, Edge[] edges, Settings settings, Remarks remarks) {
    NodeColumn order = NodeColumn.named(graph.getModel(), settings.text(Setting.ORDER));
    Node[] byId = SpineOrder.byId(graph.getNodes().toArray());
    Predicate<Node> onSpine = node -> true;
    if (settings.goal() == Goal.TRACKS) {
      onSpine =
          SpineChoice.choose(
                  graph, byId, edges, settings, node -> !order.text(node, graph).isEmpty(), remarks)
              ::contains;
    }
    SpineOrder sorted =
        new SpineOrder(
            Arrays.stream(byId).filter(onSpine).toArray(Node[]::new), graph, settings, remarks);
    Node[] spine = sorted.nodes;
    spineSize = spine.length;
    keys = Arrays.copyOf(sorted.keys, byId.length);
    nodes =
        Stream.concat(Arrays.stream(spine), Arrays.stream(byId).filter(onSpine.negate()))
            .toArray(Node[]::new);
    if (settings.goal() == Goal.TRACKS) {
      warnOfEdgesWithinASide(edges, onSpine, remarks);
    }
  }

  private static void warnOfEdgesWithinASide(
      Edge[] edges, Predicate<Node> onSpine, Remarks remarks) {
    long within =
        Arrays.stream(edges)
            .filter(e -> onSpine.test(e.getSource()) == onSpine.test(e.getTarget()))
            .count();
    if (within > 0) {
      remarks.warnings.add(
          "Edges within one side are flagged as deleted ("
              + Words.count((double) within, "edge")
              + ").");
    }
  }

  BitSet spine() {
    BitSet spine = new BitSet();
    spine.set(0, spineSize);
    return spine;
  }
}
