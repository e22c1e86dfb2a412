package org.bookembed.data.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Typing;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table with a record in each row as a flow: each chosen column is a layer, each of its
 * values a node, and an edge weighs as many records as have both its values.
 */
public final class StageTable {
  /** The node columns with the number of the stage, and with its title. */
  public static final String LAYER = "layer";

  public static final String STAGE = "stage";

  private StageTable() {}

  /** Returns the titles of a table's columns. */
  public static List<String> titles(InputFile file) throws IOException {
    Predicate<List<String>> isHeader = row -> row.size() > 1;
    return Tables.grids(file, isHeader, new Dataset()).stream()
        .filter(grid -> grid.find(isHeader) >= 0)
        .findFirst()
        .map(grid -> grid.rows.get(grid.find(isHeader)))
        .orElseThrow(() -> new InputException("it has no row with two or more titles"));
  }

  private static int column(List<String> header, String title) {
    return header.contains(title)
        ? header.indexOf(title)
        : IntStream.range(0, header.size())
            .filter(i -> header.get(i).equalsIgnoreCase(title))
            .findFirst()
            .orElse(-1);
  }

  /** Without a column that counts, each row is one record. */
  public static void read(
      InputFile file, List<String> stages, @Nullable String count, Dataset dataset)
      throws IOException {
    List<String> wanted =
        Stream.concat(stages.stream(), Stream.ofNullable(count)).collect(Collectors.toList());
    if (stages.size() < 2
        || wanted.stream().map(title -> title.toLowerCase(Locale.ROOT)).distinct().count()
            < wanted.size()) {
      throw new InputException(
          "the stages must be two or more different columns, and none of them the count");
    }
    Predicate<List<String>> isHeader =
        row -> wanted.stream().allMatch(title -> column(row, title) >= 0);
    Optional<CellGrid> found =
        Tables.grids(file, isHeader, dataset).stream()
            .filter(sheet -> sheet.find(isHeader) >= 0)
            .findFirst();
    if (found.isEmpty()) {
      List<String> titles = titles(file);
      throw new InputException(
          "it has no column "
              + Words.examples(
                  wanted.stream()
                      .filter(title -> column(titles, title) < 0)
                      .collect(Collectors.toList()))
              + "; its columns are "
              + Words.list(titles, 20));
    }
    CellGrid grid = found.get();
    List<String> header = grid.rows.get(grid.find(isHeader));
    int[] columns = stages.stream().mapToInt(title -> column(header, title)).toArray();
    dataset.place = grid::place;
    Map<List<Integer>, BigDecimal> flows = new LinkedHashMap<>();
    Map<Integer, BigDecimal> totals = new HashMap<>();
    int gaps = 0;
    for (int row = grid.find(isHeader) + 1; row < grid.rows.size(); row++) {
      BigDecimal amount = count == null ? BigDecimal.ONE : amount(grid, row, column(header, count));
      int last = -1;
      for (int stage = 0; stage < columns.length && amount.signum() > 0; stage++) {
        String value = grid.cell(row, columns[stage]);
        gaps += value == null ? 1 : 0;
        if (value != null) {
          int node =
              node(
                  dataset,
                  header.get(columns[stage]),
                  stage + 1,
                  Normalizer.normalize(value, Normalizer.Form.NFC),
                  grid.line(row));
          totals.merge(node, amount, BigDecimal::add);
          if (last >= 0) {
            flows.merge(List.of(last, node), amount, BigDecimal::add);
          }
          last = node;
        }
      }
    }
    if (dataset.nodes.size() == 0) {
      throw new InputException("it has no record with a value in these columns");
    }
    flows.forEach(
        (ends, amount) ->
            dataset.edges.weights.set(
                dataset.edge(ends.get(0), ends.get(1), true, dataset.nodes.line(ends.get(1))),
                plain(amount)));
    totals.forEach((node, total) -> dataset.nodes.field("records").set(node, plain(total)));
    if (gaps > 0) {
      dataset.warnings.add(
          "A record passes by the stages in which it has no value ("
              + Words.count(gaps, "empty cell")
              + ").");
    }
    warnOfSimilarValues(dataset);
  }

  /** Grades such as "a" and "A" may be meant to differ, so such values are not merged. */
  private static void warnOfSimilarValues(Dataset dataset) {
    Map<String, Set<String>> spellings = new LinkedHashMap<>();
    for (int node = 0; node < dataset.nodes.size(); node++) {
      String id = dataset.nodes.id(node);
      String key =
          Normalizer.normalize(id, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\s+", " ")
              .replaceFirst("\\.$", "");
      spellings.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(id);
    }
    List<String> similar =
        spellings.values().stream()
            .filter(ids -> ids.size() > 1)
            .flatMap(Set::stream)
            .collect(Collectors.toList());
    if (!similar.isEmpty()) {
      dataset.warnings.add(
          "Values that are spelt almost alike are separate nodes: "
              + Words.examples(similar)
              + ". If they mean the same, spell them the same.");
    }
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static int node(Dataset dataset, String stage, int layer, String value, int line) {
    int node = dataset.node(stage + ": " + value, line);
    dataset.nodes.labels.set(node, value);
    dataset.nodes.field(LAYER).set(node, Integer.toString(layer));
    dataset.nodes.field(STAGE).set(node, stage);
    dataset.nodes.field("value").set(node, value);
    return node;
  }

  private static BigDecimal amount(CellGrid grid, int row, int column) {
    String text = Objects.requireNonNullElse(grid.cell(row, column), "");
    if (!Typing.isPlainNumber(text)
        || !(Double.parseDouble(text) >= 0 && Double.parseDouble(text) < 1e300)) {
      throw grid.fault(
          row,
          "the count "
              + Words.quote(text)
              + " is not a number of 0 or more, with a point for decimals");
    }
    return BigDecimal.valueOf(Double.parseDouble(text));
  }
}
