package org.bookembed.cli.internal.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.run.Answer;
import org.bookembed.graph.internal.run.BookAnswer;
import org.bookembed.graph.internal.run.Outcome;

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
            Words.count(outcome.answer.drawing.placed.length, "node"),
            Words.count(outcome.answer.drawing.edges().length, "edge"),
            outcome.answer.algorithm,
            outcome.answer.seconds));
    written.forEach(file -> lines.add("Wrote " + file));
    return lines;
  }

  static JsonObject json(Outcome outcome) {
    Answer answer = outcome.answer;
    JsonObject json = new JsonObject();
    json.addProperty("value", plain(answer.claim.value));
    json.addProperty("lowerBound", plain(answer.claim.lowerBound));
    json.addProperty("optimal", answer.claim.isOptimal());
    json.addProperty("algorithm", answer.algorithm);
    json.addProperty("seconds", Math.round(answer.seconds * 1000) / 1000.0);
    json.addProperty("nodes", outcome.answer.drawing.placed.length);
    json.addProperty("edges", outcome.answer.drawing.edges().length);
    if (answer.claim.settled) {
      json.addProperty("settled", true);
    }
    if (!outcome.settings.kind().hasPages()) {
      json.add("layers", layers(answer.drawing));
    }
    Optional.of(answer)
        .filter(BookAnswer.class::isInstance)
        .map(book -> ((BookAnswer) book).solution)
        .filter(solution -> solution.problem().budget().isPresent())
        .ifPresent(
            solution -> json.addProperty("withinBudget", solution.withinBudget().orElse(null)));
    return json;
  }

  /** Returns the figures of a book that was recounted. */
  static JsonObject json(Drawing drawing) {
    int[] edges = drawing.edges();
    JsonObject json = new JsonObject();
    json.addProperty("pages", Arrays.stream(edges).map(e -> drawing.page[e]).max().orElse(0));
    json.addProperty("crossings", Arrays.stream(drawing.crossings()).asLongStream().sum() / 2);
    json.addProperty("deleted", Arrays.stream(edges).filter(e -> drawing.page[e] == 0).count());
    json.addProperty("maxCrossingsPerEdge", Arrays.stream(drawing.crossings()).max().orElse(0));
    json.addProperty("nodes", drawing.network.nodes.size);
    json.addProperty("edges", drawing.network.edges.size);
    if (drawing.kind == Kind.QUEUES) {
      json.addProperty("nestings", Arrays.stream(drawing.conflicts()).asLongStream().sum() / 2);
    } else if (drawing.kind == Kind.LAYERS) {
      json.add("layers", layers(drawing));
    }
    return json;
  }

  /** Returns the ids of each layer's nodes, in their order. */
  private static JsonArray layers(Drawing drawing) {
    Network network = drawing.network;
    int[] layer = drawing.line;
    int[] position = drawing.position;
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
