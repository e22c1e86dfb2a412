package org.bookembed.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Typing;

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
    boolean undirected = NodeXl.prepare(grids, dataset);
    CellGrid grid =
        grids.stream()
            .filter(g -> g.find(isHeader) >= 0)
            .findFirst()
            .or(() -> grids.stream().findFirst())
            .orElseThrow(() -> new InputException("the table is empty"));
    dataset.strictWeights = true;
    dataset.expectsWeights = true;
    dataset.semicolons = grid.semicolons;
    dataset.place = grid::place;
    if (actual == Kind.EDGES) {
      new EdgeTable(grid, dataset)
          .read(columns, List.of("edges", "edgelist", "el").contains(file.format));
    } else if (actual == Kind.ADJACENCY) {
      adjacency(withoutColons(grid), dataset);
    } else {
      MatrixTable.read(grid, dataset);
    }
    IntStream.range(0, undirected ? dataset.edges.size() : 0)
        .forEach(e -> dataset.setDirected(e, false));
    Spellings.warn(dataset);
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

  static List<CellGrid> grids(InputFile file, Predicate<List<String>> isHeader, Dataset dataset)
      throws IOException {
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
        .allMatch(row -> row.size() == 3 && Amounts.parse(row.get(2), false) != null)) {
      dataset.warnings.add(
          "Every row has three cells, and the third was read as a node. If it is a weight, give"
              + " --columns 1,2,3 instead of --table adjacency.");
    }
  }

  /** Reads lists of cells: a square of numbers as a matrix, and others as edges. */
  public static void readLists(List<List<String>> rows, Dataset dataset) {
    CellGrid grid = new CellGrid("");
    IntStream.range(0, rows.size()).forEach(i -> grid.add(rows.get(i), i + 1L));
    dataset.strictWeights = true;
    dataset.place = row -> "list " + row;
    if (grid.rows.isEmpty()) {
      throw new InputException("its lists are empty");
    }
    if (rows.stream()
        .allMatch(
            row ->
                row.size() == rows.size()
                    && row.stream()
                        .allMatch(cell -> cell.isEmpty() || Typing.isPlainNumber(cell)))) {
      dataset.warnings.add("The list of lists is a square of numbers, so it is read as a matrix.");
      MatrixTable.read(grid, dataset);
    } else {
      new EdgeTable(grid, dataset).read(List.of(), true);
    }
  }

  /**
   * Takes off the colon or arrow after each row's node, as in "1: 2 3". A colon that other names
   * have too is part of them.
   */
  private static CellGrid withoutColons(CellGrid grid) {
    Pattern sign = Pattern.compile("(.+?)\\h*(?::|->|→)(\\h*)([^:]*)");
    boolean inNames =
        grid.rows.stream()
            .anyMatch(
                row ->
                    row.stream().skip(1).anyMatch(cell -> cell.length() > 1 && cell.contains(":")));
    CellGrid plain = new CellGrid(grid.name);
    for (int i = 0; i < grid.rows.size(); i++) {
      List<String> row = new ArrayList<>(grid.rows.get(i));
      Matcher first = sign.matcher(row.get(0));
      if (row.size() > 1 && row.get(1).matches(":|->|→")) {
        row.remove(1);
      } else if (first.matches()
          && (!inNames || first.group(3).isEmpty() || !first.group(2).isEmpty())) {
        row.set(0, first.group(1));
        row.addAll(1, first.group(3).isEmpty() ? List.of() : List.of(first.group(3)));
      } else if (row.size() > 1) {
        return grid;
      }
      plain.add(row, grid.line(i));
    }
    return plain;
  }
}
