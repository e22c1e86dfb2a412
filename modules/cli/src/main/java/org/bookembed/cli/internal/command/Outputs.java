package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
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
import org.bookembed.data.internal.write.GexfWriter;
import org.bookembed.data.internal.write.GraphMlWriter;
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
import picocli.CommandLine.Mixin;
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

  @Mixin PictureOptions picture = new PictureOptions();

  boolean wantsReport() {
    return files.stream().anyMatch(file -> Words.extension(file.toString()).equals("html"));
  }

  /** Refuses what could not be written, before any time is spent. */
  void check(boolean oneTrack, List<Path> inputs) {
    if (picture.onlyPage < 0) {
      throw new InputException("--only-page must be 1 or more, not " + picture.onlyPage + ".");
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
      if (format.equals("sol") && !oneTrack) {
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
            .map(file -> Words.extension(file.toString()))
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
      for (Path file : all()) {
        String format = file.equals(nodeTable) ? "nodes" : Words.extension(file.toString());
        if (format.equals("gephi")) {
          SafeFile.replace(file, ProjectFile::save);
        } else if (format.equals("html")) {
          SafeFile.write(
              file,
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
          SafeFile.write(
              file, out -> PictureFiles.write(format, drawn.scene, drawn.scene.sheet(), out));
        } else {
          SafeFile.write(file, out -> write(format, result, out, warnings::add));
        }
      }
    } finally {
      warnings.forEach(warn);
    }
    return all();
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
            out, warn, xml -> new GraphMlWriter(Toolkit.gate().readForFile(), xml).write());
        break;
      case "csv":
        CsvWriter.edges(Toolkit.gate().readForFile(), out);
        break;
      case "nodes":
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
