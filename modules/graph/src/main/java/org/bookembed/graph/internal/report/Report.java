package org.bookembed.graph.internal.report;

import java.util.List;
import java.util.Optional;
import org.bookembed.data.internal.Html;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.run.BookAnswer;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;

/** The report on a run: the answer first, then why, then the figures. */
public final class Report {
  static final int LISTED = 40;

  private Report() {}

  /** Returns the report for the Statistics panel, its chart in a file that Gephi saves along. */
  public static String forGephi(Outcome outcome) {
    return embedded(
        body(
            new Html().markup("<p>").element("b", outcome.verdict()).markup("</p>\n"),
            outcome,
            true));
  }

  /** Returns what follows the verdict and the picture in a web page, with its chart inside. */
  public static String forWebPage(Outcome outcome) {
    return body(new Html(), outcome, false);
  }

  /** Returns the report of a run that was refused or failed. */
  public static String failure(String message) {
    return embedded(new Html().element("p", Words.withoutOptions(message)).toString());
  }

  /** Gephi's report window shows a style sheet as text and makes every line break visible. */
  private static String embedded(String body) {
    return ("<html><body><h1>Book Embedding</h1>" + body + "</body></html>").replaceAll("\\R", " ");
  }

  private static String body(Html html, Outcome outcome, boolean forGephi) {
    Optional<BookReport> book =
        Optional.of(outcome.answer)
            .filter(BookAnswer.class::isInstance)
            .map(answer -> new BookReport(html, (BookAnswer) answer, forGephi));
    int[] rainbow = outcome.answer.witness;
    book.ifPresent(BookReport::witness);
    if (book.isEmpty() && rainbow.length > 1) {
      html.element("h2", "Why")
          .element(
              "p",
              "Of each two of these "
                  + Words.count(rainbow.length, "edge")
                  + ", one lies inside the other, so in this order each needs its own queue.")
          .list(rainbow.length, LISTED, i -> outcome.result.describe(rainbow[i]));
    }
    List<String> warnings = outcome.remarks.warnings;
    if (!warnings.isEmpty()) {
      html.element("h2", "Warnings")
          .list(warnings.size(), LISTED, i -> Words.withoutOptions(warnings.get(i)));
    }
    book.ifPresent(BookReport::details);
    settings(html, outcome);
    book.ifPresent(
        any ->
            html.element(
                "p",
                "Method: Agrawal, Cabello, Kaufmann, Saurabh, Sharma, Uno and Wolff, Eliminating"
                    + " Crossings in Ordered Graphs, SWAT 2024."));
    return html.toString();
  }

  private static void settings(Html html, Outcome outcome) {
    html.element("h2", "Settings");
    outcome.remarks.notes.forEach(note -> html.element("p", note));
    html.markup("<table>");
    for (Setting setting : Setting.values()) {
      Object value = outcome.settings.get(setting);
      if (outcome.settings.uses(setting)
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
    html.row("td", "Proven lower bound", Words.number(outcome.answer.claim.lowerBound));
    html.row("td", "Settled by", outcome.answer.algorithm);
    html.row("td", "Seconds spent", Words.number(Math.round(outcome.answer.seconds * 100) / 100.0));
    html.markup("</table>\n");
  }
}
