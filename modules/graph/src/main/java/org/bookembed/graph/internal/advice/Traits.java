package org.bookembed.graph.internal.advice;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.model.Graphviz;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;

/**
 * What the visible part of a graph is like, as far as that decides which figures suit it. O(n + m),
 * and a few thousand cells of each column.
 */
final class Traits {
  private static final int MOST_READ = 3000;
  private static final int MOST_CLASSES = 30;
  private static final Pattern OF_ORDER =
      Pattern.compile(
          "(?i).*(year|date|time|birth|born|chapter|scene|order|position|start|launch|season|episode|generation).*");
  private static final Pattern OF_CLASSES =
      Pattern.compile(
          "(?i).*(class|cluster|community|group|partition|category|region|country|continent|state|type|party|family).*");

  final Network network;
  final int[] nodes;
  final int[] edges;

  /**
   * A column that puts the nodes in order, such as years, and one that sorts them into a few
   * classes.
   */
  final Optional<Attribute> order;

  final Optional<Attribute> classes;

  /** The nodes that are left once those on no cycle are peeled off. */
  final int cyclic;

  /**
   * The share of the nodes with edges in and out at which about as much weight leaves as enters.
   */
  final double balance;

  /**
   * By node, the ends of its edges: twice the index of an edge for its source, and one more for its
   * target.
   */
  private final Map<Integer, int[]> ends;

  Traits(Network network) {
    this.network = network;
    nodes = network.nodes.visible();
    edges = network.edges.visible();
    int[] read =
        Indices.map(
            Math.min(nodes.length, MOST_READ),
            i -> nodes[(int) ((long) i * nodes.length / Math.min(nodes.length, MOST_READ))]);
    order = columns().filter(column -> isOrder(column, read)).findFirst();
    classes =
        columns()
            .filter(column -> order.filter(column::equals).isEmpty() && isClasses(column, read))
            .min(Comparator.comparing(column -> !OF_CLASSES.matcher(column.title).matches()));
    ends =
        Indices.grouped(
            2 * edges.length,
            i -> i % 2 == 0 ? network.source(edges[i / 2]) : network.target(edges[i / 2]));
    cyclic = cyclic();
    balance = balance();
  }

  private Stream<Attribute> columns() {
    return network.nodes.offered().stream()
        .filter(
            column ->
                !column.isProperty && !column.id.startsWith("book_") && !has(Graphviz.RANKDIR));
  }

  boolean has(String column) {
    return network.nodes.byId(column).isPresent();
  }

  /** Years and dates are an order by their look; other numbers only if the title says so. */
  private static boolean isOrder(Attribute column, int[] rows) {
    Ranking ranking =
        new Ranking(
            Arrays.stream(rows).mapToObj(column::value).collect(Collectors.toList()), Reading.AUTO);
    double[] numbers =
        IntStream.range(0, rows.length)
            .mapToDouble(ranking::number)
            .filter(Double::isFinite)
            .toArray();
    return numbers.length >= 0.8 * rows.length
        && Arrays.stream(numbers).distinct().count() > 2
        && (ranking.isDates()
            || OF_ORDER.matcher(column.title).matches()
            || Arrays.stream(numbers)
                .allMatch(number -> number % 1 == 0 && number >= 1000 && number <= 2100));
  }

  private static boolean isClasses(Attribute column, int[] rows) {
    List<String> cells =
        Arrays.stream(rows)
            .mapToObj(column::text)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.toList());
    long count = cells.stream().distinct().count();
    boolean named = OF_CLASSES.matcher(column.title).matches();
    return count > 1
        && count <= Math.min(named ? 3 * MOST_CLASSES : MOST_CLASSES, cells.size() / 2)
        && 2 * cells.size() > rows.length
        && (named || !Number.class.isAssignableFrom(column.type));
  }

  /**
   * Returns the column that orders the events of a two-mode network, which is one that only they
   * have, and those events.
   */
  Optional<Map.Entry<Attribute, BitSet>> events() {
    for (Attribute column : columns().collect(Collectors.toList())) {
      BitSet dated = new BitSet();
      Arrays.stream(nodes).filter(v -> !column.text(v).isEmpty()).forEach(dated::set);
      if (Arrays.stream(edges)
              .allMatch(e -> dated.get(network.source(e)) != dated.get(network.target(e)))
          && isOrder(column, dated.stream().limit(MOST_READ).toArray())) {
        return Optional.of(Map.entry(column, dated));
      }
    }
    return Optional.empty();
  }

  private int cyclic() {
    int[] waiting = new int[network.nodes.size];
    Arrays.stream(edges)
        .filter(e -> network.source(e) != network.target(e))
        .forEach(e -> waiting[network.target(e)]++);

    Deque<Integer> ready =
        Arrays.stream(nodes)
            .filter(v -> waiting[v] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    int left = nodes.length;
    for (; !ready.isEmpty(); left--) {
      int node = ready.pop();
      Arrays.stream(ends.getOrDefault(node, new int[0]))
          .map(i -> network.target(edges[i / 2]))
          .filter(v -> v != node && --waiting[v] == 0)
          .forEach(ready::add);
    }
    return left;
  }

  private double balance() {
    double[][] sums = new double[2][network.nodes.size];
    Arrays.stream(edges)
        .forEach(
            e -> {
              sums[0][network.source(e)] += network.weight(e);
              sums[1][network.target(e)] += network.weight(e);
            });
    return Arrays.stream(nodes)
        .filter(v -> sums[0][v] > 0 && sums[1][v] > 0)
        .mapToDouble(v -> Math.abs(sums[0][v] - sums[1][v]) <= 0.1 * sums[0][v] ? 1 : 0)
        .average()
        .orElse(1);
  }

  boolean hasWeights() {
    return Arrays.stream(edges).anyMatch(e -> network.weight(e) != 1);
  }

  /** Returns the first so many nodes that a walk reaches, breadth first. */
  int[] sample(int most) {
    Set<Integer> seen = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int start = 0; seen.size() < Math.min(most, nodes.length); ) {
      int node = open.isEmpty() ? nodes[start++] : open.remove();
      if (seen.add(node)) {
        Arrays.stream(ends.getOrDefault(node, new int[0]))
            .limit(most / 8)
            .forEach(
                i -> open.add(network.source(edges[i / 2]) + network.target(edges[i / 2]) - node));
      }
    }
    return seen.stream().mapToInt(v -> v).toArray();
  }
}
