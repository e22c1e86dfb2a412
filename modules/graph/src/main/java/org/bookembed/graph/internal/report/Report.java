package org.bookembed.graph.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.picture.internal.Branding;
import org.bookembed.solver.Figures;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;

/** The report on a run: the answer first, then why, then the figures. */
public final class Report {
  private static final int LISTED = 40;

  private final Html html = new Html();
  private final Outcome outcome;
  private final Question question;
  private final Solution solution;
  private final Problem problem;
  private final boolean tracks;
  private final String sheet;

  private Report(Outcome outcome) {
    this.outcome = outcome;
    question = outcome.question;
    solution = outcome.solution;
    problem = solution.problem();
    tracks = problem.goal() == Goal.TRACKS;
    sheet = tracks ? "Track" : "Page";
  }

  /** Returns the report for the Statistics panel, its chart in a file that Gephi saves along. */
  public static String forGephi(Outcome outcome) {
    return embedded(
        new Report(outcome)
            .withVerdict()
            .body(
                png -> {
                  Path file = Files.createTempFile("bookembed", ".png");
                  file.toFile().deleteOnExit();
                  return "file:" + Files.write(file, png).toAbsolutePath();
                },
                "</IMG>"));
  }

  /** Returns what follows the verdict and the picture in a web page, with its chart inside. */
  public static String forWebPage(Outcome outcome) {
    return new Report(outcome)
        .body(png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png), "");
  }

  /** Returns the report of a run that was refused or failed. */
  public static String failure(String message) {
    return embedded(new Html().element("p", message).toString());
  }

  /** Gephi's report window shows a style sheet as text and makes every line break visible. */
  private static String embedded(String body) {
    return ("<html><body><h1>Book Embedding</h1>" + body + "</body></html>").replaceAll("\\R", " ");
  }

  private Report withVerdict() {
    html.markup("<p>").element("b", outcome.verdict()).markup("</p>\n");
    return this;
  }

  private String body(ImageSource images, String closingTag) {
    witness();
    List<String> warnings = question.remarks.warnings;
    if (!warnings.isEmpty()) {
      html.element("h2", "Warnings").list(warnings.size(), LISTED, warnings::get);
    }
    if (outcome.curve.wanted) {
      chart(images, closingTag);
    }
    figures();
    pages();
    int[] deleted = Indices.where(question.edges.length, e -> solution.page(e) == 0);
    if (deleted.length > 0) {
      html.element("h2", "Deleted edges")
          .element("p", "They stay in the graph, flagged in the column book_deleted.")
          .list(deleted.length, LISTED, i -> edge(deleted[i]));
    }
    settings();
    return html.element(
            "p",
            "Method: Agrawal, Cabello, Kaufmann, Saurabh, Sharma, Uno and Wolff, Eliminating"
                + " Crossings in Ordered Graphs, SWAT 2024.")
        .toString();
  }

  private String edge(int e) {
    return node(problem.graph().left(e)) + " – " + node(problem.graph().right(e));
  }

  private String node(int v) {
    return Words.shorten(question.name(v), 100);
  }

  private void witness() {
    int[] witness = solution.witness();
    long room = problem.maxCrossings() + 1L;
    if (witness.length <= room * Math.max(1, problem.pageLimit())) {
      return;
    }
    html.element("h2", "Why");
    if (tracks) {
      html.element(
              "p",
              "No two of these "
                  + Words.count(witness.length, "node")
                  + " can share a track without a crossing:")
          .list(witness.length, LISTED, i -> node(witness[i]));
      return;
    }
    long forced;
    String consequence;
    if (problem.goal() == Goal.PAGES) {
      forced = (witness.length + room - 1) / room;
      consequence = "they alone need " + Words.count((double) forced, "page");
    } else if (problem.goal() == Goal.DELETE) {
      forced = witness.length - room * problem.pageLimit();
      consequence = "at least " + Words.number((double) forced) + " of them must be deleted";
    } else {
      // Dealt out evenly, the i-th edge meets i / p earlier ones on its page.
      forced = IntStream.range(0, witness.length).mapToLong(i -> i / problem.pageLimit()).sum();
      consequence = "they alone make at least " + Words.count((double) forced, "crossing");
    }
    String rest =
        (double) forced < solution.lowerBound()
            ? " The rest of the bound comes from the graph as a whole."
            : "";
    html.element(
            "p",
            "These "
                + Words.count(witness.length, "edge")
                + " all cross each other, so "
                + consequence
                + "."
                + rest)
        .list(witness.length, LISTED, i -> edge(witness[i]));
  }

  private void chart(ImageSource images, String closingTag) {
    html.element("h2", "What each further " + sheet.toLowerCase(Locale.ROOT) + " buys");
    if (outcome.curve.points.size() < 2) {
      html.element(
          "p",
          solution.pageCount() <= 1 && (problem.pageLimit() == 0 || solution.value() == 0)
              ? "Nothing: one is enough."
              : "The run ended before there was time for this chart.");
      return;
    }
    String measure =
        tracks || problem.goal() == Goal.CROSSINGS
            ? problem.weighsCrossings() ? "Weighted crossings" : "Crossings"
            : question.settings.isWeighted() ? "Deleted weight" : "Deleted edges";
    try {
      String source = images.of(CurveChart.png(outcome.curve, sheet + "s", measure));
      html.markup(
          "<p><IMG SRC=\""
              + source
              + "\" WIDTH=\""
              + CurveChart.WIDTH
              + "\" HEIGHT=\""
              + CurveChart.HEIGHT
              + "\" ALT=\"The table below as a chart\">"
              + closingTag
              + "</p>\n");
    } catch (IOException e) {
      html.element("p", "The chart could not be stored: " + e.getMessage());
    }
    html.markup("<table>").row("th", sheet + "s", measure, "At least");
    outcome.curve.points.forEach(
        (pages, point) ->
            html.row("td", Words.number(pages), Words.number(point[0]), Words.number(point[1])));
    html.markup("</table>\n");
  }

  private void figures() {
    html.element("h2", "The graph").markup("<table>");
    html.row("td", "Nodes", Words.number(question.nodes.length));
    html.row("td", "Edges", Words.number(question.edges.length));
    if (tracks) {
      html.row(
          "td",
          "Nodes on the spine",
          Words.number(Indices.where(question.nodes.length, problem::onSpine).length));
    } else {
      Figures figures = Figures.of(inOrderFound());
      html.row("td", "Crossings on one page", Words.number((double) figures.crossingsOnOnePage()));
      html.row(
          "td",
          "Longest twist (edges that all cross each other)",
          (figures.isTwistLongest() ? "" : "at least ") + Words.number(figures.twist()));
      html.row(
          "td",
          "Hitting set (points that every crossed edge passes over one of)",
          Words.number(figures.hittingSetSize()));
      html.row(
          "td",
          "Conflict components (groups of edges linked by crossings)",
          Words.number(figures.conflictComponents()));
    }
    html.markup("</table>\n");
  }

  private OrderedGraph inOrderFound() {
    OrderedGraph given = problem.graph();
    OrderedGraph.Builder found = OrderedGraph.builder(given.nodeCount());
    IntStream.range(0, given.edgeCount())
        .forEach(
            e ->
                found.addEdge(
                    solution.position(given.left(e)) - 1, solution.position(given.right(e)) - 1));
    return found.build();
  }

  private void pages() {
    Map<Integer, int[]> pages = Indices.grouped(question.edges.length, solution::page);
    html.element("h2", sheet + "s")
        .markup("<table>")
        .row("th", "Colour", sheet, "Edges", "Crossings");
    for (int q = 1; q <= solution.pageCount() && q <= LISTED; q++) {
      int[] edges = pages.getOrDefault(q, new int[0]);
      html.markup(
              "<tr><td bgcolor=\""
                  + Colors.hex(Branding.color(q, solution.pageCount()))
                  + "\">&nbsp;</td>")
          .element(
              "td",
              Words.number(q)
                  + (q <= question.demands.pageNames.size()
                      ? " (" + question.demands.pageNames.get(q - 1) + ")"
                      : ""))
          .element("td", Words.number(edges.length))
          .element(
              "td", Words.number(Arrays.stream(edges).mapToLong(solution::crossings).sum() / 2.0))
          .markup("</tr>\n");
    }
    html.markup("</table>\n");
    if (solution.pageCount() > LISTED) {
      html.element("p", "… and " + Words.number(solution.pageCount() - LISTED) + " more.");
    }
  }

  private void settings() {
    html.element("h2", "Settings");
    question.remarks.notes.forEach(note -> html.element("p", note));
    html.markup("<table>");
    for (Setting setting : Setting.values()) {
      Object value = question.settings.get(setting);
      if (question.settings.uses(setting)
          && !setting.category.equals("Picture")
          && !value.equals("")) {
        html.row(
            "td",
            setting.title,
            value instanceof Boolean
                ? ((Boolean) value ? "yes" : "no")
                : value instanceof Double ? Words.number((Double) value) : value.toString());
      }
    }
    html.row("td", "Settled by", solution.algorithm());
    html.row("td", "Seconds spent", Words.number(Math.round(outcome.seconds * 100) / 100.0));
    html.markup("</table>\n");
  }

  private interface ImageSource {
    String of(byte[] png) throws IOException;
  }
}
