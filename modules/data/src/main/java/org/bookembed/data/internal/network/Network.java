package org.bookembed.data.internal.network;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.ParallelKinds;
import org.jspecify.annotations.Nullable;

/**
 * A whole graph at one moment, with no tie to Gephi. Any thread may read it; a change is a new one.
 */
public final class Network {
  /** What no run changes. Whoever copies a graph fills it in, once. */
  public static final class Frame {
    public int[] source = {};
    public int[] target = {};
    public BitSet directed = new BitSet();
    public @Nullable Object[] kinds = {};
    public float[] sizes = {};
    public BitSet settled = new BitSet();
    public boolean isDynamic;

    /** As GEXF spells them. The zone is known only if the copy was made for a file. */
    public String timeFormat = "double";

    public String timeRepresentation = "timestamp";
    public String timeZone = "UTC";
  }

  /** A note: the graph came from yEd, and so is written for it. */
  public static final String FROM_YED = "bookembed.yed";

  /** Names the kind of an edge where a column is asked for. */
  public static final String KIND = "kind";

  public final Rows nodes;
  public final Rows edges;

  /** The attributes of the graph itself. Projects store them, and graph files do not. */
  public final Map<String, Object> notes;

  /** The notes that were set since the copy was made, if only to the value that they had. */
  public final Set<String> restated;

  private final Frame frame;
  private final float[] places;
  private final Attribute weights;

  /** Takes over the arguments. The places are x, y and z of each node. */
  public Network(Frame frame, Rows nodes, Rows edges, float[] places, Map<String, Object> notes) {
    this(frame, nodes, edges, places, notes, Set.of());
  }

  private Network(
      Frame frame,
      Rows nodes,
      Rows edges,
      float[] places,
      Map<String, Object> notes,
      Set<String> restated) {
    this.frame = frame;
    this.nodes = nodes;
    this.edges = edges;
    this.places = places;
    this.notes = Map.copyOf(notes);
    this.restated = Set.copyOf(restated);
    weights = edges.byId("weight").orElseThrow();
  }

  public int source(int edge) {
    return frame.source[edge];
  }

  public int target(int edge) {
    return frame.target[edge];
  }

  public boolean isDirected(int edge) {
    return frame.directed.get(edge);
  }

  /** Returns whether there are edges and none is directed. */
  public boolean isUndirected() {
    return edges.size > 0 && frame.directed.isEmpty();
  }

  /** Returns whether there are both directed and undirected edges. */
  public boolean isMixed() {
    return !frame.directed.isEmpty() && frame.directed.cardinality() < edges.size;
  }

  /** Returns Gephi's kind of the edge, if it has one. */
  public @Nullable Object kind(int edge) {
    return frame.kinds[edge];
  }

  /**
   * Finds a column of the edges by id or title. Gephi keeps their kind apart, but it counts as one
   * too.
   */
  public Optional<Attribute> edgeColumn(String name) {
    return edges
        .lookUp(name)
        .or(
            () ->
                name.strip().equalsIgnoreCase(KIND) && hasKinds()
                    ? Optional.of(
                        new Attribute(
                            KIND,
                            "Kind",
                            String.class,
                            Attribute.Timing.NONE,
                            true,
                            null,
                            Arrays.stream(frame.kinds).map(ParallelKinds::plain).toArray()))
                    : Optional.empty());
  }

  /** Like {@link #edgeColumn}, but throws with the list of those there are. */
  public Attribute namedEdgeColumn(String name) {
    return edgeColumn(name)
        .orElseThrow(
            () ->
                new InputException(
                    edges.lacks("edge", name) + (hasKinds() ? "; also \"Kind\"." : ".")));
  }

  /** Finds a column of the nodes by id or title, or one of the {@link Totals}. */
  public Optional<Attribute> nodeColumn(String name) {
    return nodes
        .lookUp(name)
        .or(
            () ->
                Totals.NAMES.stream()
                    .filter(name.strip()::equalsIgnoreCase)
                    .findFirst()
                    .map(total -> Totals.of(this, total)));
  }

  /** Like {@link #nodeColumn}, but throws with the list of those there are. */
  public Attribute namedNodeColumn(String name) {
    return nodeColumn(name)
        .orElseThrow(
            () ->
                new InputException(
                    nodes.lacks("node", name) + "; also " + Words.and(Totals.NAMES) + "."));
  }

  public boolean hasKinds() {
    return Arrays.stream(frame.kinds).anyMatch(kind -> ParallelKinds.plain(kind) != null);
  }

  /** Returns the weight in the time that was visible, where none is 0. */
  public double weight(int edge) {
    Object weight = weights.value(edge);
    return weight instanceof Number ? ((Number) weight).doubleValue() : 0;
  }

  /** Returns the edge's ends by name, for a message. */
  public String describe(int edge) {
    return Words.quote(distinctName(source(edge)))
        + (isDirected(edge) ? " → " : " – ")
        + Words.quote(distinctName(target(edge)));
  }

  /** Returns a node's name. A single letter, such as a base, gets its number after it. */
  public String distinctName(int node) {
    String name = nodes.name(node);
    String id = nodes.id(node).toString();
    return name.length() == 1 && Character.isLetter(name.charAt(0)) && id.matches("\\d+")
        ? name + id
        : name;
  }

  /**
   * Returns a copy of some nodes and of some edges between them, with their present values and
   * without notes.
   */
  public Network part(int[] someNodes, int[] someEdges) {
    int[] number = Indices.numbering(someNodes, nodes.size);
    Frame part = new Frame();
    part.source = Indices.map(someEdges.length, i -> number[source(someEdges[i])]);
    part.target = Indices.map(someEdges.length, i -> number[target(someEdges[i])]);
    IntStream.range(0, someEdges.length)
        .filter(i -> isDirected(someEdges[i]))
        .forEach(part.directed::set);
    part.kinds = new Object[someEdges.length];
    part.sizes = new float[someNodes.length];
    Arrays.fill(part.sizes, 10);
    return new Network(
        part,
        nodes.part(someNodes),
        edges.part(someEdges),
        new float[3 * someNodes.length],
        Map.of());
  }

  public float x(int node) {
    return places[3 * node];
  }

  public float y(int node) {
    return places[3 * node + 1];
  }

  public float z(int node) {
    return places[3 * node + 2];
  }

  public float size(int node) {
    return frame.sizes[node];
  }

  /** Returns whether the user has told layouts not to move the node. */
  public boolean isSettled(int node) {
    return frame.settled.get(node);
  }

  public boolean isDynamic() {
    return frame.isDynamic;
  }

  public String timeFormat() {
    return frame.timeFormat;
  }

  public String timeRepresentation() {
    return frame.timeRepresentation;
  }

  public String timeZone() {
    return frame.timeZone;
  }

  /** Returns a note as text, empty if there is none. */
  public String note(String key) {
    return Objects.toString(notes.get(key), "");
  }

  /** Returns whether another copy has the same content, wherever its nodes lie. */
  public boolean hasContentOf(Network other) {
    return nodes.hasContentOf(other.nodes)
        && edges.hasContentOf(other.edges)
        && notes.equals(other.notes)
        && Arrays.equals(frame.source, other.frame.source)
        && Arrays.equals(frame.target, other.frame.target)
        && Arrays.equals(frame.kinds, other.frame.kinds)
        && Arrays.equals(frame.sizes, other.frame.sizes)
        && frame.directed.equals(other.frame.directed);
  }

  public Network with(Rows nextNodes, Rows nextEdges) {
    return new Network(frame, nextNodes, nextEdges, places, notes, restated);
  }

  /** Returns a copy with these notes added or replaced. */
  public Network withNotes(Map<String, ?> more) {
    Map<String, Object> next = new HashMap<>(notes);
    next.putAll(more);
    Set<String> keys = new HashSet<>(restated);
    keys.addAll(more.keySet());
    return new Network(frame, nodes, edges, places, next, keys);
  }

  /**
   * Returns a copy in which those of the nodes that are not settled lie elsewhere, in the plane.
   */
  public Network withPlaces(int[] moved, IntFunction<Point2D> place) {
    float[] next = places.clone();
    for (int v : moved) {
      if (!isSettled(v)) {
        Point2D at = place.apply(v);
        next[3 * v] = (float) at.getX();
        next[3 * v + 1] = (float) at.getY();
        next[3 * v + 2] = 0;
      }
    }
    return new Network(frame, nodes, edges, next, notes, restated);
  }
}
