package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.gephi.io.exporter.preview.SVGExporter;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Measures an exported SVG. */
final class Svg {
  final String text;
  private final Element root;

  Svg(String text) {
    this.text = text;
    try {
      root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text.replaceFirst("(?s)<!DOCTYPE.*?>", ""))))
              .getDocumentElement();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** Exports the present workspace as Gephi's Preview does. */
  static Svg fromPreview() {
    SVGExporter exporter = new SVGExporter();
    StringWriter writer = new StringWriter();
    exporter.setWorkspace(Toolkit.projects().getCurrentWorkspace());
    exporter.setWriter(writer);
    exporter.execute();
    return new Svg(writer.toString());
  }

  List<Element> all(String tag) {
    NodeList list = root.getElementsByTagName(tag);
    return IntStream.range(0, list.getLength())
        .mapToObj(i -> (Element) list.item(i))
        .collect(Collectors.toList());
  }

  List<String> labels() {
    return all("text").stream()
        .map(text -> text.getTextContent().strip())
        .collect(Collectors.toList());
  }

  Rectangle2D viewBox() {
    double[] box =
        Arrays.stream(root.getAttribute("viewBox").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
  }

  /** Returns {left, right, baseline, height} of each arc; the height is negative above the line. */
  List<double[]> arcs(String role) {
    return all("path").stream()
        .filter(
            path ->
                path.getAttribute("class").equals("edge " + role)
                    && path.getAttribute("d").contains("A"))
        .map(
            path -> {
              double[] d =
                  Arrays.stream(path.getAttribute("d").split("[MA ]+"))
                      .skip(1)
                      .mapToDouble(Double::parseDouble)
                      .toArray();
              assertThat(2 * d[2]).isCloseTo(Math.abs(d[7] - d[0]), within(0.01));
              return new double[] {
                Math.min(d[0], d[7]),
                Math.max(d[0], d[7]),
                d[1],
                (d[6] == 1) == (d[0] < d[7]) ? -d[3] : d[3]
              };
            })
        .collect(Collectors.toList());
  }

  /** Counts the points where two arcs swap sides, by walking along them. */
  static int crossings(List<double[]> arcs) {
    int count = 0;
    for (int i = 0; i < arcs.size(); i++) {
      for (double[] other : arcs.subList(0, i)) {
        double[] arc = arcs.get(i);
        double from = Math.max(arc[0], other[0]) + 0.05;
        double to = Math.min(arc[1], other[1]) - 0.05;
        for (int k = 0; k < 200 && from < to; k++) {
          double x = from + (to - from) * k / 200;
          double next = from + (to - from) * (k + 1) / 200;
          count += y(arc, x) > y(other, x) == y(arc, next) > y(other, next) ? 0 : 1;
        }
      }
    }
    return count;
  }

  private static double y(double[] arc, double x) {
    return arc[2] + arc[3] * Math.sqrt((x - arc[0]) * (arc[1] - x)) * 2 / (arc[1] - arc[0]);
  }

  /** Returns the elements of a class. */
  List<Element> withClass(String tag, String name) {
    return all(tag).stream()
        .filter(element -> List.of(element.getAttribute("class").split(" ")).contains(name))
        .collect(Collectors.toList());
  }

  /** Returns where a text is anchored. */
  Point2D at(String label) {
    String[] words =
        all("text").get(labels().indexOf(label)).getAttribute("transform").split("[() ]");
    return new Point2D.Double(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
  }
}
