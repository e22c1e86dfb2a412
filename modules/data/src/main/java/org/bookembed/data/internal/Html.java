package org.bookembed.data.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the HTML 3.2 that Gephi's report window understands. All text passed in stays text. */
public final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Escapes markup, and colons too: Gephi eats "file:" in a report when it saves a project. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"':".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
              }
            });
    return escaped.toString();
  }

  public Html markup(String markup) {
    out.append(markup);
    return this;
  }

  public Html element(String tag, String text) {
    return markup(
        "<"
            + tag
            + (tag.equals("th") ? " align=\"left\">" : ">")
            + escape(text)
            + "</"
            + tag
            + ">\n");
  }

  /** Writes up to {@code most} of {@code count} items, and how many are left out. */
  public void list(int count, int most, IntFunction<String> item) {
    markup("<ul>\n");
    IntStream.range(0, Math.min(count, most)).forEach(i -> element("li", item.apply(i)));
    if (count > most) {
      element("li", "… and " + Words.number(count - most) + " more");
    }
    markup("</ul>\n");
  }

  public void row(String tag, String... cells) {
    markup("<tr>");
    Arrays.stream(cells).forEach(cell -> element(tag, cell));
    markup("</tr>\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
