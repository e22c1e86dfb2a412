package org.bookembed.cli;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.read.Request;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;

/** The marks of the figure that a command stores, as every format draws them. */
final class Drawn {
  static final Path INPUTS = Cli.REPOSITORY.resolve("modules/cli/src/test/resources/inputs");

  final Cli run;
  final Picture picture;
  final Book book;
  final Svg svg;

  Drawn(Path folder, String command, Path input, String options) {
    try {
      Path result = folder.resolve("drawn.gephi");
      Path figure = folder.resolve("drawn.svg");
      run =
          new Cli(command, input, (options + " --threads 1").strip(), "-o", result, "-o", figure)
              .succeeded();
      Network network = new GraphReader(warning -> {}).read(result, new Request(), false).network;
      book = BookSource.visible(network);
      picture =
          Picture.of(
              book,
              Places.found(DrawingColumns.read(network).orElseThrow()).orElseThrow().arrangement,
              Medium.file());
      svg = new Svg(Files.readString(figure));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Mark> marks(String role) {
    return picture
        .scene
        .marks()
        .filter(mark -> List.of(mark.role.split(" ")).contains(role))
        .collect(Collectors.toList());
  }

  int node(String label) {
    return IntStream.range(0, book.nodes.size())
        .filter(v -> book.nodes.get(v).label.equals(label))
        .findFirst()
        .orElseThrow();
  }

  Mark mark(String label) {
    return marks("node").stream()
        .filter(mark -> mark.subject.node == node(label))
        .findFirst()
        .orElseThrow();
  }

  Rectangle2D box(String label) {
    return mark(label).bounds;
  }

  Mark edge(String from, String to) {
    return marks("edge").stream()
        .filter(
            mark ->
                book.edges.get(mark.subject.edge).source == node(from)
                    && book.edges.get(mark.subject.edge).target == node(to))
        .findFirst()
        .orElseThrow();
  }

  List<String> texts(MarkGroup group) {
    return picture
        .scene
        .marks(group)
        .filter(mark -> mark.text != null)
        .map(mark -> mark.text.text)
        .collect(Collectors.toList());
  }

  static List<Line2D> pieces(Shape curve) {
    List<Line2D> pieces = new ArrayList<>();
    Point2D last = null;
    double[] at = new double[6];
    for (PathIterator steps = curve.getPathIterator(null, 0.02); !steps.isDone(); steps.next()) {
      steps.currentSegment(at);
      Point2D next = new Point2D.Double(at[0], at[1]);
      if (last != null) {
        pieces.add(new Line2D.Double(last, next));
      }
      last = next;
    }
    return pieces;
  }

  /** Returns the texts that a line runs through, unless they stand on a plate. */
  List<String> struck() {
    List<Line2D> lines =
        marks("edge").stream()
            .filter(mark -> mark.ink != null)
            .flatMap(mark -> pieces(mark.shape).stream())
            .collect(Collectors.toList());
    return marks("label").stream()
        .filter(
            text ->
                marks("plate").stream()
                    .noneMatch(plate -> plate.bounds.contains(text.shape.getBounds2D())))
        .filter(
            text ->
                lines.stream()
                    .anyMatch(
                        line ->
                            line.intersects(
                                Scene.grown(text.shape.getBounds2D(), -0.05 * text.text.size()))))
        .map(text -> text.text.text)
        .collect(Collectors.toList());
  }
}
