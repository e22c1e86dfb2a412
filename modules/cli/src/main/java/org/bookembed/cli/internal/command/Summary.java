package org.bookembed.cli.internal.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Solution;

/** What goes to standard output. */
final class Summary {
  private Summary() {}

  static List<String> lines(Outcome outcome, List<Path> written) {
    List<String> lines = new ArrayList<>(List.of(outcome.verdict()));
    lines.addAll(outcome.question.remarks.notes);
    lines.add(
        String.format(
            Locale.ROOT,
            "%s, %s; %s, %.2f s.",
            Words.count(outcome.question.nodes.length, "node"),
            Words.count(outcome.question.edges.length, "edge"),
            outcome.solution.algorithm(),
            outcome.seconds));
    written.forEach(file -> lines.add("Wrote " + file));
    return lines;
  }

  static JsonObject json(Outcome outcome) {
    Solution solution = outcome.solution;
    JsonObject json = new JsonObject();
    json.addProperty("value", plain(solution.value()));
    json.addProperty("lowerBound", plain(solution.lowerBound()));
    json.addProperty("optimal", solution.isOptimal());
    json.addProperty("algorithm", solution.algorithm());
    json.addProperty("seconds", Math.round(outcome.seconds * 1000) / 1000.0);
    json.addProperty("nodes", outcome.question.nodes.length);
    json.addProperty("edges", outcome.question.edges.length);
    if (solution.ending() == Ending.SETTLED) {
      json.addProperty("settled", true);
    }
    if (solution.problem().budget().isPresent()) {
      json.addProperty("withinBudget", solution.withinBudget().orElse(null));
    }
    return json;
  }

  /** Returns the figures of a book that was recounted. */
  static JsonObject json(Book book, Network network) {
    JsonObject json = new JsonObject();
    json.addProperty("pages", book.pages().isEmpty() ? 0 : book.pages().last());
    json.addProperty("crossings", book.pages().stream().mapToLong(book::crossingsOn).sum());
    json.addProperty("deleted", book.edgesOn(Book.DELETED).length);
    json.addProperty(
        "maxCrossingsPerEdge",
        book.edges.stream().mapToInt(edge -> edge.crossings).max().orElse(0));
    json.addProperty("nodes", network.nodes.size);
    json.addProperty("edges", network.edges.size);
    return json;
  }

  private static Number plain(double value) {
    if (value == Math.rint(value) && value < 1e18) {
      return (long) value;
    }
    return value;
  }
}
