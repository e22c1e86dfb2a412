package org.bookembed.picture.internal;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * A network with a book in its columns, made up for a test. Nodes stand in the order in which they
 * are added.
 */
public final class Sample {
  private final Dataset dataset = new Dataset();
  private FigureSpec spec = FigureSpec.EMPTY;
  private String axis = "";
  private String settings = "";

  /**
   * Takes names, and edges such as "0-2" on page 1, "0-2:2" on page 2, or "0>2" for a directed one.
   */
  public Sample(List<String> names, String edges) {
    for (String name : names) {
      int row = dataset.node("n" + dataset.nodes.size(), 1);
      dataset.nodes.labels.set(row, name);
      dataset.nodes.field("book_position").set(row, "" + (row + 1));
    }
    Field pages = dataset.edges.field("book_page");
    for (String edge : edges.isEmpty() ? new String[0] : edges.split(" ")) {
      String[] parts = (edge + ":1").split("[->:]");
      pages.set(
          dataset.edge(
              Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), edge.contains(">"), 1),
          parts[2]);
    }
  }

  /** Takes nodes with the names A, B, C and so on. */
  public Sample(int nodes, String edges) {
    this(
        IntStream.range(0, nodes)
            .mapToObj(v -> (char) ('A' + v % 26) + (v < 26 ? "" : "" + v / 26))
            .collect(Collectors.toList()),
        edges);
  }

  public Sample nodes(String column, IntFunction<Object> value) {
    IntStream.range(0, dataset.nodes.size())
        .forEach(v -> dataset.nodes.field(column).set(v, Objects.toString(value.apply(v), null)));
    return this;
  }

  public Sample edges(String column, Object... values) {
    IntStream.range(0, dataset.edges.size())
        .forEach(e -> dataset.edges.field(column).set(e, values[e % values.length].toString()));
    return this;
  }

  /** Makes a column the one that the nodes are ordered by. */
  public Sample by(String column, IntFunction<Object> value) {
    axis = column;
    return nodes(column, value);
  }

  public Sample movingGroups() {
    settings = "bookembed.move=groups";
    return this;
  }

  public Sample with(FigureOption option, String value) {
    spec = spec.with(option, value);
    return this;
  }

  /** Call it once. */
  public Network network() {
    return spec.in(
        RunRecord.describe(
            RunRecord.withAxis(NetworkBuilder.of(dataset.finish()), axis, Reading.AUTO),
            "value=0",
            settings,
            List.of()));
  }

  public Picture picture(Arrangement arrangement) {
    return Picture.of(BookSource.visible(network()), arrangement, Medium.file());
  }

  public Picture arcs() {
    return picture(Arrangement.ARCS);
  }

  public static List<Mark> marks(Picture picture, String role) {
    return picture
        .scene
        .marks()
        .filter(mark -> List.of(mark.role.split(" ")).contains(role))
        .collect(Collectors.toList());
  }

  public static List<String> texts(Picture picture, MarkGroup layer) {
    return picture
        .scene
        .marks(layer)
        .filter(mark -> mark.text != null)
        .map(mark -> mark.text.text)
        .collect(Collectors.toList());
  }

  public static String legend(Picture picture) {
    return String.join(" ", texts(picture, MarkGroup.LEGEND));
  }

  /** Returns random layers with long edges, loops and edges within a layer. */
  public static Sample layered(List<String> names, int layers, Random random) {
    int[] layer = IntStream.range(0, names.size()).map(v -> 1 + v % layers).toArray();
    int[][] edges =
        Stream.generate(() -> random.ints(2, 0, layer.length).toArray())
            .limit(1 + random.nextInt(2 * layer.length))
            .toArray(int[][]::new);
    int[] passing = new int[layers + 1];
    Object[] routes =
        Arrays.stream(edges)
            .map(
                ends ->
                    IntStream.range(1, Math.abs(layer[ends[0]] - layer[ends[1]]))
                        .mapToObj(
                            i ->
                                ""
                                    + ++passing[
                                        layer[ends[0]]
                                            + i * Integer.signum(layer[ends[1]] - layer[ends[0]])])
                        .collect(Collectors.joining(" ")))
            .toArray();
    return new Sample(
            names,
            Arrays.stream(edges)
                .map(ends -> ends[0] + ">" + ends[1])
                .collect(Collectors.joining(" ")))
        .nodes("book_layer", v -> layer[v])
        .nodes("book_position", v -> 1 + v / layers)
        .edges("book_route", routes);
  }

  public Sample asQueues() {
    return edges("book_nestings", 0);
  }

  /** Returns a curve as points that lie close together. */
  public static List<Point2D> course(Shape curve) {
    List<Point2D> points = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator steps = curve.getPathIterator(null, 0.02); !steps.isDone(); steps.next()) {
      steps.currentSegment(at);
      Point2D next = new Point2D.Double(at[0], at[1]);
      Point2D last = points.isEmpty() ? next : points.get(points.size() - 1);
      int parts = 1 + (int) (last.distance(next) / 20);
      IntStream.rangeClosed(1, parts)
          .forEach(i -> points.add(Curves.between(last, next, (double) i / parts)));
    }
    return points;
  }
}
