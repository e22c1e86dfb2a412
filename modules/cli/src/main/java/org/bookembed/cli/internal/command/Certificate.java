package org.bookembed.cli.internal.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.DeletionPrices;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Options;
import org.bookembed.solver.PageFormula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --certificate}: a folder that shows a number of pages, queues or deletions to
 * be least, to someone who trusts none of our code.
 */
final class Certificate {
  private static final String README = "README.txt";
  private static final String WITNESS = "witness.csv";
  private static final String ENOUGH = "enough.cnf";
  private static final String FEWER = "fewer.cnf";
  private static final String PROOF = "fewer.drat";
  private static final List<String> FILES =
      List.of(
          "drawing.csv",
          README,
          WITNESS,
          ENOUGH,
          FEWER,
          PROOF,
          PriceText.PRICES,
          PriceText.CHECKER);

  @Option(
      names = "--certificate",
      paramLabel = "FOLDER",
      description =
          "Write the drawing, and a proof for others to check that it cannot be bettered. The proof"
              + " gets the time limit once more.",
      order = 5)
  private @Nullable Path folder;

  private Path file(String name) {
    return Objects.requireNonNull(folder).resolve(name);
  }

  /**
   * Returns the files that it may write or remove. Refuses what a certificate cannot state, and a
   * folder in which such a file is the user's own.
   */
  List<Target> targets(Settings settings, boolean each) {
    if (folder == null) {
      return List.of();
    }
    if (each || settings.number(Setting.MAX_CROSSINGS) > 0) {
      throw new InputException(
          "--certificate does not go with "
              + (each
                  ? "--each; take one graph with --pick."
                  : "--max-crossings: it is for pages without crossings."));
    }
    if (settings.goal() == Goal.DELETE && settings.moves() != Moves.NONE) {
      throw new InputException(
          "--certificate for deletions does not go with --move: it is for a fixed order.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "Cannot make the folder "
              + folder
              + (Files.exists(folder) ? ": a file has that name." : ": " + Words.cause(e) + "."),
          e);
    }
    String readme = start(file(README));
    for (String name : FILES) {
      boolean ours =
          CertificateText.isOurs(readme)
              && (name.equals(README) || readme.contains(name))
              && (!name.endsWith(".csv") || CertificateText.isOurTable(start(file(name))))
              && (!name.equals(PriceText.CHECKER)
                  || start(file(name))
                      .startsWith(PriceText.checker().lines().findFirst().orElseThrow()));
      if (Files.exists(file(name), LinkOption.NOFOLLOW_LINKS) && !ours) {
        throw new InputException(
            "Cannot write a certificate into "
                + folder
                + ": its "
                + name
                + " is not from an earlier certificate. Choose another folder.");
      }
    }
    return FILES.stream().map(name -> new Target(file(name), "")).collect(Collectors.toList());
  }

  /** Returns the beginning of a file, or nothing if it cannot be read. */
  private static String start(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(1 << 14), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Writes the folder, if one was asked for, and returns whether it has a proof. */
  Optional<Boolean> write(Outcome outcome, Consumer<String> note, Consumer<String> warn) {
    if (folder == null) {
      return Optional.empty();
    }
    Question question = new Question(outcome.asked, outcome.settings);
    CertificateText text = new CertificateText(outcome, question);
    try {
      // An earlier proof must not stand beside a new drawing.
      for (String name : FILES) {
        Files.deleteIfExists(file(name));
      }
    } catch (IOException e) {
      throw new InputException("Cannot write into " + folder + ": " + Words.cause(e) + ".", e);
    }
    if (outcome.settings.goal() == Goal.DELETE) {
      return Optional.of(writePrices(outcome, question, text, note, warn));
    }
    save(README, out -> out.write(text.withoutProof("The proof was not finished.")));
    save("drawing.csv", out -> text.edges(question.edges, out));
    String readme;
    try {
      readme = prove(outcome, question, text);
      note.accept("The certificate is in " + folder + ".");
    } catch (IllegalArgumentException | CancellationException reason) {
      warn.accept(
          "No certificate: " + reason.getMessage() + " " + folder + " has the drawing alone.");
      save(README, out -> out.write(text.withoutProof(String.valueOf(reason.getMessage()))));
      return Optional.of(false);
    }
    save(README, out -> out.write(readme));
    return Optional.of(true);
  }

  /** Returns whether the prices prove the drawing to be the best. */
  private boolean writePrices(
      Outcome outcome,
      Question question,
      CertificateText text,
      Consumer<String> note,
      Consumer<String> warn) {
    PriceText prices =
        new PriceText(
            outcome,
            question,
            DeletionPrices.of(question.problem, outcome.answer.claim.value, options(outcome)));
    save(README, out -> out.write(prices.readme()));
    save("drawing.csv", out -> text.edges(question.edges, out));
    save(PriceText.PRICES, prices::table);
    save(PriceText.CHECKER, out -> out.write(PriceText.checker()));
    note.accept("The certificate is in " + folder + ".");
    if (!prices.proveOptimum()) {
      warn.accept(prices.shortfall());
    }
    return prices.proveOptimum();
  }

  private static Options options(Outcome outcome) {
    return outcome
        .settings
        .options()
        .withMonitor(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return Interruption.isRequested();
              }
            });
  }

  /** Writes the proof and returns the README, or throws with the reason that there is none. */
  private String prove(Outcome outcome, Question question, CertificateText text) {
    int value = (int) outcome.answer.claim.value;
    int[] witness = value <= 1 ? Arrays.copyOf(question.edges, value) : outcome.answer.witness;
    if (!question.problem.rules().isEmpty()) {
      throw new CancellationException(
          "It cannot state rules (" + Words.and(question.rules.phrases) + ").");
    }
    if (witness.length == value) {
      save(WITNESS, out -> text.edges(witness, out));
      return text.withWitness();
    }
    int[] number = Indices.numbering(question.edges, question.network.edges.size);
    int[] leading = Arrays.stream(witness).map(e -> number[e]).toArray();
    IntFunction<PageFormula> formula =
        pages ->
            outcome.settings.kind() == Kind.QUEUES
                ? PageFormula.queues(question.problem, pages, leading)
                : PageFormula.stacks(question.problem, pages, leading);
    PageFormula enough = formula.apply(value);
    PageFormula fewer = formula.apply(value - 1);
    Options options = options(outcome);
    save(
        PROOF,
        out -> {
          if (fewer
              .solve(options, out)
              .orElseThrow(
                  () ->
                      new CancellationException(
                          "No proof was found in time; a larger --time-limit may find one."))) {
            throw new CancellationException(
                "There is a drawing with less than "
                    + outcome.amount(value)
                    + "; a larger --time-limit may find it.");
          }
        });
    save(FEWER, fewer::write);
    save(ENOUGH, enough::write);
    return text.withProof(enough.description());
  }

  /** Writes a text. */
  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private void save(String name, Content content) {
    SafeFile.write(
        file(name),
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }
}
