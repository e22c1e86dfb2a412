package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Graphviz;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz DOT. Ports become the columns "tailport" and "headport", and a node's innermost
 * cluster the column "cluster"; {@link Graphviz} names the others. The edges between two subgraphs
 * are counted before any is made.
 */
final class DotReader {
  private static final int DEEPEST = 200;

  private final DotTokens tokens;
  private final Dataset dataset;

  /**
   * The edges that a later statement can name again: all of a strict graph, and those with a key.
   */
  private final Map<List<Object>, Integer> namedEdges = new HashMap<>();

  /** All graphs and subgraphs, each after the one that holds it. */
  private final Set<Scope> scopes = new LinkedHashSet<>();

  private String graphName = "";
  private boolean strict;
  private boolean directed;
  private String port = "";

  /**
   * A graph or subgraph, with the defaults that hold in it. One with a name can be opened again.
   */
  private static final class Scope {
    final Map<String, String> node = new LinkedHashMap<>();
    final Map<String, String> edge = new LinkedHashMap<>();
    final Map<String, Scope> children = new HashMap<>();
    final Set<Integer> members = new LinkedHashSet<>();
    final Map<String, String> own = new LinkedHashMap<>();
    int depth;

    @Nullable Scope outer;

    String name = "";

    boolean isCluster() {
      return depth > 1 && (name.startsWith("cluster") || "true".equals(own.get("cluster")));
    }
  }

  private DotReader(String text, Dataset dataset) {
    tokens = new DotTokens(text);
    this.dataset = dataset;
  }

  static void read(InputFile file, Dataset dataset) throws IOException {
    DotReader reader = new DotReader(file.wholeText(), dataset);
    reader.graph();
    reader.describeNodes();
    DotLabels.resolve(dataset, dataset.nodes, reader.graphName);
    DotLabels.resolve(dataset, dataset.edges, reader.graphName);
    dataset
        .edges
        .byId("dir")
        .ifPresent(
            heads ->
                IntStream.range(0, dataset.edges.size()).forEach(e -> follow(heads, e, dataset)));
  }

  /** An edge runs as its arrowhead points. */
  private static void follow(Field heads, int edge, Dataset dataset) {
    String way = Objects.toString(heads.text(edge), "");
    if (way.equals("back")) {
      dataset.reverse(edge);
      heads.set(edge, null);
      Optional<String> tail = dataset.edges.byId("tailport").map(ports -> ports.text(edge));
      Optional<String> head = dataset.edges.byId("headport").map(ports -> ports.text(edge));
      if (tail.isPresent() || head.isPresent()) {
        dataset.edges.field("tailport").set(edge, head.orElse(null));
        dataset.edges.field("headport").set(edge, tail.orElse(null));
      }
    }
    if (way.matches("forward|back|none|both")) {
      dataset.setDirected(edge, way.equals("forward") || way.equals("back"));
    }
    if (way.equals("both")) {
      dataset.warnings.add("Edges with dir=both are read as undirected.");
    }
  }

  private void graph() {
    strict = tokens.skip("strict");
    directed = tokens.skip("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    block(new Scope());
    tokens.skip(";");
    if (!tokens.atEnd()) {
      throw tokens.unexpected("the end of the file after one graph");
    }
  }

  /** Reads an optional name and statements in braces, and returns the nodes named in them. */
  private Set<Integer> block(Scope outer) {
    if (outer.depth > DEEPEST) {
      throw tokens.unexpected("at most " + DEEPEST + " nested subgraphs");
    }
    String name = tokens.is("{") ? "" : tokens.identifier();
    graphName = outer.depth == 0 ? name : graphName;
    if (!name.isEmpty() && !tokens.is("{") && outer.children.containsKey(name)) {
      return new LinkedHashSet<>(outer.children.get(name).members);
    }
    tokens.expect("{");
    Scope scope =
        name.isEmpty() ? new Scope() : outer.children.computeIfAbsent(name, any -> new Scope());
    scope.depth = outer.depth + 1;
    scope.outer = outer;
    scope.name = name;
    scopes.add(scope);
    outer.node.forEach(scope.node::putIfAbsent);
    outer.edge.forEach(scope.edge::putIfAbsent);
    Set<Integer> named = scope.members;
    while (!tokens.skip("}")) {
      if (tokens.skip("node")) {
        scope.node.putAll(attributes());
      } else if (tokens.skip("edge")) {
        scope.edge.putAll(attributes());
      } else if (tokens.skip("graph")) {
        scope.own.putAll(attributes());
      } else if (!tokens.skip(";")) {
        statement(scope).forEach(named::addAll);
      }
    }
    if (outer.depth > 0 && name.startsWith("cluster")) {
      Field cluster = dataset.nodes.field("cluster");
      named.stream()
          .filter(node -> cluster.text(node) == null)
          .forEach(node -> cluster.set(node, name));
    }
    return named;
  }

  /** Gives each node what the graph and its subgraphs say of it. */
  private void describeNodes() {
    Map<Integer, Scope> innermost = new HashMap<>();
    int[] tie = Indices.map(dataset.nodes.size(), v -> v);
    Map<Integer, String> ranks = new HashMap<>();
    for (Scope scope : scopes) {
      String rank = scope.depth > 1 ? scope.own.getOrDefault(Graphviz.RANK, "") : "";
      for (int v : scope.members) {
        // Of two clusters that are not nested, the first keeps the node.
        if (scope.isCluster() && Objects.equals(innermost.get(v), clusterRound(scope))) {
          innermost.put(v, scope);
        }
        if (rank.matches("same|min|source|max|sink")) {
          tie[leader(tie, v)] = leader(tie, scope.members.iterator().next());
          ranks.merge(v, rank, (one, other) -> one.equals("same") ? other : one);
        }
      }
      scope.own.keySet().stream()
          .filter(
              name ->
                  !(scope.depth == 1
                      ? name.equals(Graphviz.RANKDIR)
                      : name.matches("rank|cluster")
                          || (scope.isCluster() && Graphviz.OF_CLUSTERS.contains(name))))
          .forEach(name -> dataset.leaveOut(name, "it describes a whole graph or subgraph"));
    }
    Map<Integer, String> ofSet = new HashMap<>();
    ranks.forEach(
        (v, rank) ->
            ofSet.merge(leader(tie, v), rank, (one, other) -> one.equals("same") ? other : one));
    String direction =
        scopes.iterator().next().own.getOrDefault(Graphviz.RANKDIR, "TB").toUpperCase(Locale.ROOT);
    for (int v = 0; v < tie.length; v++) {
      dataset.nodes.field(Graphviz.RANKDIR).set(v, direction);
      String rank = ofSet.get(leader(tie, v));
      if (rank != null) {
        dataset
            .nodes
            .field(Graphviz.RANK)
            .set(
                v,
                rank.equals("same")
                    ? "same " + (leader(tie, v) + 1)
                    : rank.matches("min|source") ? "min" : "max");
      }
      Deque<Scope> chain = new ArrayDeque<>();
      for (Scope scope = innermost.get(v); scope != null; scope = clusterRound(scope)) {
        chain.push(scope);
      }
      describeClusters(v, List.copyOf(chain));
    }
  }

  private void describeClusters(int node, List<Scope> chain) {
    for (int i = 0; i < chain.size(); i++) {
      Scope scope = chain.get(i);
      String column = Graphviz.cluster(i + 1);
      dataset.nodes.field(column).set(node, scope.name);
      for (String name : Graphviz.OF_CLUSTERS) {
        String value = scope.own.get(name);
        if (value != null) {
          dataset
              .nodes
              .field(column + " " + name)
              .set(node, name.equals("label") ? DotLabels.ofCluster(value, scope.name) : value);
        }
      }
    }
  }

  private static @Nullable Scope clusterRound(Scope inner) {
    Scope scope = inner.outer;
    while (scope != null && !scope.isCluster()) {
      scope = scope.outer;
    }
    return scope;
  }

  private static int leader(int[] tie, int node) {
    int v = node;
    while (tie[v] != v) {
      tie[v] = tie[tie[v]];
      v = tie[v];
    }
    return v;
  }

  private List<Set<Integer>> statement(Scope scope) {
    int line = tokens.line();
    List<Set<Integer>> chain = new ArrayList<>();
    List<String> ports = new ArrayList<>();
    do {
      boolean group = tokens.skip("subgraph") || tokens.is("{");
      chain.add(group ? block(scope) : nodeList(scope));
      ports.add(group ? "" : port);
    } while (tokens.skip("->") || tokens.skip("--"));
    Map<String, String> own = attributes();
    if (chain.size() == 1) {
      chain.get(0).forEach(node -> put(own, dataset.nodes, node));
    }
    dataset.expect(
        0,
        IntStream.range(1, chain.size())
            .mapToLong(i -> (long) chain.get(i - 1).size() * chain.get(i).size())
            .sum(),
        line);
    for (int i = 1; i < chain.size(); i++) {
      Map<String, String> all = new LinkedHashMap<>(Map.of("tailport", ports.get(i - 1)));
      all.put("headport", ports.get(i));
      all.values().removeIf(String::isEmpty);
      all.putAll(own);
      for (int from : chain.get(i - 1)) {
        for (int to : chain.get(i)) {
          put(all, dataset.edges, edge(from, to, own.getOrDefault("key", ""), scope, line));
        }
      }
    }
    return chain;
  }

  private int edge(int from, int to, String key, Scope scope, int line) {
    Supplier<Integer> add =
        () -> put(scope.edge, dataset.edges, dataset.edge(from, to, directed, line));
    boolean turned = !directed && from > to;
    return strict || !key.isEmpty()
        ? namedEdges.computeIfAbsent(
            List.of(turned ? to : from, turned ? from : to, strict ? "" : key), any -> add.get())
        : add.get();
  }

  private static int put(Map<String, String> attributes, Elements rows, int row) {
    attributes.forEach((name, value) -> rows.field(name).set(row, value));
    return row;
  }

  /** Reads nodes separated by commas, or a setting of the graph, which names none. */
  private Set<Integer> nodeList(Scope scope) {
    Set<Integer> nodes = new LinkedHashSet<>();
    do {
      int line = tokens.line();
      String id = tokens.identifier();
      if (tokens.skip("=")) {
        boolean markup = tokens.isMarkup();
        scope.own.put(
            id, (markup && id.equals("label") ? DotLabels.MARKUP : "") + tokens.identifier());
        return nodes;
      }
      StringJoiner parts = new StringJoiner(":");
      while (tokens.skip(":")) {
        parts.add(tokens.identifier());
      }
      port = parts.toString();
      nodes.add(
          dataset.hasNode(id)
              ? dataset.node(id, line)
              : put(scope.node, dataset.nodes, dataset.node(id, line)));
    } while (tokens.skip(","));
    return nodes;
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          String name = tokens.identifier();
          boolean valued = tokens.skip("=");
          boolean markup = valued && tokens.isMarkup();
          String value = valued ? tokens.identifier() : "true";
          attributes.put(name, markup && name.equals("label") ? DotLabels.MARKUP + value : value);
        }
      }
    }
    return attributes;
  }
}
