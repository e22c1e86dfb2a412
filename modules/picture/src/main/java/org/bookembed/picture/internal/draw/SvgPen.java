package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;

/** Draws as SVG elements. An arc stays one elliptical arc command and text stays text. */
public class SvgPen implements Pen {
  /** Takes the elements, and does the escaping. */
  public interface Sink {
    void element(String name, Map<String, String> attributes, String text);
  }

  private final Sink sink;
  private final double strokeScale;

  /** Multiplies the width of every line by {@code strokeScale}. */
  public SvgPen(Sink sink, double strokeScale) {
    this.sink = sink;
    this.strokeScale = strokeScale;
  }

  /** Returns the numbers as SVG takes them in any locale, separated by spaces. */
  public static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(
            v -> BigDecimal.valueOf(Math.round(v * 10_000), 4).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    Map<String, String> attributes = paint(ink.role, "stroke", ink.color);
    attributes.put("fill", "none");
    attributes.put("stroke-width", numbers(ink.width * strokeScale));
    if (ink.dash > 0) {
      attributes.put("stroke-dasharray", numbers(ink.dash * strokeScale));
    }
    // Every edge is a path, a loop too.
    shape(
        ink.role.startsWith("edge") && shape instanceof Ellipse2D
            ? new Path2D.Double(shape)
            : shape,
        attributes);
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    shape(shape, paint(role, "fill", color));
  }

  @Override
  public void write(Caption caption) {
    Map<String, String> attributes = paint("label", "fill", caption.color);
    String family = caption.font.getName().replaceAll("[^\\p{L}\\p{N} -]", "");
    attributes.put(
        "font-family",
        (family.equals(Font.SANS_SERIF) ? "Helvetica, Arial" : "'" + family + "'")
            + ", sans-serif");
    attributes.put("font-size", numbers(caption.font.getSize2D()));
    attributes.put("font-weight", caption.font.isBold() ? "bold" : "normal");
    attributes.put("font-style", caption.font.isItalic() ? "italic" : "normal");
    attributes.put(
        "text-anchor", caption.align == 0 ? "start" : caption.align == 1 ? "end" : "middle");
    attributes.put(
        "transform",
        "translate("
            + numbers(caption.anchor.getX(), caption.anchor.getY())
            + ") rotate("
            + numbers(Math.toDegrees(caption.angle))
            + ")");
    attributes.put("y", numbers(caption.baseline()));
    sink.element("text", attributes, Words.xmlText(caption.text));
  }

  private static Map<String, String> paint(String role, String what, Color color) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("class", role);
    attributes.put(what, Colors.hex(color));
    if (color.getAlpha() < 255) {
      attributes.put(what + "-opacity", numbers(color.getAlpha() / 255.0));
    }
    return attributes;
  }

  private void shape(Shape shape, Map<String, String> attributes) {
    if (shape instanceof Ellipse2D) {
      Ellipse2D disc = (Ellipse2D) shape;
      attributes.put("cx", numbers(disc.getCenterX()));
      attributes.put("cy", numbers(disc.getCenterY()));
      attributes.put("r", numbers(disc.getWidth() / 2));
    } else {
      attributes.put("d", shape instanceof Arc2D ? arc((Arc2D) shape) : polyline(shape));
    }
    sink.element(shape instanceof Ellipse2D ? "circle" : "path", attributes, "");
  }

  private static String arc(Arc2D arc) {
    return "M "
        + numbers(arc.getStartPoint().getX(), arc.getStartPoint().getY())
        + " A "
        + numbers(
            arc.getWidth() / 2,
            arc.getHeight() / 2,
            0,
            0,
            arc.getAngleExtent() < 0 ? 1 : 0,
            arc.getEndPoint().getX(),
            arc.getEndPoint().getY());
  }

  private static String polyline(Shape shape) {
    StringJoiner path = new StringJoiner(" ");
    double[] point = new double[6];
    for (PathIterator segments = shape.getPathIterator(null, 0.01);
        !segments.isDone();
        segments.next()) {
      int kind = segments.currentSegment(point);
      path.add(
          kind == PathIterator.SEG_CLOSE
              ? "Z"
              : (kind == PathIterator.SEG_MOVETO ? "M " : "L ") + numbers(point[0], point[1]));
    }
    return path.toString();
  }
}
