package org.bookembed.cli.internal.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.run.TaskResult;
import org.bookembed.picture.internal.model.Book;

/** What goes to standard output. */
final class Summary {
  private Summary() {}

  static List<String> lines(Outcome outcome, List<String> notes, List<Path> written) {
    List<String> lines = new ArrayList<>(List.of(outcome.verdict()));
    lines.addAll(notes);
    lines.addAll(outcome.remarks.notes);
    lines.add(
        String.format(
            Locale.ROOT,
            "%s, %s; %s, %.2f s.",
            Words.count(outcome.nodes.length, "node"),
            Words.count(outcome.edges.length, "edge"),
            outcome.answer.algorithm,
            outcome.answer.seconds));
    written.forEach(file -> lines.add("Wrote " + file));
    return lines;
  }

  static JsonObject json(Outcome outcome) {
    TaskResult answer = outcome.answer;
    JsonObject json = new JsonObject();
    json.addProperty("value", plain(answer.value));
    json.addProperty("lowerBound", plain(answer.lowerBound));
    json.addProperty("optimal", answer.isOptimal());
    json.addProperty("algorithm", answer.algorithm);
    json.addProperty("seconds", Math.round(answer.seconds * 1000) / 1000.0);
    json.addProperty("nodes", outcome.nodes.length);
    json.addProperty("edges", outcome.edges.length);
    if (answer.settled) {
      json.addProperty("settled", true);
    }
    if (outcome.settings.isLayers()) {
      json.add("layers", layers(outcome.result));
    }
    answer
        .book
        .map(book -> book.solution)
        .filter(solution -> solution.problem().budget().isPresent())
        .ifPresent(
            solution -> json.addProperty("withinBudget", solution.withinBudget().orElse(null)));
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
        IntStream.range(0, book.edges.size()).map(book::crossings).max().orElse(0));
    json.addProperty("nodes", network.nodes.size);
    json.addProperty("edges", network.edges.size);
    if (book.isLayered()) {
      json.add("layers", layers(network));
    }
    return json;
  }

  /** Returns the ids of each layer's nodes, in their order. */
  private static JsonArray layers(Network network) {
    int[] layer = BookColumns.LAYER.read(network, 0);
    int[] position = BookColumns.POSITION.read(network, 0);
    JsonArray layers = new JsonArray();
    IntStream.range(0, Arrays.stream(layer).max().orElse(0))
        .forEach(any -> layers.add(new JsonArray()));
    Arrays.stream(Indices.sorted(layer.length, v -> position[v]))
        .filter(v -> layer[v] > 0)
        .forEach(
            v -> layers.get(layer[v] - 1).getAsJsonArray().add(network.nodes.id(v).toString()));
    return layers;
  }

  private static Number plain(double value) {
    if (value == Math.rint(value) && value < 1e18) {
      return (long) value;
    }
    return value;
  }
}
