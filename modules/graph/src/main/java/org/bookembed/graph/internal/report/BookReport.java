package org.bookembed.graph.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.run.BookAnswer;
import org.bookembed.graph.internal.run.PageCurve;
import org.bookembed.picture.internal.Branding;
import org.bookembed.solver.Figures;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;

/** The parts of a report that only a book has: its witness, chart, figures and pages. */
final class BookReport {
  private final Html html;
  private final PageCurve curve;

  /**
   * Gephi's report has Overview's colours and its chart in a file; a web page has a key of its own.
   */
  private final boolean forGephi;

  private final Question question;
  private final Solution solution;
  private final Problem problem;
  private final boolean tracks;
  private final String sheet;

  BookReport(Html html, BookAnswer answer, boolean forGephi) {
    this.html = html;
    this.forGephi = forGephi;
    curve = answer.curve;
    question = answer.question;
    solution = answer.solution;
    problem = solution.problem();
    tracks = problem.goal() == Goal.TRACKS;
    sheet = tracks ? "Track" : "Page";
  }

  private String source(byte[] png) throws IOException {
    if (!forGephi) {
      return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
    Path file = Files.createTempFile("bookembed", ".png");
    file.toFile().deleteOnExit();
    return "file:" + Files.write(file, png).toAbsolutePath();
  }

  void details() {
    if (curve.wanted) {
      chart();
    }
    figures();
    pages();
    int[] deleted = Indices.where(question.edges.length, e -> solution.page(e) == 0);
    if (deleted.length > 0) {
      html.element("h2", "Deleted edges")
          .element("p", "They stay in the graph, flagged in the column book_deleted.")
          .list(deleted.length, Report.LISTED, i -> edge(deleted[i]));
    }
  }

  private String edge(int e) {
    return node(problem.graph().left(e)) + " – " + node(problem.graph().right(e));
  }

  private String node(int v) {
    return Words.shorten(question.network.nodes.name(question.nodes[v]), 100);
  }

  void witness() {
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
          .list(witness.length, Report.LISTED, i -> node(witness[i]));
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
        .list(witness.length, Report.LISTED, i -> edge(witness[i]));
  }

  private void chart() {
    html.element("h2", "What each further " + sheet.toLowerCase(Locale.ROOT) + " buys");
    if (curve.points.size() < 2) {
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
      String source = source(CurveChart.png(curve, sheet + "s", measure));
      html.markup(
          "<p><IMG SRC=\""
              + source
              + "\" WIDTH=\""
              + CurveChart.WIDTH
              + "\" HEIGHT=\""
              + CurveChart.HEIGHT
              + "\" ALT=\"The table below as a chart\">"
              + (forGephi ? "</IMG>" : "")
              + "</p>\n");
    } catch (IOException e) {
      html.element("p", "The chart could not be stored: " + e.getMessage());
    }
    html.markup("<table>").row("th", sheet + "s", measure, "At least");
    curve.points.forEach(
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
        .row(
            "th",
            Stream.of("Colour", sheet, "Edges", "Crossings")
                .skip(forGephi ? 0 : 1)
                .toArray(String[]::new));
    for (int q = 1; q <= solution.pageCount() && q <= Report.LISTED; q++) {
      int[] edges = pages.getOrDefault(q, new int[0]);
      html.markup(
              "<tr>"
                  + (forGephi
                      ? "<td bgcolor=\""
                          + Colors.hex(Branding.color(q, solution.pageCount()))
                          + "\">&nbsp;</td>"
                      : ""))
          .element(
              "td",
              Words.number(q)
                  + (q <= question.rules.pageNames.size()
                      ? " (" + question.rules.pageNames.get(q - 1) + ")"
                      : ""))
          .element("td", Words.number(edges.length))
          .element(
              "td", Words.number(Arrays.stream(edges).mapToLong(solution::crossings).sum() / 2.0))
          .markup("</tr>\n");
    }
    html.markup("</table>\n");
    if (solution.pageCount() > Report.LISTED) {
      html.element("p", "… and " + Words.number(solution.pageCount() - Report.LISTED) + " more.");
    }
  }
}
