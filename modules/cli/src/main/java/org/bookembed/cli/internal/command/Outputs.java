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

  private final Set<String> failures = new LinkedHashSet<>();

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

  /** Refuses a name that stands for no format, or for one that cannot hold the result. */
  void check(boolean oneTrack) {

    if (files.contains(Path.of("-")) != (streamFormat != null)) {
      throw new InputException("-o - and --to FORMAT go together, as in -o - --to json.");
    }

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
    }
  }

  /** Takes a step of writing. If it fails, the others still take theirs. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      failures.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Throws {@link InputException} with all that could not be written, and what was. */
  void failIfAnyFailed(List<Path> written) {
    if (!failures.isEmpty()) {
      throw new InputException(
          String.join(" ", failures)
              + (written.isEmpty()
                  ? ""
                  : " Wrote "
                      + Words.and(written.stream().map(Path::toString).collect(Collectors.toList()))
                      + "."));
    }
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
   * Writes every file that can be written, each whole or not at all, and returns those. The name is
   * the graph's, and the report is markup.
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
    List<Target> targets = all();
    Set<Target> done = new HashSet<>();
    // The graph's files come first, so that not even a lack of memory in a figure loses the result.
    for (Target file : targets) {
      if (!isFigure(file)) {
        attempt(() -> save(file, input, result, warnings::add)).ifPresent(done::add);
      }
    }
    try {
      Optional<Book> fitting = attempt(() -> withRegion(result, spec)).flatMap(any -> book);
      Optional<PictureFiles> drawn =
          fitting
              .filter(any -> figures)
              .flatMap(
                  shown ->
                      attempt(
                          () -> new PictureFiles(Picture.of(shown, arrangement, Medium.file()))));
      for (Target file : targets) {
        Optional<SafeFile.Content> content =
            file.format.equals("html")
                ? fitting.map(
                    shown ->
                        out ->
                            new WebPage(shown, arrangement, Medium.file())
                                .write(name, verdict, report.get(), out))
                : drawn
                    .filter(any -> isFigure(file))
                    .map(
                        pictures ->
                            out -> {
                              warnings.addAll(pictures.warnings(file.format));
                              pictures.write(file.format, out);
                            });
        content.flatMap(bytes -> attempt(() -> file.write(bytes))).ifPresent(done::add);
      }
    } finally {
      warnings.forEach(warn);
    }
    return targets.stream()
        .filter(target -> !target.isStream() && done.contains(target))
        .map(target -> target.file)
        .collect(Collectors.toList());
  }

  /** Returns the network, or throws if the region that was asked for holds none of it. */
  private Network withRegion(Network result, FigureSpec spec) {
    if (picture.has(FigureOption.REGION)) {
      SpecCheck.check(result, spec, FigureOption.REGION);
    }
    return result;
  }

  private static Target save(Target file, Input input, Network result, Consumer<String> warn) {
    return file.format.equals("gephi")
        ? file.into(path -> SafeFile.replace(path, draft -> input.saveProject(result, draft)))
        : file.write(out -> write(file.format, result, input.meta, out, warn));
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
