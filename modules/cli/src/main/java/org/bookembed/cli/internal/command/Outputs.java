package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Input;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.write.CsvWriter;
import org.bookembed.data.internal.write.DotWriter;
import org.bookembed.data.internal.write.GexfWriter;
import org.bookembed.data.internal.write.GraphMlWriter;
import org.bookembed.data.internal.write.NodeLinkWriter;
import org.bookembed.data.internal.write.SequenceFiles;
import org.bookembed.data.internal.write.XmlOut;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.output.PictureFiles;
import org.bookembed.picture.internal.output.WebPage;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files to write: their options, the checks before solving, and the writing. */
final class Outputs {
  private static final List<String> FORMATS =
      List.of(
          "gexf", "graphml", "csv", "json", "dot", "gv", "gephi", "svg", "pdf", "png", "tex",
          "html", "sol", "dbn", "db", "ct", "bpseq", "conllu");

  /** The format of the node table, which no extension can name. */
  private static final String NODES = ".nodes";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write .gexf, .graphml, .csv, .json, .dot, .gephi, .svg, .pdf, .png, .tex, .html, .sol,"
              + " .dbn, .ct, .bpseq or .conllu; - is standard output. Repeatable.",
      order = 20)
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "The format of -o -, as an extension.",
      order = 20)
  private @Nullable String streamFormat;

  @Option(
      names = "--output-nodes",
      paramLabel = "FILE",
      description = "Write the node table as CSV; -o FILE.csv holds the edges.",
      order = 21)
  private @Nullable Path nodeTable;

  @Mixin PictureOptions picture = new PictureOptions();

  /** What the figure has found out, for the summary. */
  final List<String> notes = new ArrayList<>();

  private static boolean isFigure(Target file) {
    return file.format.equals("html") || PictureFiles.FORMATS.contains(file.format);
  }

  boolean wants(String format) {
    return all().stream().anyMatch(target -> target.format.equals(format));
  }

  /** Returns where the summary goes: not into a file that is written to standard output. */
  PrintWriter summary(CommandLine line) {
    return all().stream().anyMatch(Target::isStream) ? line.getErr() : line.getOut();
  }

  /** Refuses what could not be written, before any time is spent. */
  void check(boolean oneTrack, List<Path> inputs) {

    if (files.contains(Path.of("-")) != (streamFormat != null)) {
      throw new InputException("-o - and --to FORMAT go together, as in -o - --to json.");
    }
    Set<Path> seen = new HashSet<>();
    for (Target file : all()) {
      String format = file.format;
      if (format.equals(NODES)
          && !file.isStream()
          && !Words.extension(file.toString()).equals("csv")) {
        throw new InputException("Cannot write " + file + ": the name must end in .csv.");
      }
      if (!FORMATS.contains(format) && !format.equals(NODES)) {
        throw new InputException(
            "Cannot write "
                + file
                + (file.isStream()
                    ? ": --to takes one of " + String.join(", ", FORMATS)
                    : ": the name must end in ." + String.join(", .", FORMATS))
                + ".");
      }
      if (format.equals("sol") && !oneTrack) {
        throw new InputException(
            "Cannot write " + file + ": a PACE solution needs \"tracks --tracks 1\".");
      }
      Path target = file.isStream() ? file.file : SafeFile.check(file.file);
      if (!seen.add(target)) {
        throw new InputException("Cannot write " + file + " twice.");
      }
      // These two hold all that was read; any other format would lose some of the input.
      if (!format.equals("gexf")
          && !format.equals("gephi")
          && !file.isStream()
          && inputs.stream().anyMatch(input -> SafeFile.isSame(input, target))) {
        throw new InputException(
            "Cannot write " + file + ": it is an input of this run. Choose another name.");
      }
    }
  }

  /** Refuses to replace an input of which something was left out. */
  void protect(List<Path> inputs) {
    all().stream()
        .filter(
            file ->
                !file.isStream()
                    && inputs.stream().anyMatch(input -> SafeFile.isSame(input, file.file)))
        .findFirst()
        .ifPresent(
            file -> {
              throw new InputException(
                  "Cannot write "
                      + file
                      + ": it is an input, and some of it was left out. Choose another name.");
            });
  }

  List<Target> all() {
    return Stream.concat(
            files.stream()
                .map(
                    file ->
                        new Target(
                            file,
                            Words.extension(
                                file.toString().equals("-")
                                    ? "." + streamFormat
                                    : file.toString()))),
            Stream.ofNullable(nodeTable).map(file -> new Target(file, NODES)))
        .collect(Collectors.toList());
  }

  /**
   * Writes every file, each whole or not at all, and returns them. The name is the graph's, and the
   * report is markup.
   */
  List<Path> write(
      Input input,
      Network result,
      Arrangement arrangement,
      String name,
      String verdict,
      Supplier<String> report,
      Consumer<String> warn) {
    Set<String> warnings = new LinkedHashSet<>();
    boolean figures = all().stream().anyMatch(file -> PictureFiles.FORMATS.contains(file.format));
    FigureSpec spec = FigureSpec.of(result);
    Optional<Book> book =
        figures || wants("html") || spec.has(FigureOption.TO_SCALE) || picture.compare != null
            ? Optional.of(BookSource.visible(result))
            : Optional.empty();
    book.ifPresent(
        shown -> {
          warnings.addAll(shown.aesthetics.warnings);
          Stream.of(
                  shown.aesthetics.comparison,
                  shown.hasRibbons()
                      ? "These figures are those of the single edges, not of the ribbons."
                      : "")
              .filter(note -> !note.isEmpty())
              .forEach(notes::add);
        });
    try {
      // The graph's files come first, so that a figure which cannot be drawn does not lose the
      // result.
      all().stream()
          .filter(file -> !isFigure(file))
          .forEach(
              file -> {
                if (file.format.equals("gephi")) {
                  file.into(
                      path -> SafeFile.replace(path, draft -> input.saveProject(result, draft)));
                } else {
                  file.write(out -> write(file.format, result, input.meta, out, warnings::add));
                }
              });
      SpecCheck.check(
          result,
          spec.with(
              FigureOption.REGION,
              picture.has(FigureOption.REGION) ? spec.text(FigureOption.REGION) : ""),
          FigureOption.REGION);
      Optional<PictureFiles> drawn =
          book.filter(any -> figures)
              .map(shown -> new PictureFiles(Picture.of(shown, arrangement, Medium.file())));
      for (Target file : all()) {
        if (file.format.equals("html")) {
          file.write(
              out ->
                  new WebPage(book.orElseThrow(), arrangement, Medium.file())
                      .write(name, verdict, report.get(), out));
        } else if (isFigure(file)) {
          warnings.addAll(drawn.orElseThrow().warnings(file.format));
          file.write(out -> drawn.orElseThrow().write(file.format, out));
        }
      }
    } finally {
      warnings.forEach(warn);
    }
    return all().stream()
        .filter(target -> !target.isStream())
        .map(target -> target.file)
        .collect(Collectors.toList());
  }

  private static void write(
      String format,
      Network result,
      Map<String, String> meta,
      OutputStream out,
      Consumer<String> warn)
      throws IOException {
    switch (format) {
      case "gexf":
        XmlOut.write(out, warn, xml -> new GexfWriter(result, meta, xml).write());
        break;
      case "graphml":
        XmlOut.write(out, warn, xml -> new GraphMlWriter(result, meta, xml).write());
        break;
      case "csv":
        CsvWriter.edges(result, out);
        break;
      case "json":
        NodeLinkWriter.write(result, meta, out);
        break;
      case "dot":
      case "gv":
        DotWriter.write(result, out);
        break;
      case NODES:
        CsvWriter.nodes(result, out);
        break;
      case "sol":
        int[] position = BookColumns.POSITION.read(result, 0);
        int[] track = BookColumns.TRACK.read(result, 0);
        for (int v : Indices.sorted(position.length, u -> position[u])) {
          if (track[v] > 0) {
            out.write((result.nodes.id(v) + "\n").getBytes(StandardCharsets.UTF_8));
          }
        }
        break;
      default:
        try {
          out.write(SequenceFiles.text(format, result, warn).getBytes(StandardCharsets.UTF_8));
        } catch (InputException refusal) {
          throw new IOException(refusal);
        }
    }
  }
}
