package org.bookembed.cli.internal.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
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

/**
 * Solves every sentence, record or graph of a file on its own, several at a time, and sums up.
 * Results come in the file's order, and only a few items are held at once.
 */
final class EachItem {
  private static final int BAD_INPUT = 2;
  private static final int WAITING_PER_THREAD = 64;
  private static final int MOST_WARNINGS = 1000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Consumer<String> progress;
  private final boolean json;
  private final List<Target> files;
  private final Map<Target, OutputStream> streams = new LinkedHashMap<>();
  private final NavigableMap<Double, Long> tally = new TreeMap<>();
  private final Set<String> warned = new HashSet<>();
  private DoubleFunction<String> amount = Words::number;
  private long nextNews = System.nanoTime();
  private long solved;
  private long unproven;
  private long failed;

  /** Refuses the files that cannot hold many results. */
  EachItem(
      List<Target> files,
      boolean json,
      PrintWriter out,
      PrintWriter err,
      Consumer<String> progress) {
    this.files = files;
    this.json = json;
    this.out = out;
    this.err = err;
    this.progress = progress;
    for (Target file : files) {
      if (!file.format.equals("csv") && !Sequences.has(file.format)) {
        throw new InputException(
            "Cannot write "
                + file
                + ": with --each the name must end in .csv, .conllu or an RNA format. --pick takes"
                + " one item for a picture.");
      }
    }
  }

  /**
   * Returns the exit code: that of bad input if any item was bad, after all others are written.
   *
   * @param source gives items to a test that says whether more are wanted
   */
  int run(Consumer<Predicate<Item>> source, int threads, Function<Network, Outcome> solve) {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    BlockingQueue<CompletableFuture<Runnable>> waiting =
        new ArrayBlockingQueue<>(WAITING_PER_THREAD * threads);
    // Reading has a thread of its own, since an idle pipe blocks it for as long as it likes.
    FutureTask<?> reading =
        new FutureTask<>(
            () ->
                source.accept(
                    item -> {
                      Interruption.arm();
                      return put(
                          waiting,
                          CompletableFuture.supplyAsync(() -> solve(item, solve), workers));
                    }),
            null);
    Thread reader = new Thread(reading, "bookembed-reader");
    reader.setDaemon(true);
    try {
      writing(
          0,
          () -> {
            reader.start();
            reportAll(waiting, reading);
          });
    } finally {
      reading.cancel(true);
      workers.shutdownNow();
      progress.accept("");
    }
    summarise(json ? err : out);
    return failed > 0 ? BAD_INPUT : 0;
  }

  private static <T> boolean put(BlockingQueue<T> queue, T item) {
    try {
      queue.put(item);
      return !Interruption.isRequested();
    } catch (InterruptedException noLongerWanted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Reports results until reading has ended or failed, or the user has had enough. */
  private void reportAll(
      BlockingQueue<CompletableFuture<Runnable>> waiting, FutureTask<?> reading) {
    try {
      while (!out.checkError()) {
        boolean last = reading.isDone() || Interruption.isRequested();
        CompletableFuture<Runnable> next = waiting.poll(last ? 0 : 20, TimeUnit.MILLISECONDS);
        if (next != null) {
          next.join().run();
        } else if (last) {
          break;
        }
      }
      if (reading.isDone()) {
        reading.get();
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof InputException
          ? (InputException) failure.getCause()
          : new IllegalStateException(failure.getCause());
    }
  }

  /**
   * Runs the work with the files from this index on open. Each appears only when all is written.
   */
  private void writing(int index, Runnable work) {
    if (index == files.size()) {
      work.run();
      return;
    }
    files
        .get(index)
        .write(
            stream -> {
              streams.put(files.get(index), stream);
              writing(index + 1, work);
            });
  }

  /** Runs on any thread, and returns the step that reports the result. */
  private Runnable solve(Item item, Function<Network, Outcome> solve) {
    try {
      if (Interruption.isRequested()) {
        return () -> {};
      }
      Dataset dataset = new Dataset();
      Item.join(List.of(item), dataset);
      Outcome outcome = solve.apply(GraphReader.network(dataset.finish()));
      return () -> report(item, outcome, dataset.warnings);
    } catch (InputException | NotApplicableException | NoDrawingException e) {
      return () -> {
        progress.accept("");
        err.println("bookembed: " + Words.quote(item.name) + " is left out: " + e.getMessage());
        failed++;
      };
    }
  }

  private void report(Item item, Outcome outcome, Set<String> ofReading) {
    Consumer<String> warn =
        warning -> {
          if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
            err.println("warning: " + Words.quote(item.name) + ": " + warning);
          }
        };
    ofReading.forEach(warn);
    outcome.remarks.warnings.forEach(warn);
    JsonObject result = new JsonObject();
    result.addProperty("name", item.name);
    if (!item.code().isEmpty()) {
      result.addProperty("graph6", item.code());
    }
    Summary.json(outcome)
        .entrySet()
        .forEach(member -> result.add(member.getKey(), member.getValue()));
    if (json) {
      out.println(result);
    }
    // JSON has this member only where it is true; a table needs it in every row, and last.
    result.addProperty("settled", result.remove("settled") != null);
    result.remove("layers");
    streams.forEach(
        (file, stream) -> {
          try {
            stream.write(
                (file.format.equals("csv")
                        ? row(result, solved == 0)
                        : SequenceFiles.text(file.format, outcome.result, warn))
                    .getBytes(StandardCharsets.UTF_8));
          } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + Words.cause(e) + ".", e);
          }
        });
    tally.merge(outcome.answer.claim.value, 1L, Long::sum);
    solved++;
    unproven += outcome.answer.claim.isOptimal() ? 0 : 1;
    amount = outcome::amount;
    if (System.nanoTime() - nextNews >= 0) {
      nextNews = System.nanoTime() + 100_000_000;
      progress.accept(Words.number((double) solved) + " solved");
    }
  }

  /**
   * The graph6 text must stay as it is to be read again, and cannot hold a formula: it has no
   * brackets for a call.
   */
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
                            : member.getKey().equals("graph6")
                                ? member.getValue().getAsString()
                                : Guard.add(member.getValue().getAsString())));
  }

  private void summarise(PrintWriter to) {
    to.println(
        "Solved "
            + Words.number((double) solved)
            + " of "
            + Words.count((double) (solved + failed), "item")
            + (Interruption.isRequested() ? " before the stop" : "")
            + (solved == 0
                ? "."
                : unproven == 0
                    ? ", all proven optimal."
                    : "; " + Words.number((double) unproven) + " not proven optimal."));
    tally.forEach(
        (value, count) -> to.println(amount.apply(value) + ": " + Words.number((double) count)));
    files.forEach(file -> to.println("Wrote " + file));
  }
}
