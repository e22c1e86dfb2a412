package org.bookembed.picture.internal.output;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Writes the elements of an {@link SvgPen} as text that is valid in both SVG and HTML. */
final class SvgText implements SvgPen.Sink {
  private final Writer out;

  private boolean inGroup;

  SvgText(Writer out) {
    this.out = out;
  }

  /** Opens the root element for an area. */
  void open(Rectangle2D area, Map<String, String> more) {
    Map<String, String> attributes = new LinkedHashMap<>(new TreeMap<>(more));
    attributes.put(
        "viewBox", SvgPen.numbers(area.getX(), area.getY(), area.getWidth(), area.getHeight()));
    markup(tag("svg", attributes) + ">\n");
  }

  @Override
  public void element(String name, Map<String, String> attributes, String text) {
    markup(
        tag(name, attributes)
            + (text.isEmpty() ? "/>\n" : ">" + escape(text) + "</" + name + ">\n"));
  }

  void markup(String markup) {
    try {
      out.write(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String tag(String name, Map<String, String> attributes) {
    StringBuilder tag = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) ->
            tag.append(' ').append(key).append("=\"").append(escape(value)).append('"'));
    return tag.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public void group(String id) {
    group(Map.of("id", id));
  }

  /** Ends the open group, and starts another unless it has no attributes. */
  void group(Map<String, String> attributes) {
    markup((inGroup ? "</g>\n" : "") + (attributes.isEmpty() ? "" : tag("g", attributes) + ">\n"));
    inGroup = !attributes.isEmpty();
  }

  void close() {
    group(Map.of());
    markup("</svg>\n");
  }
}
