package org.bookembed.graph.internal.question;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Pace;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.order.NumberText;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;

/** Decides which nodes of a two-mode network lie on the spine. */
final class SpineChoice {
  private static final int LONGEST_CYCLE_SHOWN = 15;

  private final Network network;
  private final int[] nodes;
  private final Remarks remarks;
  private final BitSet spine = new BitSet();

  /** Takes the rows of the nodes, by id. */
  SpineChoice(Network network, int[] nodes, Remarks remarks) {
    this.network = network;
    this.nodes = nodes;
    this.remarks = remarks;
  }

  /**
   * Returns the rows of the spine; {@code hasOrder} tells those that have a value in the order
   * column.
   */
  BitSet choose(int[] edges, Settings settings, IntPredicate hasOrder) {
    String column = settings.text(Setting.SPINE_COLUMN);
    if (!column.isEmpty()) {
      return byValue(column, settings.text(Setting.SPINE_VALUE));
    }
    Optional<Attribute> side = network.nodes.byId(Pace.SIDE);
    if (side.isPresent()) {
      Arrays.stream(nodes)
          .filter(node -> Pace.SPINE.equals(side.get().cell(node)))
          .forEach(spine::set);
      remarks.notes.add(
          "The spine is the "
              + Words.count(spine.cardinality(), "node")
              + " that the PACE file fixes.");
      return spine;
    }
    return byEdges(edges, hasOrder);
  }

  private BitSet byValue(String name, String value) {
    NodeColumn column = NodeColumn.named(network, name);
    String wanted = Rows.canonical(value);
    BigDecimal number = NumberText.parse(wanted, false);
    for (int node : nodes) {
      String text = column.text(node);
      BigDecimal other =
          number != null && column.value(node) instanceof Number
              ? NumberText.parse(text, false)
              : null;
      if (text.equalsIgnoreCase(wanted) || (other != null && other.compareTo(number) == 0)) {
        spine.set(node);
      }
    }
    if (spine.isEmpty() && nodes.length > 0) {
      Set<String> values =
          Arrays.stream(nodes)
              .mapToObj(column::text)
              .collect(Collectors.toCollection(TreeSet::new));
      throw new InputException(
          "No node has the spine value "
              + Words.quote(value)
              + " in "
              + column.title
              + ". Its values are: "
              + Words.list(values, 10)
              + ".");
    }
    remarks.notes.add(
        "The spine is the "
            + Words.count(spine.cardinality(), "node")
            + " whose "
            + column.title
            + " is "
            + Words.quote(value)
            + ".");
    return spine;
  }

  /** Colours each connected part in two; the side with order values, else with sources, wins. */
  private BitSet byEdges(int[] edges, IntPredicate hasOrder) {
    int[] number = Indices.numbering(nodes, network.nodes.size);
    int[] end =
        Indices.map(
            2 * edges.length,
            i -> number[i % 2 == 0 ? network.source(edges[i / 2]) : network.target(edges[i / 2])]);
    Map<Integer, int[]> incident = Indices.grouped(end.length, i -> end[i]);
    int[] parent = Indices.map(nodes.length, any -> -1);
    int[] side = new int[nodes.length];
    int[] queue = new int[nodes.length];

    boolean byOrder = !Arrays.stream(nodes).allMatch(hasOrder);
    for (int root = 0; root < nodes.length; root++) {
      int size = 0;
      if (parent[root] < 0) {
        parent[root] = root;
        queue[size++] = root;
      }
      long[] claim = new long[2];
      for (int head = 0; head < size; head++) {
        int u = queue[head];
        claim[1 - side[u]] += hasOrder.test(nodes[u]) ? 0 : 1L << 32;
        for (int i : incident.getOrDefault(u, new int[0])) {
          int v = end[i ^ 1];
          claim[side[u]] += i % 2 == 0 ? 1 : 0;
          if (parent[v] < 0) {
            parent[v] = u;
            side[v] = 1 - side[u];
            queue[size++] = v;
          } else if (side[v] == side[u] && v != u) {
            throw oddCycle(parent, u, v);
          }
        }
      }
      Arrays.stream(queue, 0, size)
          .filter(v -> side[v] == (claim[0] >= claim[1] ? 0 : 1))
          .forEach(v -> spine.set(nodes[v]));
    }
    followModes(v -> !incident.containsKey(v));
    List<String> names =
        Arrays.stream(nodes)
            .filter(spine::get)
            .mapToObj(network.nodes::name)
            .collect(Collectors.toList());
    remarks.notes.add(
        "Split in two by the edges: the spine is the side "
            + (byOrder ? "that has values in the order column" : "where most edges start")
            + " ("
            + Words.count(spine.cardinality(), "node")
            + (spine.isEmpty() ? "" : ": " + Words.examples(names))
            + "), against "
            + Words.count(nodes.length - spine.cardinality(), "other node")
            + ".");
    return spine;
  }

  private InputException oddCycle(int[] parent, int first, int second) {
    Deque<String> cycle = new ArrayDeque<>();
    int u = first;
    for (int v = second; u != v; u = parent[u], v = parent[v]) {
      cycle.addFirst(network.nodes.name(nodes[u]));
      cycle.addLast(network.nodes.name(nodes[v]));
    }
    cycle.addFirst(network.nodes.name(nodes[u]));
    return new InputException(
        "The graph is not bipartite: "
            + Words.list(cycle, LONGEST_CYCLE_SHOWN)
            + " form an odd cycle of "
            + cycle.size()
            + " edges. Choose the spine by a column and a value (--spine COLUMN=VALUE).");
  }

  /**
   * A node without edges has no side by them, so it goes with the others of its mode, as a matrix
   * or Pajek gives it.
   */
  private void followModes(IntPredicate isolated) {
    network
        .nodes
        .byId("mode")
        .ifPresent(
            mode -> {
              Map<String, Set<Boolean>> sides = new HashMap<>();
              IntStream.range(0, nodes.length)
                  .filter(isolated.negate())
                  .forEach(
                      v ->
                          sides
                              .computeIfAbsent(mode.text(nodes[v]), any -> new HashSet<>())
                              .add(spine.get(nodes[v])));
              IntStream.range(0, nodes.length)
                  .filter(isolated)
                  .filter(
                      v -> sides.getOrDefault(mode.text(nodes[v]), Set.of()).equals(Set.of(false)))
                  .forEach(v -> spine.clear(nodes[v]));
            });
  }
}
