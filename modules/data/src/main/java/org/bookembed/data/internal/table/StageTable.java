package org.bookembed.data.internal.table;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.Totals;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with a record in each row as a flow: each chosen column is a layer, each of its
 * values a node, and an edge weighs as many records as have both its values.
 */
public final class StageTable {
  /** The node columns with the number of the stage, and with its title. */
  public static final String LAYER = "layer";

  public static final String STAGE = "stage";

  /** The edge column with the value that is followed. */
  public static final String COHORT = "cohort";

  /** The edge column that says, as a JSON object, how much of an edge passes each node. */
  public static final String PASSES = "passes";

  /** With more nodes, that column would be far larger than the table. */
  private static final int MOST_TRACED = 120;

  private final RecordTable records;
  private final Dataset dataset;
  private final int[] columns;
  private final Map<List<Object>, Integer> nodes = new HashMap<>();
  private final Map<Integer, BigDecimal> totals = new HashMap<>();

  /**
   * By the two ends of an edge and its cohort: its amount, and how much of that passes each node.
   */
  private final Map<List<Object>, BigDecimal> flows = new LinkedHashMap<>();

  private final Map<List<Object>, Map<Integer, BigDecimal>> passes = new HashMap<>();

  private StageTable(RecordTable records, List<String> stages, Dataset dataset) {
    this.records = records;
    this.dataset = dataset;
    columns = stages.stream().mapToInt(records::column).toArray();
  }

  /** Without a column that counts, each row is one record. */
  public static void read(
      InputFile file,
      List<String> stages,
      @Nullable String count,
      @Nullable String follow,
      Dataset dataset)
      throws IOException {
    List<String> wanted =
        Stream.concat(stages.stream(), Stream.ofNullable(count)).collect(Collectors.toList());
    if (stages.size() < 2
        || wanted.stream().map(title -> title.toLowerCase(Locale.ROOT)).distinct().count()
            < wanted.size()) {
      throw new InputException(
          "the stages must be two or more different columns, and none of them the count");
    }
    Stream.ofNullable(follow).forEach(wanted::add);
    RecordTable records = new RecordTable(file, wanted, dataset);
    StageTable table = new StageTable(records, stages, dataset);
    table.add(
        table.amounts(count == null ? table.likelyCount() : records.column(count)),
        follow == null ? row -> null : records.values(records.column(follow)));
  }

  /** Returns whether a title is one that programs give to the count of a frequency table. */
  public static boolean isCount(String title) {
    return title.matches("(?i)freq(uency)?|counts?|n");
  }

  /** Returns the column that plainly counts the records, or -1; one that may is named. */
  private int likelyCount() {
    HeadedTable table = records.table;
    int[] numeric =
        Indices.where(
            table.header.size(),
            c ->
                dataset.needsWeights
                    && Arrays.stream(columns).noneMatch(stage -> stage == c)
                    && !table.header.get(c).matches("(?i)|id")
                    && !table.values(c).allMatch(Amounts::isMissing)
                    && table.values(c).allMatch(Amounts::isNumber));
    for (int c : numeric) {
      if (isCount(table.header.get(c))) {
        dataset.warnings.add(
            "The column "
                + Words.quote(table.header.get(c))
                + " is read as the count of a row."
                + Words.forCommandLine("--count names another."));
        return c;
      }
    }
    if (numeric.length > 0) {
      String title = table.header.get(numeric[numeric.length - 1]);
      dataset.warnings.add(
          "Each row counts as one record, and not as the number in "
              + Words.quote(title)
              + "."
              + Words.forCommandLine(Words.option("--count", title) + " takes that."));
    }
    return -1;
  }

  /** Returns how many records each row stands for. */
  private double[] amounts(int column) {
    CellGrid grid = records.grid;
    int[] rows = records.table.rows;
    Amounts reader = new Amounts(() -> records.table.values(column), "count", grid.semicolons);
    reader.doubt.ifPresent(dataset.warnings::add);
    double[] amounts =
        Arrays.stream(rows)
            .mapToDouble(row -> column < 0 ? 1 : reader.value(grid.cell(row, column)))
            .toArray();
    int[] odd = Indices.where(rows.length, i -> !(amounts[i] >= 0 && amounts[i] < 1e300));
    for (int i : odd) {
      String text = Words.quote(Objects.toString(grid.cell(rows[i], column), ""));
      if (2 * odd.length > rows.length) {
        throw grid.fault(rows[i], "the count " + text + " is not a number of 0 or more");
      }
      dataset.leaveOut(
          grid.place(grid.line(rows[i])) + ": " + text.replace("\"", ""),
          "the count is not a number of 0 or more");
      amounts[i] = 0;
    }
    return amounts;
  }

  private void add(double[] amounts, IntFunction<@Nullable String> cohort) {
    List<IntFunction<@Nullable String>> values =
        Arrays.stream(columns).mapToObj(records::values).collect(Collectors.toList());
    Set<String> gaps = new LinkedHashSet<>();
    int gapCount = 0;
    for (int i : Indices.where(amounts.length, k -> amounts[k] > 0)) {
      int row = records.table.rows[i];
      BigDecimal amount = BigDecimal.valueOf(amounts[i]);
      List<Integer> path = new ArrayList<>();
      for (int stage = 0; stage < columns.length; stage++) {
        String value = values.get(stage).apply(row);
        if (value == null) {
          gapCount++;
          Optional.ofNullable(records.grid.cell(row, columns[stage])).ifPresent(gaps::add);
          continue;
        }
        path.add(node(stage, value, records.grid.line(row)));
      }
      record(path, Objects.toString(cohort.apply(row), ""), amount);
    }
    if (dataset.nodes.size() == 0) {
      throw new InputException("it has no record with a value in these columns");
    }
    flows.forEach(this::edge);
    totals.forEach((node, total) -> dataset.nodes.field(Totals.RECORDS).set(node, plain(total)));
    if (gapCount > 0) {
      dataset.warnings.add(
          "A record passes by the stages in which it has no value ("
              + Words.count(gapCount, "empty cell")
              + (gaps.isEmpty() ? "" : ", with " + Words.examples(gaps))
              + ").");
    }
    warnOfUnused(values, amounts);
    Spellings.warn(dataset);
  }

  private void record(List<Integer> path, String cohort, BigDecimal amount) {
    path.forEach(node -> totals.merge(node, amount, BigDecimal::add));
    for (int i = 1; i < path.size(); i++) {
      List<Object> edge = List.of(path.get(i - 1), path.get(i), cohort);
      flows.merge(edge, amount, BigDecimal::add);
      if (columns.length > 2 && nodes.size() <= MOST_TRACED) {
        path.forEach(
            node ->
                passes
                    .computeIfAbsent(edge, any -> new TreeMap<>())
                    .merge(node, amount, BigDecimal::add));
      }
    }
  }

  private void edge(List<Object> key, BigDecimal amount) {
    int target = (Integer) key.get(1);
    int edge = dataset.edge((Integer) key.get(0), target, true, dataset.nodes.line(target));
    dataset.edges.weights.set(edge, plain(amount));
    if (!key.get(2).equals("")) {
      dataset.edges.field(COHORT).set(edge, key.get(2).toString());
    }
    if (passes.containsKey(key) && nodes.size() <= MOST_TRACED) {
      JsonObject shares = new JsonObject();
      passes
          .get(key)
          .forEach(
              (node, part) ->
                  shares.addProperty(dataset.nodes.id(node), new BigDecimal(plain(part))));
      dataset.edges.field(PASSES).set(edge, shares.toString());
    }
  }

  private void warnOfUnused(List<IntFunction<@Nullable String>> values, double[] amounts) {
    for (int i : Indices.where(amounts.length, k -> amounts[k] == 0)) {
      for (int stage = 0; stage < columns.length; stage++) {
        String value = values.get(stage).apply(records.table.rows[i]);
        if (value != null && !nodes.containsKey(List.of(stage, value))) {
          dataset.leaveOut(value, "no record has this value");
        }
      }
    }
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private int node(int stage, String value, int line) {
    return nodes.computeIfAbsent(
        List.of(stage, value),
        any -> {
          String title = records.table.header.get(columns[stage]);
          String id = title + ": " + value;
          for (int copy = 2; dataset.hasNode(id); copy++) {
            id = title + ": " + value + " (" + copy + ")";
          }
          int node = dataset.node(id, line);
          dataset.nodes.labels.set(node, value);
          dataset.nodes.field(LAYER).set(node, Integer.toString(stage + 1));
          dataset.nodes.field(STAGE).set(node, title);
          dataset.nodes.field("value").set(node, value);
          return node;
        });
  }

  /** Reads a cell of {@link #PASSES}. One that is damaged says nothing. */
  public static Map<String, Double> passes(String cell) {
    Map<String, Double> amounts = new HashMap<>();
    try {
      JsonParser.parseString(cell)
          .getAsJsonObject()
          .entrySet()
          .forEach(entry -> amounts.put(entry.getKey(), entry.getValue().getAsDouble()));
    } catch (JsonParseException
        | IllegalStateException
        | NumberFormatException
        | UnsupportedOperationException e) {
      amounts.clear();
    }
    return amounts;
  }
}
