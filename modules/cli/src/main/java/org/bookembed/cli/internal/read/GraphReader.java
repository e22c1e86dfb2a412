package org.bookembed.cli.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bookembed.cli.internal.gephi.ProjectFile;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/**
 * Reads the input into a new Gephi project. A fault is one line that names file, place and cause.
 */
public final class GraphReader {
  private static final List<String> TABLES =
      List.of("csv", "tsv", "tab", "txt", "edges", "xlsx", "xls");

  private static final Map<String, Format> FORMATS =
      Map.of(
          "dot",
          DotReader::read,
          "gv",
          DotReader::read,
          "gml",
          GmlReader::read,
          "net",
          PajekReader::read,
          "paj",
          PajekReader::read);

  private final Consumer<String> warn;

  public GraphReader(Consumer<String> warn) {
    this.warn = warn;
  }

  public GraphModel read(Path graph, EdgeTable.Kind kind, @Nullable Path nodes) {
    Toolkit.projects().closeCurrentProject();
    reading(
        graph,
        source -> {
          if (source.format.equals("gephi")) {
            ProjectFile.open(source.file, warn);
            return;
          }
          Toolkit.projects().newProject();
          Toolkit.projects()
              .renameWorkspace(
                  Toolkit.projects().getCurrentWorkspace(), String.valueOf(graph.getFileName()));
          if (!TABLES.contains(source.format)) {
            FORMATS
                .getOrDefault(source.format, (file, model, to) -> GephiImport.run(file, to))
                .read(source, Toolkit.model(), warn);
            return;
          }
          List<CellGrid> sheets =
              SpreadsheetReader.read(
                  source,
                  kind == EdgeTable.Kind.EDGES ? EdgeTable::isHeader : row -> row.size() > 1);
          EdgeTable.read(sheets, kind, Toolkit.model(), warn);
          Optional<CellGrid> nodeSheet =
              sheets.stream()
                  .filter(sheet -> sheet.name.toLowerCase(Locale.ROOT).contains("node"))
                  .findFirst();
          if (nodes == null && sheets.size() > 1 && nodeSheet.isPresent()) {
            NodeTable.read(List.of(nodeSheet.get()), Toolkit.model(), warn);
          }
        });
    if (nodes != null) {
      reading(
          nodes,
          source ->
              NodeTable.read(
                  SpreadsheetReader.read(source, NodeTable::isHeader), Toolkit.model(), warn));
    }
    return Toolkit.model();
  }

  private void reading(Path file, Step step) {
    try {
      step.read(new InputFile(file, warn));
    } catch (IOException | UncheckedIOException | InputException e) {
      String cause = e instanceof InputException ? String.valueOf(e.getMessage()) : Words.cause(e);
      throw new InputException(
          "Cannot read " + file + ": " + cause + (cause.endsWith(".") ? "" : "."), e);
    }
  }

  private interface Format {
    void read(InputFile source, GraphModel model, Consumer<String> warn) throws IOException;
  }

  private interface Step {
    void read(InputFile source) throws IOException;
  }
}
