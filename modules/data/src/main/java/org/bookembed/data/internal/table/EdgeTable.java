package org.bookembed.data.internal.table;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each edge. It guesses only where all ends are numbers. */
public final class EdgeTable {

  private static final Pattern DIRECTION = Pattern.compile("(?i)(un)?directed|mutual");

  private final CellGrid grid;
  private final Dataset dataset;
  private final String comments;

  EdgeTable(CellGrid grid, Dataset dataset) {
    this.grid = grid;
    this.dataset = dataset;
    comments = String.join("\n", grid.comments).toLowerCase(Locale.ROOT);
  }

  /** Returns the test for a header: one with the titles chosen, or else with usual ones. */
  static Predicate<List<String>> header(List<String> chosen) {
    if (chosen.isEmpty() || chosen.stream().allMatch(Lines::isWhole)) {
      return EndColumns::areIn;
    }
    return row ->
        chosen.stream().allMatch(title -> Lines.isWhole(title) || titled(row, title) >= 0);
  }

  private static int titled(List<String> header, String title) {
    return IntStream.range(0, header.size())
        .filter(c -> header.get(c).strip().equalsIgnoreCase(title))
        .findFirst()
        .orElse(-1);
  }

  /** Takes the columns of source, target and weight by title or number, if the user gave them. */
  public void read(List<String> chosen, boolean listByName) {
    int headerRow = grid.find(header(chosen));
    List<String> columns = chosen;
    boolean dictionaries =
        headerRow < 0
            && grid.rows.stream().allMatch(row -> row.size() > 2 && row.get(2).startsWith("{"));
    if (headerRow < 0 && chosen.isEmpty()) {
      columns = guess(listByName || dictionaries, dictionaries);
    } else if (headerRow < 0 && !chosen.stream().allMatch(Lines::isWhole)) {
      throw grid.fault(
          0,
          "no header has the columns "
              + Words.examples(chosen)
              + "; this row has "
              + Words.list(grid.rows.get(0), 8));
    } else if (headerRow < 0 && isTextAboveNumbers(chosen)) {
      headerRow = 0;
    }
    HeadedTable table = new HeadedTable(grid, headerRow, dataset);
    int[] ends =
        columns.isEmpty()
            ? EndColumns.choose(table, dataset)
            : new int[] {column(table, columns.get(0)), column(table, columns.get(1))};
    int[] edges = addEdges(table, table.take(ends[0]), table.take(ends[1]));
    table.copy(table.take(List.of("id")), dataset.edges.ids, edges);
    directions(table, edges);
    if (columns.size() > 2) {
      table.copy(table.take(column(table, columns.get(2))), dataset.edges.weights, edges);
    }
    if (columns.isEmpty() && dataset.weightColumn == null) {
      weightByAnotherName(table, edges);
    }
    if (dictionaries) {
      IntStream.range(0, edges.length)
          .filter(i -> edges[i] >= 0)
          .forEach(i -> dictionary(table.rows[i], edges[i]));
    } else {
      table.copyRest(dataset.edges, edges, dataset);
    }
  }

  private boolean isTextAboveNumbers(List<String> chosen) {
    return grid.rows.size() > 1
        && chosen.stream()
            .mapToInt(number -> (int) Math.min(Long.parseLong(number), Integer.MAX_VALUE) - 1)
            .anyMatch(
                c ->
                    !isNumber(grid.cell(0, c))
                        && IntStream.range(1, grid.rows.size())
                            .allMatch(row -> isNumber(grid.cell(row, c))));
  }

  private static boolean isNumber(@Nullable String cell) {
    return cell != null && Amounts.isNumber(cell);
  }

  private List<String> guess(boolean anyNames, boolean dictionaries) {
    int width = grid.rows.get(0).size();
    boolean even =
        width >= 2
            && grid.rows.stream()
                .allMatch(
                    row ->
                        row.size() == width
                            || ((anyNames || !comments.isEmpty()) && row.size() >= 2));
    boolean weighted =
        !dictionaries
            && grid.rows.stream().allMatch(row -> row.size() < 3 || isNumber(row.get(2)))
            && grid.rows.stream().anyMatch(row -> row.size() > 2);
    if (!even
        || !grid.rows.stream()
            .allMatch(
                row -> anyNames || (Lines.isWhole(row.get(0)) && Lines.isWhole(row.get(1))))) {
      throw grid.fault(
          0,
          "no header names a Source and a Target column (or From and To); this row has "
              + Words.list(grid.rows.get(0), 6)
              + ". Name the columns with --columns SOURCE,TARGET[,WEIGHT], by title or by number"
              + " from 1; for another kind of table see --table");
    }
    dataset.warnings.add(
        "The table has no header, so its columns are read as source, target"
            + (weighted ? " and weight" : "")
            + ". --columns or --table says otherwise.");
    return weighted ? List.of("1", "2", "3") : List.of("1", "2");
  }

  private int column(HeadedTable table, String name) {
    int titled = titled(table.header, name);
    return titled >= 0
        ? titled
        : Lines.number(name, 1, table.header.size(), "the number of a column", grid.line(0)) - 1;
  }

  /** A row with one end is a node without edges. KONECT numbers the two modes each from 1. */
  private int[] addEdges(HeadedTable table, int source, int target) {
    boolean twoMode = comments.matches("(?s)%\\s*bip\\b.*");
    boolean directed = !comments.matches("(?s)%\\s*sym\\b.*|.*\\bundirected graph.*");
    Ends ends = new Ends(grid, dataset, table.values(source), table.values(target));
    int[] edges = new int[table.rows.length];
    for (int i = 0; i < edges.length; i++) {
      int row = table.rows[i];
      boolean hasSource = ends.has(row, source);
      if (hasSource != ends.has(row, target)) {
        if (hasSource) {
          ends.source(row, source);
        } else {
          ends.target(row, target);
        }
        dataset.warnings.add("Rows with only one end are read as nodes without that edge.");
        if (grid.rows.get(row).stream().filter(cell -> !cell.isEmpty()).count() > 1) {
          dataset.leaveOut(
              grid.place(grid.line(row)),
              "the other cells of a row with one end belong to no edge");
        }
        edges[i] = -1;
      } else if (!hasSource && grid.cell(row, source) != null) {
        dataset.leaveOut(grid.place(grid.line(row)), "a row without ends is no edge");
        edges[i] = -1;
      } else if (twoMode) {
        edges[i] =
            dataset.edge(
                Matrix.side(dataset, 1, "row " + grid.cell(row, source), grid.line(row)),
                Matrix.side(dataset, 2, "column " + grid.cell(row, target), grid.line(row)),
                true,
                grid.line(row));
      } else {
        edges[i] =
            dataset.edge(
                ends.source(row, source), ends.target(row, target), directed, grid.line(row));
      }
    }
    return edges;
  }

  /** A column Type is the direction if most of it says so; with other values it also stays. */
  private void directions(HeadedTable table, int[] edges) {
    int type = CellGrid.column(table.header, List.of("type"));
    List<String> odd =
        type < 0
            ? List.of()
            : table
                .values(type)
                .filter(cell -> !DIRECTION.matcher(cell).matches())
                .collect(Collectors.toList());
    if (type < 0 || (!odd.isEmpty() && odd.size() == table.values(type).count())) {
      return;
    }
    for (int i = 0; i < edges.length; i++) {
      String cell = grid.cell(table.rows[i], type);
      if (edges[i] >= 0 && cell != null) {
        dataset.setDirected(
            edges[i], !cell.equalsIgnoreCase("undirected") && !cell.equalsIgnoreCase("mutual"));
      }
    }
    if (odd.isEmpty()) {
      table.take(type);
    } else {
      dataset.warnings.add(
          "The Type "
              + Words.examples(new LinkedHashSet<>(odd))
              + " is neither Directed nor Undirected; such edges are read as directed, and the"
              + " column is kept.");
    }
  }

  /** networkx writes the attributes of an edge as a Python dictionary. */
  private void dictionary(int row, int edge) {
    List<String> cells = grid.rows.get(row);
    try {
      Json.flatten(
          JsonParser.parseString(String.join(" ", cells.subList(2, cells.size())))
              .getAsJsonObject(),
          Set.of(),
          dataset.edges,
          edge);
    } catch (JsonParseException | IllegalStateException e) {
      throw grid.fault(row, "the attributes in braces cannot be read");
    }
  }

  /** Flow tables call the weight a value, and NodeXL an edge weight. The column stays one too. */
  private void weightByAnotherName(HeadedTable table, int[] edges) {
    int column = CellGrid.column(table.header, List.of("edgeweight", "value"));
    if (column >= 0
        && CellGrid.column(table.header, List.of("weight", "weightovertime")) < 0
        && table.values(column).findAny().isPresent()
        && table.values(column).allMatch(cell -> Amounts.isNumber(cell) && !cell.startsWith("-"))) {
      table.copy(column, dataset.edges.weights, edges);
      dataset.warnings.add(
          "The column "
              + Words.quote(table.header.get(column))
              + " is read as the weight."
              + Words.forCommandLine("--weight names another."));
    }
  }
}
