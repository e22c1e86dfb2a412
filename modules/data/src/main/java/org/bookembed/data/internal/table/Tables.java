package org.bookembed.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Weights;

/** Reads edges, nodes and matrices from delimited text and from Excel files. */
public final class Tables {
  /** What the rows of a table are. */
  public enum Kind {
    EDGES,
    ADJACENCY,
    MATRIX
  }

  public static final List<String> FORMATS =
      List.of("csv", "tsv", "tab", "txt", "edges", "edgelist", "el", "adjlist", "xlsx", "xls");

  private Tables() {}

  /** Reads a graph, and its workbook's sheet of nodes if that is wanted. */
  public static void readGraph(
      InputFile file, Kind kind, List<String> columns, boolean withNodes, Dataset dataset)
      throws IOException {
    Kind actual = file.format.equals("adjlist") ? Kind.ADJACENCY : kind;
    Predicate<List<String>> isHeader =
        actual == Kind.EDGES ? EdgeTable.header(columns) : row -> row.size() > 1;
    List<CellGrid> grids = grids(file, isHeader, dataset);
    CellGrid grid =
        grids.stream()
            .filter(g -> g.find(isHeader) >= 0)
            .findFirst()
            .or(() -> grids.stream().findFirst())
            .orElseThrow(() -> new InputException("the table is empty"));
    dataset.strictWeights = true;
    dataset.place = grid::place;
    if (actual == Kind.EDGES) {
      new EdgeTable(grid, dataset)
          .read(columns, List.of("edges", "edgelist", "el").contains(file.format));
    } else if (actual == Kind.ADJACENCY) {
      adjacency(grid, dataset);
    } else {
      MatrixTable.read(grid, dataset);
    }
    grids.remove(grid);
    grids.stream()
        .filter(g -> withNodes && g.name.matches("(?i).*(node|vertex|vertices).*"))
        .findFirst()
        .ifPresent(
            nodes -> {
              NodeTable.read(List.of(nodes), dataset);
              grids.remove(nodes);
            });
    grids.stream()
        .filter(g -> g.rows.size() > 1)
        .forEach(
            g -> dataset.leaveOut(g.name, "only one sheet of edges and one of nodes are read"));
  }

  /** Returns whether a line of text is the usual header of a table of edges. */
  public static boolean isHeader(String line) {
    return line.matches("[^<{=]*")
        && EdgeTable.header(List.of()).test(List.of(line.replace("\"", "").split("[,;\t|]")));
  }

  public static void readNodes(InputFile file, Dataset dataset) throws IOException {
    NodeTable.read(grids(file, NodeTable::isHeader, dataset), dataset);
  }

  private static List<CellGrid> grids(
      InputFile file, Predicate<List<String>> isHeader, Dataset dataset) throws IOException {
    List<CellGrid> grids =
        file.isWorkbook() || file.format.equals("xlsx")
            ? Workbooks.read(file)
            : List.of(new DelimitedText(file).read(isHeader));
    for (CellGrid grid : grids) {
      dataset.warnings.addAll(grid.warnings);
      grid.unknown.forEach(
          cell ->
              dataset.leaveOut(
                  cell,
                  "a formula has no stored result (save the workbook once in a spreadsheet)"));
    }
    return grids.stream()
        .filter(grid -> !grid.rows.isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void adjacency(CellGrid grid, Dataset dataset) {
    Ends ends =
        new Ends(
            grid,
            dataset,
            grid.rows.stream().map(row -> row.get(0)),
            grid.rows.stream().flatMap(row -> row.stream().skip(1)));
    for (int row = 0; row < grid.rows.size(); row++) {
      int source = ends.source(row, 0);
      for (int column = 1; column < grid.rows.get(row).size(); column++) {
        if (ends.has(row, column)) {
          dataset.edge(source, ends.target(row, column), true, grid.line(row));
        }
      }
    }
    if (grid.rows.stream()
        .allMatch(row -> row.size() == 3 && Weights.parse(row.get(2), false) != null)) {
      dataset.warnings.add(
          "Every row has three cells, and the third was read as a node. If it is a weight, give"
              + " --columns 1,2,3 instead of --table adjacency.");
    }
  }
}
