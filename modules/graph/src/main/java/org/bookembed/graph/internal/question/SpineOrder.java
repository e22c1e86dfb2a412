package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Moves;
import org.jspecify.annotations.Nullable;

/** Nodes in the order of some columns: ties by id, and nodes without a usable value last. */
final class SpineOrder {
  final int[] nodes;

  /** For each of the sorted nodes a number that rises, and is equal where all columns are. */
  final int[] keys;

  private final Network network;

  /** Sorts nodes that come {@link #byId}, and says how. */
  SpineOrder(int[] given, Network network, Settings settings, Remarks remarks) {
    this.network = network;
    boolean reverse = settings.isOn(Setting.REVERSE);
    Moves moves = settings.moves();
    Remarks said = moves == Moves.ALL ? new Remarks() : remarks;
    Comparator<Integer> order = Comparator.comparingInt(v -> 0);
    List<String> titles = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    IntPredicate empty = v -> true;
    for (String name : settings.keyColumns()) {
      NodeColumn column = NodeColumn.named(network, name);
      Ranking ranking =
          new Ranking(column.values(given), titles.isEmpty() ? settings.reading() : Reading.AUTO);
      int[] rank = ranking.rank;
      order =
          order.thenComparingInt(v -> reverse && rank[v] < ranking.readRanks ? -rank[v] : rank[v]);
      empty = titles.isEmpty() ? v -> rank[v] == ranking.emptyRank : empty;
      titles.add(column.title);
      readings.add(column.title + ", read " + ranking.phrase);
      ranking.doubts.forEach(doubt -> said.warnings.add(column.title + " " + doubt));
    }
    int[] sorted =
        IntStream.range(0, given.length).boxed().sorted(order).mapToInt(v -> v).toArray();
    nodes = Arrays.stream(sorted).map(v -> given[v]).toArray();
    keys = new int[sorted.length];
    for (int i = 1; i < keys.length; i++) {
      keys[i] = order.compare(sorted[i - 1], sorted[i]) == 0 ? keys[i - 1] : i;
    }
    String columns = String.join(" and ", titles);
    remarks.notes.add(
        moves == Moves.ALL
            ? "The nodes were free to take any order."
            : moves == Moves.GROUPS
                ? "Grouped by " + columns + "."
                : "Ordered by "
                    + String.join(", then by ", readings)
                    + (reverse ? ", reversed" : "")
                    + (moves == Moves.TIES ? "; tied nodes were free to change places." : "."));
    IntPredicate valueless = empty;
    warn(
        said,
        "Nodes with no value in "
            + titles.get(0)
            + (moves == Moves.GROUPS ? " form one group" : " go last"),
        i -> valueless.test(sorted[i]),
        "");
    if (moves == Moves.NONE) {
      warn(
          said,
          "Ties in " + columns + " go by id",
          i ->
              !valueless.test(sorted[i])
                  && (keys[i] < i || (i + 1 < keys.length && keys[i + 1] == i)),
          " \"Let nodes move\" (--move ties) finds a better order for them.");
    }
  }

  /** Returns the visible nodes by id, read like any other column. */
  static int[] byId(Network network) {
    int[] nodes = network.nodes.visible();
    List<@Nullable Object> ids =
        Arrays.stream(nodes).mapToObj(network.nodes::id).collect(Collectors.toList());
    int[] rank = new Ranking(ids, Reading.AUTO).rank;
    // Ids such as "7" and "07" have one rank.
    int[] sorted = Indices.sorted(nodes.length, i -> rank[i]);
    if (IntStream.range(1, sorted.length).anyMatch(i -> rank[sorted[i]] == rank[sorted[i - 1]])) {
      return Arrays.stream(sorted)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingInt(i -> rank[i])
                  .thenComparing(i -> network.nodes.id(nodes[i]).toString()))
          .mapToInt(i -> nodes[i])
          .toArray();
    }
    return Arrays.stream(sorted).map(i -> nodes[i]).toArray();
  }

  private void warn(Remarks remarks, String what, IntPredicate concerned, String advice) {
    List<String> names =
        IntStream.range(0, nodes.length)
            .filter(concerned)
            .mapToObj(i -> network.nodes.name(nodes[i]))
            .collect(Collectors.toList());
    if (!names.isEmpty()) {
      remarks.warnings.add(
          what
              + " ("
              + Words.count(names.size(), "node")
              + "): "
              + Words.examples(names)
              + "."
              + advice);
    }
  }
}
