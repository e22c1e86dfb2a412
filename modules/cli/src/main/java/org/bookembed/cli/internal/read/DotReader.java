package org.bookembed.cli.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gephi.graph.api.GraphModel;

/**
 * Reads Graphviz DOT by way of an edge and a node table. Gephi's importer skips everything after a
 * line such as {@code node [shape=box]} and misreads {@code a->b}, without a word.
 */
final class DotReader {
  private static final int DEEPEST = 200;

  private final DotTokens tokens;
  private final RowCollector nodes = RowCollector.ofNodes();
  private final RowCollector edges = RowCollector.ofEdges();
  private boolean strict;
  private boolean directed;

  private DotReader(String text) {
    tokens = new DotTokens(text);
  }

  static void read(InputFile source, GraphModel model, Consumer<String> warn) throws IOException {
    DotReader dot = new DotReader(source.wholeText());
    dot.graph();
    RowCollector.load(dot.nodes, dot.edges, model, warn);
  }

  private void graph() {
    strict = tokens.skip("strict");
    directed = tokens.skip("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    block(Map.of(), Map.of(), 0);
    tokens.skip(";");
    if (!tokens.atEnd()) {
      throw tokens.unexpected("the end of the file after one graph");
    }
  }

  /** Reads an optional name and statements in braces, and returns the nodes named in them. */
  private Set<String> block(
      Map<String, String> outerNode, Map<String, String> outerEdge, int depth) {
    if (depth > DEEPEST) {
      throw tokens.unexpected("at most " + DEEPEST + " nested subgraphs");
    }
    if (!tokens.is("{")) {
      tokens.identifier();
    }
    tokens.expect("{");
    Map<String, String> nodeDefaults = new LinkedHashMap<>(outerNode);
    Map<String, String> edgeDefaults = new LinkedHashMap<>(outerEdge);
    Set<String> named = new LinkedHashSet<>();
    while (!tokens.skip("}")) {
      if (tokens.skip("node")) {
        nodeDefaults.putAll(attributes());
      } else if (tokens.skip("edge")) {
        edgeDefaults.putAll(attributes());
      } else if (tokens.skip("graph")) {
        attributes();
      } else if (!tokens.skip(";")) {
        statement(nodeDefaults, edgeDefaults, depth).forEach(named::addAll);
      }
    }
    return named;
  }

  private List<Set<String>> statement(
      Map<String, String> nodeDefaults, Map<String, String> edgeDefaults, int depth) {
    int line = tokens.line();
    List<Set<String>> chain = new ArrayList<>();
    do {
      chain.add(
          tokens.skip("subgraph") || tokens.is("{")
              ? block(nodeDefaults, edgeDefaults, depth + 1)
              : nodeList(nodeDefaults));
    } while (tokens.skip("->") || tokens.skip("--"));
    Map<String, String> own = attributes();
    if (chain.size() == 1) {
      chain.get(0).forEach(id -> nodes.find(id, line, nodeDefaults, id).putAll(own));
    }
    for (int i = 1; i < chain.size(); i++) {
      for (String from : chain.get(i - 1)) {
        for (String to : chain.get(i)) {
          Object key =
              !strict
                  ? edges.size()
                  : directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
          edges.find(key, line, edgeDefaults, from, to, RowCollector.type(directed)).putAll(own);
        }
      }
    }
    return chain;
  }

  /** Reads nodes separated by commas, or a setting of the graph, which names none. */
  private Set<String> nodeList(Map<String, String> defaults) {
    Set<String> ids = new LinkedHashSet<>();
    do {
      int line = tokens.line();
      String id = tokens.identifier();
      if (tokens.skip("=")) {
        tokens.identifier();
        return ids;
      }
      while (tokens.skip(":")) {
        tokens.identifier();
      }
      nodes.find(id, line, defaults, id);
      ids.add(id);
    } while (tokens.skip(","));
    return ids;
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          String name = tokens.identifier();
          attributes.put(name, tokens.skip("=") ? tokens.identifier() : "true");
        }
      }
    }
    attributes.remove("label", "\\N");
    return attributes;
  }
}
