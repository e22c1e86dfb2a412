package org.bookembed.cli.internal.command;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.ProjectFile;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.write.CsvWriter;
import org.bookembed.data.internal.write.GexfWriter;
import org.bookembed.data.internal.write.GraphMlWriter;
import org.bookembed.data.internal.write.SequenceFiles;
import org.bookembed.data.internal.write.XmlOut;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Scene;
import org.bookembed.picture.internal.draw.Style;
import org.bookembed.picture.internal.export.PictureFiles;
import org.bookembed.picture.internal.export.WebPage;
import org.bookembed.picture.internal.source.Books;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files to write: their options, the checks before solving, and the writing. */
final class Outputs {
  private static final List<String> FORMATS =
      List.of(
          "gexf", "graphml", "csv", "gephi", "svg", "pdf", "png", "html", "sol", "dbn", "db", "ct",
          "bpseq", "conllu");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write .gexf, .graphml, .csv, .gephi, .svg, .pdf, .png, .html, .sol, .dbn, .ct, .bpseq or"
              + " .conllu. Repeatable.",
      order = 20)
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--output-nodes",
      paramLabel = "FILE",
      description = "Write the node table as CSV; -o FILE.csv holds the edges.",
      order = 21)
  private @Nullable Path nodeTable;

  @Option(names = "--panels", description = "Pictures: one small panel per page.", order = 22)
  private boolean panels;

  @Option(
      names = "--only-page",
      paramLabel = "N",
      description = "Pictures: show this page alone.",
      order = 23)
  private int onlyPage;

  @Option(names = "--hide-deleted", description = "Pictures: leave deleted edges out.", order = 24)
  private boolean hideDeleted;

  @Option(names = "--edge-labels", description = "Pictures: label the edges too.", order = 25)
  private boolean edgeLabels;

  boolean wantsReport() {
    return files.stream().anyMatch(file -> Words.extension(file.toString()).equals("html"));
  }

  /** Refuses what could not be written, before any time is spent. */
  void check(Settings settings, List<Path> inputs) {
    if (onlyPage < 0) {
      throw new InputException("--only-page must be 1 or more, not " + onlyPage + ".");
    }
    Set<Path> seen = new HashSet<>();
    for (Path file : all()) {
      String format = Words.extension(file.toString());
      if (!FORMATS.contains(format) || (file.equals(nodeTable) && !format.equals("csv"))) {
        throw new InputException(
            "Cannot write "
                + file
                + ": the name must end in ."
                + (file.equals(nodeTable) ? "csv" : String.join(", .", FORMATS))
                + ".");
      }
      if (format.equals("sol")
          && (settings.goal() != Goal.TRACKS || settings.number(Setting.TRACKS) != 1)) {
        throw new InputException(
            "Cannot write " + file + ": a PACE solution needs \"tracks --tracks 1\".");
      }
      Path target = SafeFile.check(file);
      if (!seen.add(target)) {
        throw new InputException("Cannot write " + file + " twice.");
      }
      // These two hold all that was read; any other format would lose some of the input.
      if (!format.equals("gexf")
          && !format.equals("gephi")
          && inputs.stream().anyMatch(input -> SafeFile.isSame(input, target))) {
        throw new InputException(
            "Cannot write " + file + ": it is an input of this run. Choose another name.");
      }
    }
  }

  /** Refuses to replace an input of which something was left out. */
  void protect(List<Path> inputs) {
    all().stream()
        .filter(file -> inputs.stream().anyMatch(input -> SafeFile.isSame(input, file)))
        .findFirst()
        .ifPresent(
            file -> {
              throw new InputException(
                  "Cannot write "
                      + file
                      + ": it is an input, and some of it was left out. Choose another name.");
            });
  }

  List<Path> all() {
    return Stream.concat(files.stream(), Stream.ofNullable(nodeTable)).collect(Collectors.toList());
  }

  /** Writes every file, each whole or not at all, and returns them. */
  List<Path> write(Outcome outcome, boolean pageColors, Consumer<String> warn) {
    boolean pictures =
        all().stream()
            .map(file -> Words.extension(file.toString()))
            .anyMatch(format -> format.equals("html") || PictureFiles.FORMATS.contains(format));
    if (pictures && onlyPage > outcome.solution.pageCount()) {
      warn.accept("There is no page " + onlyPage + ", so the picture has no edges.");
    }
    for (Path file : all()) {
      String format = Words.extension(file.toString());
      if (format.equals("gephi")) {
        SafeFile.replace(file, ProjectFile::save);
      } else {
        SafeFile.write(
            file,
            out ->
                write(file.equals(nodeTable) ? "nodes" : format, out, outcome, pageColors, warn));
      }
    }
    return all();
  }

  private void write(
      String format, OutputStream out, Outcome outcome, boolean pageColors, Consumer<String> warn)
      throws IOException {

    switch (format) {
      case "gexf":
        XmlOut.write(
            out,
            warn,
            xml -> new GexfWriter(Toolkit.gate().readForFile(), Toolkit.meta(), xml).write());
        break;
      case "graphml":
        XmlOut.write(
            out, warn, xml -> new GraphMlWriter(Toolkit.gate().readForFile(), xml).write());
        break;
      case "csv":
        CsvWriter.edges(Toolkit.gate().readForFile(), out);
        break;
      case "nodes":
        CsvWriter.nodes(Toolkit.gate().readForFile(), out);
        break;
      case "svg":
      case "pdf":
      case "png":
        Scene scene =
            Picture.forSheet(
                    Books.visible(outcome.result),
                    outcome.question.settings.arrangement(),
                    style(outcome, pageColors))
                .scene;
        PictureFiles.write(format, scene, scene.sheet(), out);
        break;
      case "html":
        WebPage.write(
            Books.visible(outcome.result),
            outcome.question.settings.arrangement(),
            style(outcome, pageColors),
            outcome.verdict(),
            Report.forWebPage(outcome),
            out);
        break;
      case "sol":
        Solution solution = outcome.solution;
        for (int v : Indices.sorted(outcome.question.nodes.length, solution::position)) {
          if (solution.track(v) > 0) {
            out.write(
                (outcome.result.nodes.id(outcome.question.nodes[v]) + "\n")
                    .getBytes(StandardCharsets.UTF_8));
          }
        }
        break;
      default:
        out.write(sequences(format, outcome.result, warn).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String sequences(String format, Network network, Consumer<String> warn)
      throws IOException {
    Set<String> warnings = new LinkedHashSet<>();
    try {
      return SequenceFiles.text(format, network, warnings::add);
    } catch (InputException refusal) {
      throw new IOException(refusal);
    } finally {
      warnings.forEach(warn);
    }
  }

  private Style style(Outcome outcome, boolean pageColors) {
    Style style = new Style();
    style.panels = panels;
    style.pages = onlyPage > 0 ? Set.of(onlyPage) : Set.of();
    style.showDeleted = !hideDeleted;
    style.edgeLabels = edgeLabels;
    IntFunction<Color> own = e -> outcome.result.edges.color(outcome.question.edges[e]);
    style.edgeColor =
        pageColors ? null : e -> own.apply(e).getAlpha() == 0 ? Color.GRAY : own.apply(e);
    return style;
  }
}
