package org.bookembed.data.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.solver.OrderedGraph;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a file states it. Every reader fills one of these with text, and {@link #finish} then
 * decides, in the same way for all formats, what is a label, a weight, a time or a typed value.
 */
public final class Dataset {
  /** About what an edge takes once it is in Gephi and solved; a node takes twice that. */
  private static final long BYTES_PER_ELEMENT = 300;

  private static final long BYTES_PER_CELL = 12;

  public final Elements nodes = new Elements(this);
  public final Elements edges = new Elements(this);
  public final Times times = new Times();

  /** Such as the title, the creator, the keywords and the description. */
  public final Map<String, String> meta = new LinkedHashMap<>();

  /** Whole sentences. */
  public final Set<String> warnings = new LinkedHashSet<>();

  /** Whether a weight that is no number is a fault; otherwise its column is kept as text. */
  public boolean strictWeights;

  /** Whether an edge without a weight is a gap in the data, as the format has no default. */
  public boolean expectsWeights;

  /**
   * Whether the run or its figure shows weights, so that they are looked for under other titles.
   */
  public boolean needsWeights;

  /** The column of the edges that the user has named as their weight. */
  public @Nullable String weightColumn;

  /** Whether the cells stood between semicolons, as they do where a comma marks the decimals. */
  public boolean semicolons;

  /** Whether sources and targets are different nodes even where they are named alike. */
  public boolean twoMode;

  /** Names the place of a line in messages. */
  public IntFunction<String> place = line -> "line " + line;

  private final Map<String, Integer> nodeById = new HashMap<>();
  private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();
  private final BitSet directed = new BitSet();
  private int[] ends = new int[32];
  private int[] firstRows = {};
  private Weights weights = Weights.NONE;
  private long cells;

  /** Returns the row of the node with this id, which is added if it is new. */
  public int node(String id, int line) {
    Integer row = nodeById.get(id);
    if (row == null) {
      expect(1, 0, line);
      row = nodes.add(line);
      nodes.ids.set(row, id);
      nodeById.put(id, row);
    }
    return row;
  }

  public boolean hasNode(String id) {
    return nodeById.containsKey(id);
  }

  /** Adds an edge between two rows of the nodes, and returns its row. */
  public int edge(int source, int target, boolean isDirected, int line) {
    expect(0, 1, line);
    int row = edges.add(line);
    ends = ends.length > 2 * row ? ends : Arrays.copyOf(ends, 2 * ends.length);
    ends[2 * row] = source;
    ends[2 * row + 1] = target;
    directed.set(row, isDirected);
    return row;
  }

  public int source(int edge) {
    return ends[2 * edge];
  }

  public int target(int edge) {
    return ends[2 * edge + 1];
  }

  public boolean isDirected(int edge) {
    return directed.get(edge);
  }

  public void setDirected(int edge, boolean isDirected) {
    directed.set(edge, isDirected);
  }

  /** Lets an edge point the other way. */
  public void reverse(int edge) {
    int source = source(edge);
    ends[2 * edge] = target(edge);
    ends[2 * edge + 1] = source;
  }

  /** Returns whether there are both directed and undirected edges. */
  public boolean isMixed() {
    return !directed.isEmpty() && directed.cardinality() < edges.size();
  }

  /** Refuses the file, before memory is spent, if so many more elements would be too many. */
  public void expect(long moreNodes, long moreEdges, int line) {
    long nodeCount = nodes.size() + moreNodes;
    long edgeCount = edges.size() + moreEdges;
    if (nodeCount > OrderedGraph.MAX_NODES || edgeCount > OrderedGraph.MAX_EDGES) {
      throw fault(
          line,
          "the graph would pass the limit of "
              + Words.count(OrderedGraph.MAX_NODES, "node")
              + " and "
              + Words.count(OrderedGraph.MAX_EDGES, "edge"));
    }
    long width = nodeCount * nodes.fields().size() + edgeCount * edges.fields().size();
    if (BYTES_PER_ELEMENT * (2 * nodeCount + edgeCount) + BYTES_PER_CELL * (width + cells)
        > Heap.BYTES) {
      throw fault(
          line,
          Words.count((double) nodeCount, "node")
              + " and "
              + Words.count((double) edgeCount, "edge")
              + " with their columns would pass the limit of "
              + Heap.advice());
    }
  }

  /** Counts a value that is kept beside the columns. */
  void spend(int line) {
    cells += 8;
    expect(0, 0, line);
  }

  /** Notes that something of the file does not arrive, and why. */
  public void leaveOut(String what, String why) {
    Set<String> things = leftOut.computeIfAbsent(why, key -> new LinkedHashSet<>());
    if (things.size() < 1000) {
      things.add(what);
    }
  }

  /** Returns whether all of the file has arrived. */
  public boolean isWhole() {
    return leftOut.isEmpty();
  }

  /** Makes these rows the first nodes, as a node table lists them. */
  public void listFirst(int[] rows) {
    firstRows = rows;
  }

  /** Returns the rows of all nodes in the order in which Gephi should get them. */
  public int[] nodeOrder() {
    return IntStream.concat(Arrays.stream(firstRows), IntStream.range(0, nodes.size()))
        .distinct()
        .toArray();
  }

  public InputException fault(int line, String cause) {
    return new InputException(place.apply(line) + ": " + cause);
  }

  public Weights weights() {
    return weights;
  }

  /** Gives the fields their roles and types, and returns this. Call it once, after reading. */
  public Dataset finish() {
    Roles roles = new Roles(this);
    roles.assign();
    weights = Weights.take(this);
    for (Elements elements : List.of(nodes, edges)) {
      elements.fields().forEach(field -> Typing.settle(field, elements, this));
    }
    leftOut.forEach(
        (why, things) -> warnings.add("Left out, as " + why + ": " + Words.list(things, 6) + "."));
    return this;
  }
}
