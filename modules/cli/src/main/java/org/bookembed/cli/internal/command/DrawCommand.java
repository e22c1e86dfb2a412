package org.bookembed.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bookembed.cli.internal.gephi.Input;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.ColumnCheck;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.edit.LastRun;
import org.bookembed.graph.internal.run.Comparison;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.source.PageColors;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * {@code bookembed draw}: solves nothing, but recounts the book that a file holds and writes it.
 */
@Command(
    name = "draw",
    modelTransformer = PictureOptions.Flags.class,
    description =
        "Recounts and draws the book in the columns book_position, book_page and book_track,"
            + " whoever made it.")
public final class DrawCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--order",
      paramLabel = "COLUMN",
      description =
          "The column that the axis shows (default: the run's, or one that fits the order).",
      order = 12)
  private @Nullable String order;

  @Option(
      names = "--read-as",
      paramLabel = "HOW",
      description = "How that column is read.",
      order = 13)
  private @Nullable String readAs;

  @Option(
      names = "--json",
      description = "Print one JSON object instead of the summary.",
      order = 34)
  private boolean json;

  @Mixin private Outputs outputs = new Outputs();

  @Override
  public Integer call() {
    PrintWriter out = outputs.summary(Objects.requireNonNull(spec).commandLine());
    PrintWriter err = spec.commandLine().getErr();
    Consumer<String> warn = warning -> err.println("warning: " + warning);
    outputs.picture.take(spec.commandLine().getParseResult());
    boolean ofLayers = Settings.isForLayers(String.valueOf(outputs.picture.shape));
    Settings settings =
        new Settings()
            .set(Setting.SHAPE, ofLayers ? null : outputs.picture.shape(false))
            .set(Setting.READ_AS, readAs);
    settings.check();
    outputs.check(true);
    input.files(outputs, List.of()).check(warn);
    input.needsWeights = outputs.picture.has(FigureOption.BUNDLE);
    UnaryOperator<Network> comparison = input.comparison(outputs.picture.compare, warn);
    Input loaded = input.read(outputs, warn);
    ColumnCheck audit = new ColumnCheck(loaded.network);
    audit.warnings.forEach(warn);
    Network network = comparison.apply(outputs.picture.addTo(DrawingColumns.write(audit.drawing)));
    if (order != null) {
      NodeColumn.named(network, order);
      network = RunRecord.withAxis(network, order, settings.reading());
    }
    Drawing stored =
        audit.drawing.on(
            PageColors.of(
                loaded.network,
                network,
                outputs.picture.keepColors || !audit.drawing.kind.hasPages()
                    ? PageColors.Mode.RENEW
                    : PageColors.Mode.PAINT));
    outputs.check(stored.kind.hasPages() && stored.lineLengths().length == 2);
    if (outputs.picture.shape != null && ofLayers == stored.kind.hasPages()) {
      throw new InputException(
          ofLayers
              ? "--shape " + outputs.picture.shape + " is for layers, and no node has a book_layer."
              : "The file holds layers, whose shapes are lines, boxes, ribbons and storylines.");
    }
    Arrangement arrangement = arrangement(stored, settings);
    Network result =
        Comparison.solved(Places.arrange(stored, arrangement), new LastRun(stored).settings);

    // A project's claim speaks of its columns as they were read.
    String verdict = new Verdict(stored.on(loaded.network)).asShown(Optional.empty());
    List<Path> written =
        outputs.write(
            loaded, result, arrangement, InputOptions.name(input.graph), verdict, () -> "", warn);
    outputs.failIfAnyFailed(written);
    outputs.notes.forEach((json ? err : out)::println);
    if (json) {
      out.println(Summary.json(stored));
    } else {
      out.println(verdict);
      written.forEach(file -> out.println("Wrote " + file));
    }
    return 0;
  }

  /** Unless another is asked for, a book keeps the shape that it has. */
  private Arrangement arrangement(Drawing stored, Settings settings) {
    boolean oneLine = stored.kind.isOnOneLine();
    if (oneLine
        ? outputs.picture.shape(false) != null
        : outputs.picture.has(FigureOption.VERTICAL)) {
      return oneLine ? settings.arrangement() : Arrangement.of(stored.kind, true);
    }
    return Places.found(stored)
        .map(found -> found.arrangement)
        .orElse(Arrangement.of(stored.kind, stored.kind == Kind.BOOK));
  }
}
