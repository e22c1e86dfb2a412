package org.bookembed.cli.internal.command;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.Guard;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.write.SequenceFiles;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.NotApplicableException;

/** Solves every sentence or record of a file on its own, and sums up. */
final class EachItem {
  private static final int BAD_INPUT = 2;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final Map<Target, StringBuilder> texts = new LinkedHashMap<>();
  private final NavigableMap<Double, Integer> tally = new TreeMap<>();
  private final Set<String> warned = new HashSet<>();
  private DoubleFunction<String> amount = Words::number;
  private int unproven;
  private int failed;

  /** Refuses the files that cannot hold many results. */
  EachItem(List<Target> files, boolean json, PrintWriter out, PrintWriter err) {
    this.json = json;
    this.out = out;
    this.err = err;
    for (Target file : files) {
      String format = file.format;
      if (!format.equals("csv") && !Sequences.has(format)) {
        throw new InputException(
            "Cannot write "
                + file
                + ": with --each the name must end in .csv, .conllu or an RNA format. --pick takes"
                + " one item for a picture.");
      }
      texts.put(file, new StringBuilder());
    }
  }

  /** Returns the exit code: that of bad input if any item was bad, after all others are written. */
  int run(List<Item> items, Function<Network, Outcome> solve, Consumer<String> progress) {
    long nextNews = System.nanoTime();
    for (int i = 0; i < items.size() && !Interruption.isRequested(); i++) {
      if (System.nanoTime() - nextNews >= 0) {
        nextNews = System.nanoTime() + 100_000_000;
        progress.accept(Words.number(i) + " of " + Words.number(items.size()));
      }
      try {
        solve(items.get(i), solve);
      } catch (InputException | NotApplicableException | NoDrawingException e) {
        progress.accept("");
        err.println(
            "bookembed: " + Words.quote(items.get(i).name) + " is left out: " + e.getMessage());
        failed++;
      }
    }
    progress.accept("");
    texts.forEach(
        (file, text) ->
            file.write(stream -> stream.write(text.toString().getBytes(StandardCharsets.UTF_8))));
    summarise(items.size(), json ? err : out);
    return failed > 0 ? BAD_INPUT : 0;
  }

  private void solve(Item item, Function<Network, Outcome> solve) {
    Dataset dataset = new Dataset();
    Item.join(List.of(item), dataset);
    Outcome outcome = solve.apply(GraphReader.network(dataset.finish()));
    Consumer<String> warn =
        warning -> {
          if (warned.add(warning)) {
            err.println("warning: " + Words.quote(item.name) + ": " + warning);
          }
        };
    dataset.warnings.forEach(warn);
    outcome.remarks.warnings.forEach(warn);
    JsonObject result = new JsonObject();
    result.addProperty("name", item.name);
    Summary.json(outcome)
        .entrySet()
        .forEach(member -> result.add(member.getKey(), member.getValue()));
    JsonObject row = result.deepCopy();
    // JSON has this member only where it is true; a table needs it in every row, and last.
    row.addProperty("settled", row.remove("settled") != null);
    if (json) {
      out.println(result);
    }
    tally.merge(outcome.answer.value, 1, Integer::sum);
    unproven += outcome.answer.isOptimal() ? 0 : 1;
    amount = outcome::amount;
    texts.forEach(
        (file, text) -> {
          String format = file.format;
          text.append(
              format.equals("csv")
                  ? row(row, text.length() == 0)
                  : SequenceFiles.text(format, outcome.result, warn));
        });
  }

  private static String row(JsonObject result, boolean withHeader) {
    Function<Stream<String>, String> line =
        cells -> CSVFormat.RFC4180.format(cells.toArray()) + "\n";
    return (withHeader ? line.apply(result.keySet().stream()) : "")
        + line.apply(
            result.entrySet().stream()
                .map(
                    member ->
                        member.getValue().isJsonNull()
                            ? ""
                            : Guard.add(member.getValue().getAsString())));
  }

  private void summarise(int all, PrintWriter to) {
    int solved = tally.values().stream().mapToInt(count -> count).sum();
    to.println(
        "Solved "
            + Words.number(solved)
            + " of "
            + Words.count(all, "item")
            + (solved == 0
                ? "."
                : unproven == 0
                    ? ", all proven optimal."
                    : "; " + Words.number(unproven) + " not proven optimal."));
    tally.forEach((value, count) -> to.println(amount.apply(value) + ": " + Words.number(count)));
    texts.keySet().forEach(file -> to.println("Wrote " + file));
  }
}
