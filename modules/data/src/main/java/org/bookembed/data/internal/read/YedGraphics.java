package org.bookembed.data.internal.read;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Typing;

/**
 * Reads label, place, size, colour and arrowheads from the markup that yEd keeps in a GraphML key.
 */
final class YedGraphics {
  /** Elements that only hold others, or that say nothing beyond what is read. */
  private static final Pattern FRAME = Pattern.compile(".*Node|.*Edge|Realizers");

  private YedGraphics() {}

  /** Reads the present element to its end. A group's first look is that of the open one. */
  static void read(XmlIn xml, Elements rows, int row, Dataset dataset) {
    String name = xml.name();
    if (name.equals("NodeLabel") || name.equals("EdgeLabel") || name.equals("Label.Text")) {
      String text = xml.text(xml::skip).strip();
      if (!text.isEmpty() && rows.labels.text(row) == null) {
        rows.labels.set(row, text);
      } else if (!text.isEmpty() && !text.equals(rows.labels.text(row))) {
        Field more = rows.field("more labels");
        more.set(row, more.text(row) == null ? text : more.text(row) + "; " + text);
      }
      return;
    }
    Elements.Viz viz = rows.viz(row);
    if ((name.equals("Geometry") || name.equals("RectD")) && Float.isNaN(viz.x)) {
      Function<String, Float> number =
          attribute ->
              Typing.coordinate(
                  xml.attribute(
                      attribute,
                      xml.attribute(
                          Character.toUpperCase(attribute.charAt(0)) + attribute.substring(1),
                          "0")));
      viz.x = number.apply("x") + number.apply("width") / 2;
      viz.y = -number.apply("y") - number.apply("height") / 2;
      viz.size = Math.min(number.apply("width"), number.apply("height")) / 2;
    } else if (name.equals("Fill") || name.equals("LineStyle")) {
      viz.color = viz.color == null ? Colors.fromHex(xml.attribute("color")) : viz.color;
    } else if (name.equals("Arrows") && rows == dataset.edges) {
      arrows(xml.attribute("source", "none"), xml.attribute("target", "none"), row, dataset);
    } else if (name.equals("Label") && xml.attribute("Text") != null) {
      rows.labels.set(row, xml.attribute("Text"));
    } else if (!FRAME.matcher(name).matches()) {
      dataset.leaveOut(name, "Gephi has no place for this part of yEd's drawing");
    }
    while (xml.child()) {
      read(xml, rows, row, dataset);
    }
  }

  /**
   * yEd calls every edge directed, and shows by the heads what is meant. Unusual ones are kept as
   * text.
   */
  private static void arrows(String source, String target, int edge, Dataset dataset) {
    boolean back = !source.equals("none");
    boolean forth = !target.equals("none");
    dataset.setDirected(edge, back != forth);
    if (back && !forth) {
      dataset.reverse(edge);
      dataset.warnings.add("Edges whose only arrowhead is at the source are turned round.");
    }
    if (back || (forth && !target.equals("standard"))) {
      dataset
          .edges
          .field("arrowheads")
          .set(edge, back && !forth ? "none, " + source : source + ", " + target);
    }
  }
}
