package org.bookembed.plugin.internal.graph;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.formats.Pace;
import org.bookembed.plugin.internal.order.NumberText;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/** Decides which nodes of a two-mode network lie on the spine. */
final class SpineChoice {
  private static final int LONGEST_CYCLE_SHOWN = 15;

  private SpineChoice() {}

  /** Takes the nodes by id; {@code hasOrder} tells those that have a value in the order column. */
  static Set<Node> choose(
      Graph graph,
      Node[] nodes,
      Edge[] edges,
      Settings settings,
      Predicate<Node> hasOrder,
      Remarks remarks) {
    String column = settings.text(Setting.SPINE_COLUMN);
    if (!column.isEmpty()) {
      return byValue(graph, nodes, column, settings.text(Setting.SPINE_VALUE), remarks);
    }
    if (graph.getModel().getNodeTable().hasColumn(Pace.SIDE)) {
      Set<Node> spine =
          Arrays.stream(nodes)
              .filter(node -> Pace.SPINE.equals(node.getAttribute(Pace.SIDE)))
              .collect(Collectors.toSet());
      remarks.notes.add(
          "The spine is the " + Words.count(spine.size(), "node") + " that the PACE file fixes.");
      return spine;
    }
    return byEdges(nodes, edges, hasOrder, remarks);
  }

  private static Set<Node> byValue(
      Graph graph, Node[] nodes, String name, String value, Remarks remarks) {
    NodeColumn column = NodeColumn.named(graph.getModel(), name);
    String wanted = NodeColumn.canonical(value);
    BigDecimal number = NumberText.parse(wanted, false);
    Set<Node> spine = new HashSet<>();
    for (Node node : nodes) {
      String text = column.text(node, graph);
      BigDecimal other =
          number != null && column.value(node, graph) instanceof Number
              ? NumberText.parse(text, false)
              : null;
      if (text.equalsIgnoreCase(wanted) || (other != null && other.compareTo(number) == 0)) {
        spine.add(node);
      }
    }
    if (spine.isEmpty() && nodes.length > 0) {
      Set<String> values =
          Arrays.stream(nodes)
              .map(node -> column.text(node, graph))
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
            + Words.count(spine.size(), "node")
            + " whose "
            + column.title
            + " is "
            + Words.quote(value)
            + ".");
    return spine;
  }

  /** Colours each connected part in two; the side with order values, else with sources, wins. */
  private static Set<Node> byEdges(
      Node[] nodes, Edge[] edges, Predicate<Node> hasOrder, Remarks remarks) {
    ToIntFunction<Node> number = Snapshot.numbering(nodes);
    int[] end =
        Indices.map(
            2 * edges.length,
            i ->
                number.applyAsInt(
                    i % 2 == 0 ? edges[i / 2].getSource() : edges[i / 2].getTarget()));
    Map<Integer, int[]> incident = Indices.grouped(end.length, i -> end[i]);
    int[] parent = Indices.map(nodes.length, any -> -1);
    int[] side = new int[nodes.length];
    int[] queue = new int[nodes.length];
    Set<Node> spine = new HashSet<>();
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
            throw oddCycle(nodes, parent, u, v);
          }
        }
      }
      Arrays.stream(queue, 0, size)
          .filter(v -> side[v] == (claim[0] >= claim[1] ? 0 : 1))
          .forEach(v -> spine.add(nodes[v]));
    }
    List<String> names =
        Arrays.stream(nodes)
            .filter(spine::contains)
            .map(Snapshot::name)
            .collect(Collectors.toList());
    remarks.notes.add(
        "Split in two by the edges: the spine is the side "
            + (byOrder ? "that has values in the order column" : "where most edges start")
            + " ("
            + Words.count(spine.size(), "node")
            + (spine.isEmpty() ? "" : ": " + Words.examples(names))
            + "), against "
            + Words.count(nodes.length - spine.size(), "other node")
            + ".");
    return spine;
  }

  private static InputException oddCycle(Node[] nodes, int[] parent, int first, int second) {
    Deque<String> cycle = new ArrayDeque<>();
    int u = first;
    for (int v = second; u != v; u = parent[u], v = parent[v]) {
      cycle.addFirst(Snapshot.name(nodes[u]));
      cycle.addLast(Snapshot.name(nodes[v]));
    }
    cycle.addFirst(Snapshot.name(nodes[u]));
    return new InputException(
        "The graph is not bipartite: "
            + Words.list(cycle, LONGEST_CYCLE_SHOWN)
            + " form an odd cycle of "
            + cycle.size()
            + " edges. Choose the spine by a column and a value (--spine COLUMN=VALUE).");
  }
}
