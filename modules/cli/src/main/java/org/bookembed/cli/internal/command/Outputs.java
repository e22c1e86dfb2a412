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
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.ProjectFile;
import org.bookembed.cli.internal.gephi.Toolkit;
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
import org.bookembed.picture.internal.draw.Arrangement;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.export.PictureFiles;
import org.bookembed.picture.internal.export.WebPage;
import org.bookembed.picture.internal.source.Books;
import org.bookembed.picture.internal.source.Look;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files to write: their options, the checks before solving, and the writing. */
final class Outputs {
  private static final List<String> FORMATS =
      List.of(
          "gexf", "graphml", "csv", "json", "dot", "gv", "gephi", "svg", "pdf", "png", "html",
          "sol", "dbn", "db", "ct", "bpseq", "conllu");

  /** The format of the node table, which no extension can name. */
  private static final String NODES = ".nodes";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write .gexf, .graphml, .csv, .json, .dot, .gephi, .svg, .pdf, .png, .html, .sol, .dbn,"
              + " .ct, .bpseq or .conllu; - is standard output. Repeatable.",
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

  boolean wantsReport() {
    return all().stream().anyMatch(target -> target.format.equals("html"));
  }

  /** Returns where the summary goes: not into a file that is written to standard output. */
  PrintWriter summary(CommandLine line) {
    return all().stream().anyMatch(Target::isStream) ? line.getErr() : line.getOut();
  }

  /** Refuses what could not be written, before any time is spent. */
  void check(boolean oneTrack, List<Path> inputs) {
    if (picture.onlyPage < 0) {
      throw new InputException("--only-page must be 1 or more, not " + picture.onlyPage + ".");
    }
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

  /** Writes every file, each whole or not at all, and returns them. The report is markup. */
  List<Path> write(
      Network result,
      Arrangement arrangement,
      String verdict,
      Supplier<String> report,
      Consumer<String> warn) {
    Set<String> warnings = new LinkedHashSet<>();
    boolean pictures =
        all().stream()
            .map(file -> file.format)
            .anyMatch(format -> format.equals("html") || PictureFiles.FORMATS.contains(format));
    Optional<Book> book =
        pictures || Look.of(result).isOn(Look.Option.TO_SCALE)
            ? Optional.of(Books.visible(result))
            : Optional.empty();
    book.ifPresent(shown -> warnings.addAll(shown.dress.warnings));
    if (pictures
        && picture.onlyPage > 0
        && !book.orElseThrow().pages().contains(picture.onlyPage)) {
      warnings.add("There is no page " + picture.onlyPage + ", so the picture has no edges.");
    }
    try {
      for (Target file : all()) {
        String format = file.format;
        if (format.equals("gephi")) {
          file.into(path -> SafeFile.replace(path, ProjectFile::save));
        } else if (format.equals("html")) {
          file.write(
              out ->
                  WebPage.write(
                      book.orElseThrow(),
                      arrangement,
                      picture.style(),
                      verdict,
                      report.get(),
                      out));
        } else if (PictureFiles.FORMATS.contains(format)) {
          Picture drawn = Picture.forSheet(book.orElseThrow(), arrangement, picture.style());
          drawn.lackingFonts().filter(any -> !format.equals("svg")).ifPresent(warnings::add);
          file.write(out -> PictureFiles.write(format, drawn.scene, drawn.scene.sheet(), out));
        } else {
          file.write(out -> write(format, result, out, warnings::add));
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

  private static void write(String format, Network result, OutputStream out, Consumer<String> warn)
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
            out,
            warn,
            xml -> new GraphMlWriter(Toolkit.gate().readForFile(), Toolkit.meta(), xml).write());
        break;
      case "csv":
        CsvWriter.edges(Toolkit.gate().readForFile(), out);
        break;
      case "json":
        NodeLinkWriter.write(Toolkit.gate().readForFile(), Toolkit.meta(), out);
        break;
      case "dot":
      case "gv":
        DotWriter.write(Toolkit.gate().readForFile(), out);
        break;
      case NODES:
        CsvWriter.nodes(Toolkit.gate().readForFile(), out);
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
