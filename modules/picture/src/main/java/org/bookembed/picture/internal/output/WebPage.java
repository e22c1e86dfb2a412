package org.bookembed.picture.internal.output;

import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;

/** One self-contained HTML file: the verdict, the picture with its controls, and the report. */
public final class WebPage {
  /** A browser is no longer usable with more, so later pages are left out of the picture. */
  private static final int MOST_EDGES = 100_000;

  /** About the pixels that the picture has on a laptop. */
  private static final double PIXELS = 1000;

  private final Book book;
  private final Picture picture;

  private final List<Integer> listed = new ArrayList<>();
  private final Set<Integer> opening;
  private final PageData data;

  /** The pages of the medium are those that are switched on at first. */
  public WebPage(Book book, Arrangement arrangement, Medium given) {
    this.book = book;

    int edges = 0;
    for (int page : book.pages()) {
      edges += book.edgesOn(page).length;
      if ((edges <= MOST_EDGES || listed.isEmpty()) && !book.hasRibbons() && book.kind.hasPages()) {
        listed.add(page);
      }
    }
    boolean all = listed.size() == book.pages().size();
    if (all && book.edgesOn(Book.DELETED).length > 0 && !book.spec.has(FigureOption.HIDE_DELETED)) {
      listed.add(Book.DELETED);
    }
    int only = (int) book.spec.number(FigureOption.ONLY_PAGE, 0);
    opening = !given.pages.isEmpty() ? given.pages : only > 0 ? Set.of(only) : Set.copyOf(listed);
    Medium medium = new Medium(Medium.Kind.SCREEN);
    medium.panels = given.panels;
    medium.pixels = PIXELS;
    medium.smallestText = 8;
    medium.largestText = 18;
    medium.pages =
        all && only == 0 && !Theme.hasPanels(medium, book.spec) ? Set.of() : Set.copyOf(listed);
    picture = Picture.of(book, arrangement, medium);
    data = new PageData(picture, listed, arrangement == Arrangement.CIRCLE);
  }

  /** Takes the graph's name, for a figure without a title. The report is markup. */
  public void write(String name, String verdict, String report, OutputStream stream)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    String title =
        Html.escape(
            book.spec.has(FigureOption.TITLE)
                ? book.spec.text(FigureOption.TITLE)
                : name.isBlank() ? "Book Embedding" : name);
    writer.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width, initial-scale=1\"><title>"
            + title
            + "</title><style>\n"
            + Branding.text("report.css")
            + Branding.text("viewer.css")
            + "</style></head><body>\n<h1>"
            + title
            + "</h1>\n<p id=\"verdict\"><b>"
            + Html.escape(book.text().aboutEdges(verdict))
            + "</b></p>\n<div id=\"viewer\"><div id=\"frame\">");
    picture(new SvgText(writer));
    writer.write(
        "</div>\n"
            + Branding.text("viewer.html")
            + "<div id=\"side\"><div id=\"found\"></div>"
            + pageList()
            + "</div></div>\n<div id=\"report\">"
            + report
            + "</div><script type=\"application/json\" id=\"book\">"
            + data.json()
            + "</script>\n<script>\n"
            + Branding.text("viewer.js")
            + "</script></body></html>\n");
    writer.flush();
  }

  /**
   * Each mark says which node, edge or group it stands for, and each panel is a group of its own.
   */
  private void picture(SvgText svg) throws IOException {
    svg.open(
        picture.sheet,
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
            "The edges on their " + book.kind.noun + "s"));
    EmbeddedFont.add(
        svg,
        picture.theme.font(1),
        Stream.concat(
            picture.scene.texts().map(text -> text.text),
            book.nodes.stream().map(node -> node.label)));
    Map<Integer, Rectangle2D> panels = picture.plot.panels();
    Map<Map<String, String>, List<Mark>> groups = new LinkedHashMap<>();
    for (MarkGroup layer : MarkGroup.values()) {
      picture
          .scene
          .marks(layer)
          .forEach(
              mark ->
                  groups
                      .computeIfAbsent(
                          panels.entrySet().stream()
                              .filter(
                                  panel ->
                                      layer != MarkGroup.LEGEND
                                          && panel
                                              .getValue()
                                              .contains(
                                                  mark.bounds.getCenterX(),
                                                  mark.bounds.getCenterY()))
                              .findFirst()
                              .map(panel -> Map.of("data-page", panel.getKey().toString()))
                              .orElse(Map.of("id", layer.id())),
                          any -> new ArrayList<>())
                      .add(mark));
    }
    groups.forEach(
        (attributes, marks) -> {
          svg.group(attributes);
          marks.forEach(mark -> mark.draw(new SvgPen(book, tagging(svg, mark.subject), 1)));
        });
    svg.close();
  }

  private SvgPen.Sink tagging(SvgText svg, Subject subject) {
    return (name, attributes, text) -> {
      if (subject.node >= 0) {
        attributes.put("data-node", Integer.toString(subject.node));
      } else if (subject.edge >= 0) {
        attributes.put("data-edge", Integer.toString(subject.edge));
        attributes.put("data-page", Integer.toString(book.edges.get(subject.edge).page));
      } else if (subject.partner >= 0) {
        attributes.put("data-ribbon", String.valueOf(data.ribbonIndex(subject)));
      } else if (data.nodeAt.containsKey(subject.group)) {
        attributes.put("data-group", String.valueOf(data.nodeAt.get(subject.group)));
      }
      svg.element(name, attributes, text);
    };
  }

  /** A sample is a drawn line, not a background, so that it is printed. */
  private String pageList() {
    Map<Integer, Swatch> swatches = new HashMap<>(picture.plot.pageSwatches());
    swatches.put(Book.DELETED, new Swatch(Branding.NO_PAGE, Key.DELETED));
    StringWriter list = new StringWriter();
    for (int page : listed) {
      list.write(
          "<label><input type=\"checkbox\" autocomplete=\"off\" value=\""
              + page
              + "\""
              + (opening.contains(page) ? " checked>" : ">"));
      Optional.ofNullable(swatches.get(page))
          .ifPresent(
              swatch ->
                  list.write(
                      "<svg><line x2=\"22\" y1=\"5\" y2=\"5\" stroke-width=\"3\" stroke=\""
                          + Colors.hex(swatch.color)
                          + (swatch.variant == 0
                              ? ""
                              : "\" stroke-dasharray=\""
                                  + Arrays.toString(
                                          new Ink(
                                                  swatch.color,
                                                  1.2,
                                                  Ink.Dash.of(swatch.variant),
                                                  "")
                                              .dashes(1))
                                      .replaceAll("[\\[\\]]", ""))
                          + "\"/></svg>"));
      list.write(
          Html.escape(book.text().title(page))
              + " <small>"
              + book.text().contents(page)
              + "</small></label>\n");
    }
    return listed.isEmpty()
        ? ""
        : "<fieldset id=\"pages\"><legend>"
            + Words.capital(book.kind.noun)
            + "s</legend>\n"
            + list
            + "</fieldset>";
  }
}
