package org.bookembed.data.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.model.Dataset;

/**
 * What NodeXL's workbooks say beyond their tables: skipped rows, repeated vertices, and whether
 * edges are directed.
 */
final class NodeXl {
  private static final Pattern SKIP = Pattern.compile("(?i)skip( \\(0\\))?|0");

  private NodeXl() {}

  /**
   * Takes out of a NodeXL workbook's sheets what NodeXL does not read, and returns whether its
   * graph is undirected.
   */
  static boolean prepare(List<CellGrid> grids, Dataset dataset) {
    Predicate<List<String>> ofEdges =
        row -> CellGrid.columns(row, List.of("vertex1", "vertex2")).count() == 2;
    Optional<CellGrid> edges = grids.stream().filter(grid -> grid.find(ofEdges) >= 0).findFirst();
    if (edges.isEmpty()) {
      return false;
    }
    Set<String> skipped = new HashSet<>();
    Set<String> seen = new HashSet<>();
    Predicate<List<String>> ofVertices = row -> CellGrid.column(row, List.of("vertex")) >= 0;
    grids.replaceAll(
        grid ->
            grid.equals(edges.get())
                    || !grid.name.equalsIgnoreCase("vertices")
                    || grid.find(ofVertices) < 0
                ? grid
                : without(
                    grid,
                    grid.find(ofVertices),
                    dataset,
                    cell -> {
                      String vertex = cell.apply("vertex");
                      if (!seen.add(vertex)) {
                        return "NodeXL reads only the first row of a vertex";
                      }
                      return SKIP.matcher(cell.apply("visibility")).matches() && skipped.add(vertex)
                          ? "its Visibility is Skip"
                          : "";
                    }));
    grids.set(
        grids.indexOf(edges.get()),
        without(
            edges.get(),
            edges.get().find(ofEdges),
            dataset,
            cell ->
                SKIP.matcher(cell.apply("visibility")).matches()
                    ? "its Visibility is Skip"
                    : skipped.contains(cell.apply("vertex1"))
                            || skipped.contains(cell.apply("vertex2"))
                        ? "the Visibility of an end is Skip"
                        : ""));
    return grids.stream()
        .flatMap(grid -> grid.rows.stream().limit(CellGrid.HEADER_ROWS))
        .anyMatch(
            row ->
                IntStream.range(1, row.size())
                    .anyMatch(
                        c ->
                            row.get(c).equalsIgnoreCase("undirected")
                                && row.get(c - 1).matches("(?i)graph (directedness|type)")));
  }

  /**
   * The function gets a row's cells by their titles, and gives the reason to leave it out, or
   * nothing.
   */
  private static CellGrid without(
      CellGrid grid, int header, Dataset dataset, Function<UnaryOperator<String>, String> reason) {
    CellGrid kept = new CellGrid(grid.name);
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < grid.rows.size(); i++) {
      int row = i;
      String why =
          row <= header
              ? ""
              : reason.apply(
                  title ->
                      Objects.toString(
                          grid.cell(
                              row,
                              columns.computeIfAbsent(
                                  title,
                                  any -> CellGrid.column(grid.rows.get(header), List.of(title)))),
                          ""));
      if (why.isEmpty()) {
        List<String> cells = new ArrayList<>(grid.rows.get(row));
        cells.addAll(Collections.nCopies(grid.width(row) - cells.size(), ""));
        kept.add(cells, grid.line(row));
      } else {
        dataset.leaveOut(grid.place(grid.line(row)), why);
      }
    }
    return kept.rows.size() == grid.rows.size() ? grid : kept;
  }
}
