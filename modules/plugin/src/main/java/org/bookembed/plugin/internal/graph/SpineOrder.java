package org.bookembed.plugin.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.Ranking;
import org.bookembed.plugin.internal.order.Reading;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Puts nodes in the order of a column: ties by id, and nodes without a usable value last. */
final class SpineOrder {
  private SpineOrder() {}

  /** Returns the nodes by id, read like any other column. */
  static Node[] byId(Node[] nodes) {
    Node[] plain = nodes.clone();
    Arrays.sort(plain, Comparator.comparing(node -> node.getId().toString()));
    int[] rank =
        new Ranking(
                Arrays.stream(plain).map(Node::getId).collect(Collectors.toList()), Reading.AUTO)
            .rank;
    return Arrays.stream(Indices.sorted(rank.length, i -> rank[i]))
        .mapToObj(i -> plain[i])
        .toArray(Node[]::new);
  }

  /** Sorts nodes that come {@link #byId}, and says how. */
  static Node[] sort(
      Node[] nodes, NodeColumn column, Graph graph, Settings settings, Remarks remarks) {
    List<@Nullable Object> values =
        Arrays.stream(nodes).map(node -> column.value(node, graph)).collect(Collectors.toList());
    Ranking ranking = new Ranking(values, settings.reading());
    int[] rank = ranking.rank;
    boolean reverse = settings.isOn(Setting.REVERSE);
    remarks.notes.add(
        "Ordered by "
            + column.title
            + ", read "
            + ranking.phrase
            + (reverse ? ", reversed." : "."));
    ranking.doubts.forEach(doubt -> remarks.warnings.add(column.title + " " + doubt));
    int[] order =
        Indices.sorted(
            rank.length, i -> reverse && rank[i] < ranking.readRanks ? -rank[i] : rank[i]);
    int[] sharing = new int[rank.length + 1];
    for (int r : rank) {
      sharing[r]++;
    }
    Function<IntPredicate, List<String>> named =
        test ->
            Arrays.stream(order)
                .filter(test)
                .mapToObj(i -> Snapshot.name(nodes[i]))
                .collect(Collectors.toList());
    List<String> tied = named.apply(i -> rank[i] != ranking.emptyRank && sharing[rank[i]] > 1);
    List<String> empty = named.apply(i -> rank[i] == ranking.emptyRank);
    if (!tied.isEmpty()) {
      remarks.warnings.add(
          "Ties in "
              + column.title
              + " go by id ("
              + Words.count(tied.size(), "node")
              + "): "
              + Words.examples(tied)
              + ".");
    }
    if (!empty.isEmpty()) {
      remarks.warnings.add(
          "Nodes with no value in "
              + column.title
              + " go last ("
              + Words.count(empty.size(), "node")
              + "): "
              + Words.examples(empty)
              + ".");
    }
    return Arrays.stream(order).mapToObj(i -> nodes[i]).toArray(Node[]::new);
  }
}
