package org.bookembed.plugin.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.picture.Book;
import org.bookembed.plugin.internal.picture.Placement;
import org.bookembed.plugin.internal.picture.Spine;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Solution;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** Turns Gephi's nodes and edges into those of a {@link Book}. */
public final class Books {
  /** The node column that marks a graph as a sentence: the part of speech of CoNLL-U. */
  public static final String PART_OF_SPEECH = "upos";

  private Books() {}

  /** Returns the book of a solution, without a look at the columns. */
  public static Book of(Snapshot snapshot, Solution solution) {
    Node[] nodes = snapshot.nodes;
    int[] track = Indices.map(nodes.length, solution::track);
    int[] position = Indices.map(nodes.length, solution::position);
    List<@Nullable Node> spine =
        Arrays.stream(Indices.sorted(nodes.length, v -> position[v]))
            .filter(v -> track[v] == 0)
            .mapToObj(v -> nodes[v])
            .collect(Collectors.toList());
    GraphModel model = snapshot.model;
    return new Book(
        vertices(nodes, Snapshot::name, v -> track[v], v -> position[v]),
        links(model, nodes, snapshot.edges, Books::label, solution::page, solution::crossings),
        new Spine(
            Placement.lineLengths(track, position),
            solution.problem().goal() == Goal.TRACKS,
            isSentence(model),
            Scales.of(model, spine, snapshot.settings.axisColumn(), snapshot.settings.reading())));
  }

  static boolean isSentence(GraphModel model) {
    return NodeColumn.lookUp(model, PART_OF_SPEECH).isPresent();
  }

  static String label(Edge edge) {
    return Objects.toString(edge.getLabel(), "");
  }

  static List<Book.Vertex> vertices(
      Node[] nodes,
      Function<Node, String> label,
      IntUnaryOperator track,
      IntUnaryOperator position) {
    return IntStream.range(0, nodes.length)
        .mapToObj(
            v ->
                new Book.Vertex(
                    label.apply(nodes[v]),
                    track.applyAsInt(v),
                    position.applyAsInt(v),
                    nodes[v].getRGBA(),
                    nodes[v].size()))
        .collect(Collectors.toList());
  }

  static List<Book.Link> links(
      GraphModel model,
      Node[] nodes,
      Edge[] edges,
      Function<Edge, String> label,
      IntUnaryOperator page,
      IntUnaryOperator crossings) {
    ToIntFunction<Node> number = Snapshot.numbering(nodes);
    GraphView view = model.getVisibleView();
    return IntStream.range(0, edges.length)
        .mapToObj(
            e ->
                new Book.Link(
                    number.applyAsInt(edges[e].getSource()),
                    number.applyAsInt(edges[e].getTarget()),
                    page.applyAsInt(e),
                    crossings.applyAsInt(e),
                    label.apply(edges[e]),
                    edges[e].getWeight(view),
                    edges[e].isDirected()))
        .collect(Collectors.toList());
  }
}
