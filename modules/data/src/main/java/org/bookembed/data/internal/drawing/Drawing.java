package org.bookembed.data.internal.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A drawing of some or all of a network, whichever run, release or file it came from. The arrays
 * are indexed by row. Never changed.
 */
public final class Drawing {
  /** The page of an edge that the drawing does not cover. */
  public static final int UNCOVERED = -1;

  public final Network network;
  public final Kind kind;

  /** The line of each node: 0 for the spine, else its track or its layer. */
  public final int[] line;

  /** From 1 along the line; 0 for a node that the drawing does not cover. */
  public final int[] position;

  /** From 1; 0 for a deleted edge, or {@link #UNCOVERED}. */
  public final int[] page;

  /** The nodes that it covers. */
  public final int[] placed;

  /** The places of passing edges. A kind without layers has none. */
  public final LayerOrder layers;

  public final Clusters clusters;
  private volatile int @Nullable [] crossings;

  /** Takes over the arrays. A route lists an edge's places from its source to its target. */
  Drawing(
      Network network,
      Kind kind,
      int[] line,
      int[] position,
      int[] page,
      IntFunction<int[]> route,
      Clusters clusters) {
    this.network = network;
    this.clusters = clusters;
    this.kind = kind;
    this.line = line;
    this.position = position;
    this.page = page;
    placed = Indices.where(position.length, v -> position[v] > 0);
    layers =
        kind == Kind.LAYERS
            ? new LayerOrder(network, line, lineLengths(line, position), position, route)
            : LayerOrder.NONE;
  }

  private Drawing(Drawing same, Network network, int @Nullable [] crossings) {
    this.network = network;
    this.crossings = crossings;
    kind = same.kind;
    line = same.line;
    position = same.position;
    page = same.page;
    placed = same.placed;
    layers = same.layers;
    clusters = same.clusters;
  }

  /** Gathers a drawing of some rows, whose i-th node and edge are those of a solver. */
  public static final class Builder {
    private final Network network;
    private final Kind kind;
    private final int[] line;
    private final int[] position;
    private final int[] page;
    private final Map<Integer, int[]> routes = new HashMap<>();

    private Clusters clusters = Clusters.NONE;

    public Builder(Network network, Kind kind) {
      this.network = network;
      this.kind = kind;
      line = new int[network.nodes.size];
      position = new int[line.length];
      page = Indices.map(network.edges.size, e -> UNCOVERED);
    }

    public Builder nodes(int[] rows, IntUnaryOperator lineOf, IntUnaryOperator positionOf) {
      for (int i = 0; i < rows.length; i++) {
        line[rows[i]] = lineOf.applyAsInt(i);
        position[rows[i]] = positionOf.applyAsInt(i);
      }
      return this;
    }

    public Builder edges(int[] rows, IntUnaryOperator pageOf) {
      IntStream.range(0, rows.length).forEach(i -> page[rows[i]] = pageOf.applyAsInt(i));
      return this;
    }

    public Builder routes(int[] rows, IntFunction<int[]> routeOf) {
      IntStream.range(0, rows.length).forEach(i -> routes.put(rows[i], routeOf.apply(i)));
      return this;
    }

    public Builder in(Clusters frames) {
      clusters = frames;
      return this;
    }

    public Drawing build() {
      return new Drawing(
          network, kind, line, position, page, e -> routes.getOrDefault(e, new int[0]), clusters);
    }
  }

  /** Returns the same drawing of another copy of its network, which has the same rows. */
  public Drawing on(Network copy) {
    return new Drawing(this, copy, crossings);
  }

  /**
   * Returns the drawing with the crossings that the solver's verifier has counted for some rows.
   */
  public Drawing counted(int[] rows, IntUnaryOperator crossingsOf) {
    int[] known = new int[page.length];
    IntStream.range(0, rows.length).forEach(i -> known[rows[i]] = crossingsOf.applyAsInt(i));
    return new Drawing(this, network, known);
  }

  /** Returns those of the nodes that have a place. */
  public int[] placedNodes(int[] nodes) {
    return Arrays.stream(nodes).filter(v -> position[v] > 0).toArray();
  }

  /** Returns those of the edges whose ends have a place. */
  public int[] placedEdges(int[] edges) {
    return Arrays.stream(edges)
        .filter(e -> position[network.source(e)] > 0 && position[network.target(e)] > 0)
        .toArray();
  }

  /** Returns the edges that it covers, the deleted ones too. */
  public int[] edges() {
    return placedEdges(Indices.where(page.length, e -> page[e] >= 0));
  }

  /** Returns the number of places on each line, the spine first. */
  public int[] lineLengths() {
    return lineLengths(line, position);
  }

  private static int[] lineLengths(int[] line, int[] position) {
    int[] placed = Indices.where(position.length, v -> position[v] > 0);
    int[] length =
        Indices.map(Arrays.stream(placed).map(v -> line[v]).max().orElse(0) + 1, any -> 1);
    for (int v : placed) {
      length[line[v]] = Math.max(length[line[v]], position[v]);
    }
    return length;
  }

  /** Returns the node at each place of the spine, or -1 where it is gone. */
  public int[] spine() {
    int[] spine = Indices.map(lineLengths()[0], place -> -1);
    Arrays.stream(placed).filter(v -> line[v] == 0).forEach(v -> spine[position[v] - 1] = v);
    return spine;
  }

  /** Returns whether nodes of the run are gone, or edges were added between them. */
  public boolean hasGaps() {
    int[] length = lineLengths();
    return Arrays.stream(placed).map(v -> line[v]).distinct().map(k -> length[k]).sum()
            != placed.length
        || Arrays.stream(placedEdges(network.edges.all())).anyMatch(e -> page[e] < 0);
  }

  /** Returns the number of the last page, track, queue or layer. */
  public int size() {
    return Math.max(
        Arrays.stream(edges()).map(e -> page[e]).max().orElse(0),
        Arrays.stream(placed).map(v -> line[v]).max().orElse(0));
  }

  /** Returns the slots of an edge of layers; see {@link LayerOrder#course}. */
  public int[] course(int edge) {
    int from = network.source(edge);
    int to = network.target(edge);
    return layers.course(edge, line[from], position[from], line[to], position[to]);
  }

  /** Returns for each edge the weight of those that cross it or, in a queue, nest with it. */
  private double[] conflicts(Kind as, IntToDoubleFunction weight) {
    int[] drawn = new int[page.length];
    Arrays.stream(edges()).forEach(e -> drawn[e] = page[e]);
    return as == Kind.LAYERS
        ? layers.crossed(
            IntStream.range(0, page.length)
                .mapToObj(e -> drawn[e] > 0 ? course(e) : new int[0])
                .toArray(int[][]::new),
            weight)
        : Recount.of(
            as,
            line,
            position,
            Indices.map(page.length, network::source),
            Indices.map(page.length, network::target),
            drawn,
            weight);
  }

  private static int[] whole(double[] counts) {
    return Indices.map(counts.length, e -> (int) counts[e]);
  }

  /** Returns how many edges cross each edge, as they may in a queue. It must not be changed. */
  public int[] crossings() {
    int[] known = crossings;
    if (known == null) {
      known = whole(conflicts(kind == Kind.QUEUES ? Kind.BOOK : kind, e -> 1));
      crossings = known;
    }
    return known;
  }

  /** Returns how many conflicts of its kind each edge has. It must not be changed. */
  public int[] conflicts() {
    return kind == Kind.QUEUES ? whole(conflicts(kind, e -> 1)) : crossings();
  }

  /** Counts an objective. */
  public double value(Objective objective) {
    IntToDoubleFunction weight = e -> objective.weighted ? Math.abs(network.weight(e)) : 1;
    if (objective.measure == Objective.Measure.PAGES) {
      return size();
    }
    if (objective.measure == Objective.Measure.DELETED) {
      return Arrays.stream(edges()).filter(e -> page[e] == 0).mapToDouble(weight).sum();
    }
    if (!objective.weighted) {
      return Arrays.stream(conflicts()).asDoubleStream().sum() / 2;
    }
    double[] crossed = conflicts(kind, weight);
    return Arrays.stream(edges()).mapToDouble(e -> crossed[e] / 2 * weight.applyAsDouble(e)).sum();
  }

  /** Returns words such as "2 pages with 3 crossings and 1 deleted edge". */
  public String summary() {
    int[] edges = edges();
    return kind.summary(
        kind.hasPages()
            ? (int) Arrays.stream(edges).map(e -> page[e]).filter(q -> q > 0).distinct().count()
            : size(),
        Arrays.stream(conflicts()).asDoubleStream().sum() / 2,
        Arrays.stream(edges).filter(e -> page[e] == 0).count());
  }
}
