package org.bookembed.picture.internal.export;

import com.google.gson.Gson;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.draw.Arrangement;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Pen;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Style;
import org.bookembed.picture.internal.draw.Subject;
import org.bookembed.picture.internal.draw.SvgPen;

/** One self-contained HTML file: the verdict, the picture with its controls, and the report. */
public final class WebPage {
  /** A browser is no longer usable with more, so later pages are left out of the picture. */
  private static final int MOST_EDGES = 100_000;

  private final Book book;
  private final Picture picture;
  private final Set<Integer> shown;
  private final SvgText out;
  private Subject subject = Subject.NONE;

  private WebPage(Book book, Arrangement arrangement, Style style, Writer writer) {
    this.book = book;
    shown = new TreeSet<>();
    int edges = 0;
    for (int page : book.pages()) {
      edges += book.edgesOn(page).length;
      if (edges <= MOST_EDGES || shown.isEmpty()) {
        shown.add(page);
      }
    }
    Set<Integer> chosen = style.pages;
    style.pages = shown.size() < book.pages().size() ? Set.copyOf(shown) : Set.of();
    style.pageLegend = false;
    picture = Picture.forSheet(book, arrangement, style);
    if (book.edgesOn(Book.DELETED).length > 0 && style.showDeleted) {
      shown.add(Book.DELETED);
    }
    style.pages = chosen;
    out = new SvgText(writer);
  }

  /** The pages of the style are those that are switched on at first. The report is markup. */
  public static void write(
      Book book,
      Arrangement arrangement,
      Style style,
      String verdict,
      String report,
      OutputStream stream)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    WebPage page = new WebPage(book, arrangement, style, writer);
    writer.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width\"><title>Book Embedding</title><style>\n"
            + Branding.text("report.css")
            + Branding.text("viewer.css")
            + "</style></head><body>\n<h1>Book Embedding</h1>\n<p><b>"
            + Html.escape(verdict)
            + "</b></p>\n");
    page.viewer(style);
    writer.write(
        report
            + "<script type=\"application/json\" id=\"book\">"
            + page.data(style)
            + "</script>\n<script>\n"
            + Branding.text("viewer.js")
            + "</script></body></html>\n");
    writer.flush();
  }

  private void viewer(Style style) {
    out.markup(Branding.text("viewer.html"));
    out.markup(
        "<div class=\"viewer\"><fieldset id=\"pages\"><legend>"
            + (book.spine.hasTracks ? "Tracks" : "Pages")
            + "</legend>\n");
    Stream.concat(
            shown.stream().filter(page -> page > 0),
            shown.stream().filter(page -> page == Book.DELETED))
        .forEach(
            page ->
                out.markup(
                    "<label><input type=\"checkbox\" value=\""
                        + page
                        + "\""
                        + (style.pages.isEmpty() || style.pages.contains(page) ? " checked" : "")
                        + "><i></i>"
                        + Html.escape(book.title(page))
                        + " <small>"
                        + book.contents(page)
                        + "</small></label>\n"));
    out.markup("</fieldset>\n");
    out.open(
        picture.scene.sheet(),
        Map.of(
            "id",
            "picture",
            "tabindex",
            "0",
            "role",
            "img",
            "aria-describedby",
            "keys",
            "aria-label",
            "The edges on their " + book.noun() + "s"));
    Pen pen = pen();
    picture.scene.draw(pen);
    out.markup("<g id=\"fine\">\n");
    picture.finePrint().draw(pen);
    out.markup("</g></svg></div>\n<p id=\"status\" role=\"status\"></p>\n");
  }

  /** Returns a pen whose elements say which node or edge they stand for. */
  private Pen pen() {
    return new SvgPen(
        (name, attributes, text) -> {
          if (subject.node >= 0) {
            attributes.put("data-node", Integer.toString(subject.node));
          } else if (subject.edge >= 0) {
            attributes.put("data-edge", Integer.toString(subject.edge));
            attributes.put("data-page", Integer.toString(book.edges.get(subject.edge).page));
          }
          out.element(name, attributes, text);
        },
        1) {
      @Override
      public void about(Subject next) {
        subject = next;
      }
    };
  }

  /** Gson escapes what could end the script element. */
  private String data(Style style) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("noun", book.noun());
    data.put("names", book.nodes.stream().map(book::describe).toArray());
    data.put("positions", book.nodes.stream().mapToInt(node -> node.position).toArray());
    data.put(
        "edges",
        book.edges.stream().map(edge -> new int[] {edge.source, edge.target, edge.page}).toArray());
    data.put(
        "colors",
        shown.stream()
            .filter(page -> page > 0 && style.edgeColor == null && !book.dress.colorsEdges)
            .collect(Collectors.toMap(page -> page, page -> Colors.hex(Branding.color(page)))));
    data.put("palette", Branding.paletteSize());
    data.put("leading", Branding.coloredPages(Integer.MAX_VALUE));
    data.put("note", picture.note());
    return new Gson().toJson(data);
  }
}
