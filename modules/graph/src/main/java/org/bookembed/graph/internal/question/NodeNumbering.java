package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Goal;

/** The nodes of a run in the solver's numbering: the spine in its order, then any others by id. */
final class NodeNumbering {
  final int[] nodes;

  /** The first so many nodes lie on the spine. */
  final int spineSize;

  /** For each node a number that is equal for tied nodes of the spine. */
  final int[] keys;

  /** Chooses and sorts the spine, and says how. */
  NodeNumbering(Network network, int[] edges, Settings settings, Remarks remarks) {
    NodeColumn order = NodeColumn.named(network, settings.text(Setting.ORDER));
    int[] byId = SpineOrder.byId(network);
    IntPredicate onSpine = node -> true;
    if (settings.goal() == Goal.TRACKS) {
      onSpine =
          new SpineChoice(network, byId, remarks)
                  .choose(edges, settings, node -> !order.text(node).isEmpty())
              ::get;
    }
    SpineOrder sorted =
        new SpineOrder(Arrays.stream(byId).filter(onSpine).toArray(), network, settings, remarks);
    spineSize = sorted.nodes.length;
    keys = Arrays.copyOf(sorted.keys, byId.length);
    nodes =
        IntStream.concat(Arrays.stream(sorted.nodes), Arrays.stream(byId).filter(onSpine.negate()))
            .toArray();
    if (settings.goal() == Goal.TRACKS) {
      warnOfEdgesWithinASide(network, edges, onSpine, remarks);
    }
  }

  private static void warnOfEdgesWithinASide(
      Network network, int[] edges, IntPredicate onSpine, Remarks remarks) {
    long within =
        Arrays.stream(edges)
            .filter(e -> onSpine.test(network.source(e)) == onSpine.test(network.target(e)))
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
