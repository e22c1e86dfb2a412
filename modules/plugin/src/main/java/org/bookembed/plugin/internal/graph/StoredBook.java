package org.bookembed.plugin.internal.graph;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.picture.Arrangement;
import org.bookembed.plugin.internal.picture.Book;
import org.bookembed.plugin.internal.picture.Picture;
import org.bookembed.plugin.internal.picture.Placement;
import org.bookembed.plugin.internal.picture.Spine;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** The result that the columns of a graph hold, whichever run, release or file it came from. */
public final class StoredBook {
  /** A graph attribute: the scale of the last layout, or 0 if only the statistic has run. */
  static final String SCALE = "bookembed.scale";

  private final GraphModel model;
  private final Node[] placed;
  private final int[] track;
  private final int[] position;
  private final boolean hasTracks;

  private StoredBook(GraphModel model, Node[] placed) {
    this.model = model;
    this.placed = placed;
    track = Arrays.stream(placed).mapToInt(BookColumns.TRACK.reader(model, 0)).toArray();
    position = Arrays.stream(placed).mapToInt(BookColumns.POSITION.reader(model, 0)).toArray();
    hasTracks = BookColumns.TRACK.reader(model, -1).applyAsInt(placed[0]) >= 0;
  }

  /** Returns the book of a graph, unless its columns are missing, empty or not of our making. */
  public static Optional<StoredBook> in(GraphModel model) {
    if (BookColumns.POSITION.in(model).isEmpty() || BookColumns.PAGE.in(model).isEmpty()) {
      return Optional.empty();
    }
    ToIntFunction<Element> positionOf = BookColumns.POSITION.reader(model, 0);
    Node[] placed =
        Arrays.stream(model.getGraph().getNodes().toArray())
            .filter(node -> positionOf.applyAsInt(node) > 0)
            .toArray(Node[]::new);
    return placed.length == 0
        ? Optional.empty()
        : Optional.of(new StoredBook(model, placed)).filter(StoredBook::isPlausible);
  }

  private boolean isPlausible() {
    return IntStream.range(0, placed.length)
        .allMatch(
            v ->
                track[v] >= 0
                    && track[v] <= Math.max(placed.length, Problem.MAX_PAGES)
                    && position[v] <= OrderedGraph.MAX_NODES);
  }

  /** Returns those of the nodes that have a place in the book. */
  public Node[] placed(Node[] nodes) {
    ToIntFunction<Element> positionOf = BookColumns.POSITION.reader(model, 0);
    return Arrays.stream(nodes)
        .filter(node -> positionOf.applyAsInt(node) > 0)
        .toArray(Node[]::new);
  }

  /** Returns those of the edges whose ends have a place in the book. */
  public Edge[] placed(Edge[] edges) {
    ToIntFunction<Element> positionOf = BookColumns.POSITION.reader(model, 0);
    return Arrays.stream(edges)
        .filter(
            edge ->
                positionOf.applyAsInt(edge.getSource()) > 0
                    && positionOf.applyAsInt(edge.getTarget()) > 0)
        .toArray(Edge[]::new);
  }

  /** Returns the lines alone, without the values of the order. */
  public Spine lines() {
    return new Spine(Placement.lineLengths(track, position), hasTracks, false, Optional.empty());
  }

  /** Reads the lines and the values of the order; this sorts a column, or several. */
  public Spine spine() {
    int[] length = Placement.lineLengths(track, position);
    Node[] spine = new Node[length[0]];
    IntStream.range(0, placed.length)
        .filter(v -> track[v] == 0)
        .forEach(v -> spine[position[v] - 1] = placed[v]);
    return new Spine(
        length, hasTracks, Books.isSentence(model), Scales.stored(model, Arrays.asList(spine)));
  }

  /** Reads the {@link #placed} nodes and edges that are given; indices stay as they are. */
  public Book book(
      Node[] nodes,
      Edge[] edges,
      Spine spine,
      Function<Node, String> nodeLabel,
      Function<Edge, String> edgeLabel) {
    ToIntFunction<Element> trackOf = BookColumns.TRACK.reader(model, 0);
    ToIntFunction<Element> positionOf = BookColumns.POSITION.reader(model, 0);
    ToIntFunction<Element> pageOf = BookColumns.PAGE.reader(model, Book.UNPLACED);
    ToIntFunction<Element> crossingsOf = BookColumns.CROSSINGS.reader(model, 0);
    return new Book(
        Books.vertices(
            nodes,
            nodeLabel,
            v -> trackOf.applyAsInt(nodes[v]),
            v -> positionOf.applyAsInt(nodes[v])),
        Books.links(
            model,
            nodes,
            edges,
            edgeLabel,
            e -> Math.max(Book.UNPLACED, pageOf.applyAsInt(edges[e])),
            e -> crossingsOf.applyAsInt(edges[e])),
        spine);
  }

  /** Reads what the filter shows. */
  public Book visibleBook(Spine spine) {
    Graph graph = model.getGraphVisible();
    return book(
        placed(graph.getNodes().toArray()),
        placed(graph.getEdges().toArray()),
        spine,
        Snapshot::name,
        Books::label);
  }

  public int nodeCount() {
    return placed.length;
  }

  /** Returns how many edges took part in the run. */
  public long edgeCount() {
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .mapToInt(BookColumns.PAGE.reader(model, Book.UNPLACED))
        .filter(page -> page >= 0)
        .count();
  }

  /** Returns whether nodes of the run are gone, or edges were added between them. */
  public boolean hasGaps() {
    ToIntFunction<Element> pageOf = BookColumns.PAGE.reader(model, Book.UNPLACED);
    int[] length = Placement.lineLengths(track, position);
    return Arrays.stream(track).distinct().map(line -> length[line]).sum() != placed.length
        || Arrays.stream(placed(model.getGraph().getEdges().toArray()))
            .anyMatch(edge -> pageOf.applyAsInt(edge) < 0);
  }

  /**
   * Returns the placement that the nodes are in, if any. A project knows its layout's scale and
   * must match it exactly; a file that was imported may have been shifted and scaled.
   */
  public Optional<Placement> placement() {
    int[] length = Placement.lineLengths(track, position);
    return (hasTracks
            ? Stream.of(Arrangement.ROWS, Arrangement.COLUMNS)
            : Stream.of(Arrangement.ARCS, Arrangement.CIRCLE))
        .flatMap(arrangement -> matching(new Placement(arrangement, length)).stream())
        .findFirst();
  }

  private Optional<Placement> matching(Placement plain) {
    Object known = model.getGraph().getAttribute(SCALE);
    Point2D first = plain.at(track[0], position[0]);
    Placement scaled;
    double dx = 0;
    double dy = 0;
    if (known instanceof Double) {
      scaled = plain.withScale((Double) known);
    } else {
      IntToDoubleFunction distance = v -> plain.at(track[v], position[v]).distance(first);
      int far =
          IntStream.range(0, placed.length)
              .reduce((u, v) -> distance.applyAsDouble(v) > distance.applyAsDouble(u) ? v : u)
              .orElse(0);
      scaled =
          far == 0
              ? plain.withExtent(Picture.EXTENT)
              : plain.withScale(
                  Math.hypot(placed[far].x() - placed[0].x(), placed[far].y() - placed[0].y())
                      / distance.applyAsDouble(far));
      dx = placed[0].x() - scaled.scale * first.getX();
      dy = placed[0].y() - scaled.scale * first.getY();
    }
    double tolerance = 0.01 * scaled.scale + 1e-6 * scaled.extent();
    for (int v = 0; v < placed.length; v++) {
      if (scaled.at(track[v], position[v]).distance(placed[v].x() - dx, placed[v].y() - dy)
          > tolerance) {
        return Optional.empty();
      }
    }
    return Optional.of(scaled).filter(placement -> placement.scale > 0);
  }
}
