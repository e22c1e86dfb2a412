package org.bookembed.picture.internal.output;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Pen;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;

/** Draws as SVG elements. An arc stays one elliptical arc command and text stays text. */
public final class SvgPen implements Pen {
  /** Takes the elements, and does the escaping. */
  public interface Sink {
    /** Starts the group that the following elements belong to. */
    default void group(String id) {}

    void element(String name, Map<String, String> attributes, String text);
  }

  private final Sink sink;
  private final double strokeScale;

  private final Book book;
  private Subject subject = Subject.NONE;

  /** Draws the marks of a book, and multiplies the width of every line by {@code strokeScale}. */
  public SvgPen(Book book, Sink sink, double strokeScale) {
    this.book = book;
    this.sink = sink;
    this.strokeScale = strokeScale;
  }

  /** Returns the numbers as SVG takes them in any locale, separated by spaces. */
  public static String numbers(double... values) {
    StringJoiner text = new StringJoiner(" ");
    for (double value : values) {
      text.add(
          BigDecimal.valueOf(Math.round(value * 10_000), 4).stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }

  @Override
  public void begin(MarkGroup layer) {
    sink.group(layer.id());
  }

  @Override
  public void about(Subject next) {
    subject = next;
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    Map<String, String> attributes = paint(ink.role, "stroke", ink.color);
    attributes.put("fill", "none");
    attributes.put("stroke-width", numbers(ink.width * strokeScale));
    float[] dashes = ink.dashes(strokeScale);
    if (dashes.length > 0) {
      attributes.put(
          "stroke-dasharray",
          numbers(IntStream.range(0, dashes.length).mapToDouble(i -> dashes[i]).toArray()));
    }
    shape(shape, attributes);
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    shape(shape, paint(role, "fill", color));
  }

  /** Returns the families that a viewer should try for a font. */
  static String families(Font font) {
    String family = font.getFamily(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} -]", "");
    return (family.equals(Font.SANS_SERIF) || family.equals(Font.DIALOG)
            ? ""
            : "'" + family + "', ")
        + "Arial, Helvetica, sans-serif";
  }

  @Override
  public void write(Text text) {
    Map<String, String> attributes = paint("label", "fill", text.color);
    attributes.put("font-family", families(text.font));
    attributes.put("font-size", numbers(text.size()));
    if (text.font.isBold()) {
      attributes.put("font-weight", "bold");
    }
    if (text.font.isItalic()) {
      attributes.put("font-style", "italic");
    }
    attributes.put("text-anchor", text.align == 0 ? "start" : text.align == 1 ? "end" : "middle");
    attributes.put(
        "transform",
        "translate("
            + numbers(text.anchor.getX(), text.anchor.getY())
            + ") rotate("
            + numbers(Math.toDegrees(text.angle))
            + ")");
    attributes.put("y", numbers(text.baseline()));
    // A viewer that sets the text in another font must keep it to the room that was measured.
    attributes.put("textLength", numbers(text.width));
    attributes.put("lengthAdjust", "spacingAndGlyphs");
    sink.element("text", attributes, Words.xmlText(text.text));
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
    String role = attributes.getOrDefault("class", "");
    if (role.equals("node") && subject.node >= 0) {
      attributes.put("data-id", Words.xmlText(book.aesthetics.nodeId.apply(subject.node)));
    } else if (role.equals("cluster") && subject.frame >= 0) {
      attributes.put("data-id", Words.xmlText(book.aesthetics.layers.frames.get(subject.frame).id));
    }
    if (shape instanceof Ellipse2D) {
      Ellipse2D disc = (Ellipse2D) shape;
      attributes.put("cx", numbers(disc.getCenterX()));
      attributes.put("cy", numbers(disc.getCenterY()));
      attributes.put("r", numbers(disc.getWidth() / 2));
    } else {
      attributes.put("d", shape instanceof Arc2D ? arc((Arc2D) shape) : path(shape));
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

  private static String path(Shape shape) {
    StringJoiner path = new StringJoiner(" ");
    Curves.segments(
        shape,
        null,
        (kind, points) ->
            path.add(
                kind == PathIterator.SEG_CLOSE
                    ? "Z"
                    : (kind == PathIterator.SEG_MOVETO
                            ? "M "
                            : kind == PathIterator.SEG_LINETO ? "L " : "C ")
                        + numbers(points)));
    return path.toString();
  }
}
