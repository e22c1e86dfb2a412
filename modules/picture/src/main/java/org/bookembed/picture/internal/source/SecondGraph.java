package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Swatch;

/**
 * A graph that is compared with the one in the book: its edges on the book's nodes, with their
 * pages. It is kept in a note of the graph, so it needs neither its file nor its workspace again.
 */
public final class SecondGraph {
  private static final String NOTE = "bookembed.compare";

  /** One edge between two rows of the first graph's nodes. */
  public static final class Edge {
    public final int source;
    public final int target;
    public final boolean directed;
    public final double weight;
    public final String label;

    /** From 1; 0 if it is deleted. */
    public final int page;

    public Edge(int source, int target, boolean directed, double weight, String label, int page) {
      this.source = source;
      this.target = target;
      this.directed = directed;
      this.weight = weight;
      this.label = label;
      this.page = page;
    }
  }

  /** The names of the two graphs. */
  public final String firstName;

  public final String name;

  public final List<Edge> edges;

  /** Says which nodes do not match, or nothing. */
  public final String warning;

  public SecondGraph(String firstName, String name, List<Edge> edges, String warning) {
    this.firstName = firstName;
    this.name = name;
    this.edges = edges;
    this.warning = warning;
  }

  /** Returns the second graph of a network, less the edges whose nodes are gone. */
  public static Optional<SecondGraph> of(Network network) {
    List<Map<String, String>> lines =
        network.note(NOTE).lines().map(Words::pairs).collect(Collectors.toList());
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Integer> rows = new HashMap<>();
    Arrays.stream(network.nodes.all()).forEach(v -> rows.put(network.nodes.id(v).toString(), v));
    List<Edge> edges =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    new Edge(
                        rows.getOrDefault(line.get("s"), -1),
                        rows.getOrDefault(line.get("t"), -1),
                        line.containsKey("d"),
                        Double.parseDouble(line.getOrDefault("w", "1")),
                        line.getOrDefault("l", ""),
                        Integer.parseInt(line.getOrDefault("p", "1"))))
            .filter(edge -> edge.source >= 0 && edge.target >= 0)
            .collect(Collectors.toList());
    Map<String, String> head = lines.get(0);
    return Optional.of(
        new SecondGraph(
            head.getOrDefault("first", ""),
            head.getOrDefault("name", ""),
            edges,
            head.getOrDefault("warning", "")));
  }

  /** Returns the network that is compared with nothing. */
  public static Network none(Network network) {
    return network.withNotes(Map.of(NOTE, ""));
  }

  /** Returns the network that is compared with this. */
  public Network in(Network network) {
    StringJoiner note =
        new StringJoiner("\n")
            .add(Words.pairs(Map.of("first", firstName, "name", name, "warning", warning)));
    for (Edge edge : edges) {
      note.add(
          Words.pairs(
              Map.of(
                  "s",
                  network.nodes.id(edge.source).toString(),
                  "t",
                  network.nodes.id(edge.target).toString(),
                  edge.directed ? "d" : "u",
                  "",
                  "w",
                  Double.toString(edge.weight),
                  "l",
                  edge.label,
                  "p",
                  Integer.toString(edge.page))));
    }
    return network.withNotes(Map.of(NOTE, note.toString()));
  }

  /**
   * Tells the shared edges of a book's two graphs from the others, by colour or, where that is
   * taken, by dashes.
   */
  void compare(List<Book.Link> links, IntFunction<List<Integer>> ends, Aesthetics aesthetics) {
    boolean directed = links.stream().allMatch(link -> link.directed);
    Map<List<Integer>, Deque<Integer>> unmatched = new HashMap<>();
    BitSet shared = new BitSet();
    for (int e = 0; e < links.size(); e++) {
      Deque<Integer> twins =
          unmatched.computeIfAbsent(
              directed
                  ? ends.apply(e)
                  : ends.apply(e).stream().sorted().collect(Collectors.toList()),
              any -> new ArrayDeque<>());
      if (links.get(e).row >= 0) {
        twins.add(e);
      } else if (!twins.isEmpty()) {
        shared.set(twins.remove());
        shared.set(e);
      }
    }
    int[] kind = Indices.map(links.size(), e -> shared.get(e) ? 0 : links.get(e).row >= 0 ? 1 : 2);
    Palette palette = aesthetics.pagePalette;
    Swatch[] given = aesthetics.edgeSwatch;
    Swatch both = new Swatch(Branding.NO_PAGE, 0);
    Swatch[] looks =
        given.length > 0 || palette.isGrey()
            ? new Swatch[] {both, new Swatch(Color.BLACK, 1), new Swatch(Color.BLACK, 1)}
            : new Swatch[] {both, palette.get(0, true), palette.get(1, true)};
    aesthetics.edgeSwatch =
        IntStream.range(0, kind.length)
            .mapToObj(
                e ->
                    given.length > 0
                        ? new Swatch(given[e].color, looks[kind[e]].variant)
                        : looks[kind[e]])
            .toArray(Swatch[]::new);
    long[] count =
        IntStream.range(0, 3)
            .mapToLong(k -> Arrays.stream(kind).filter(own -> own == k).count() / (k == 0 ? 2 : 1))
            .toArray();
    List<String> names = List.of("In both", "Only in " + firstName, "Only in " + name);
    aesthetics.keys.add(
        new Key(
            "",
            Key.Kind.LINES,
            IntStream.range(0, 3)
                .mapToObj(
                    k ->
                        new Key.Entry(
                            names.get(k), Words.count((double) count[k], "edge"), looks[k], 0))
                .collect(Collectors.toList())));
    aesthetics.comparison =
        Words.count((double) count[0], "edge")
            + (count[0] == 1 ? " is" : " are")
            + " shared; "
            + Words.number((double) count[1])
            + " only in "
            + firstName
            + ", "
            + Words.number((double) count[2])
            + " only in "
            + name
            + ".";
    if (!warning.isEmpty()) {
      aesthetics.warnings.add(warning);
    }
  }

  /** Returns the same edges on other pages. */
  public SecondGraph withPages(IntUnaryOperator page) {
    return new SecondGraph(
        firstName,
        name,
        IntStream.range(0, edges.size())
            .mapToObj(
                e -> {
                  Edge edge = edges.get(e);
                  return new Edge(
                      edge.source,
                      edge.target,
                      edge.directed,
                      edge.weight,
                      edge.label,
                      page.applyAsInt(e));
                })
            .collect(Collectors.toList()),
        warning);
  }
}
