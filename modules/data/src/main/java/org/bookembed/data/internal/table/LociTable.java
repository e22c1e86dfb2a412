package org.bookembed.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;

/**
 * Reads BEDPE: a line for each pair of loci. A locus is a node, numbered along the genome with the
 * chromosomes end to end in their natural order: by number, also a Roman one, then X, Y, M and the
 * rest.
 */
public final class LociTable {
  private static final List<String> FURTHER = List.of("name", "score", "strand1", "strand2");
  private static final List<String> UNNUMBERED = List.of("x", "y", "w", "z", "m");

  private static final int[] COORDINATES = {1, 2, 4, 5};

  private LociTable() {}

  /** Fills a dataset. A line that is no pair of loci is left out, with a warning. */
  public static void read(InputFile file, Dataset dataset) throws IOException {
    Predicate<List<String>> isPair = row -> row.size() >= 6 && numbers(row) == COORDINATES.length;
    CellGrid grid =
        Tables.grids(file, isPair, dataset).stream()
            .findFirst()
            .orElseThrow(() -> new InputException("it has no pair of loci"));
    dataset.semicolons = grid.semicolons;
    dataset.expectsWeights = true;
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : grid.rows) {
      rows.add(row.size() < 6 ? List.of(Lines.split(String.join(" ", row))) : row);
    }
    Amounts reader =
        new Amounts(
            () ->
                rows.stream()
                    .filter(isPair)
                    .flatMap(row -> Arrays.stream(COORDINATES).mapToObj(row::get)),
            "coordinate",
            grid.semicolons);
    reader.doubt.ifPresent(dataset.warnings::add);
    List<String> titles =
        grid.comments.stream()
            .map(line -> List.of(line.split("\t", -1)))
            .filter(cells -> cells.size() > 6 && numbers(cells) == 0)
            .findFirst()
            .orElse(List.of());
    Map<Integer, List<String>> pairs = new LinkedHashMap<>();
    Map<List<String>, Integer> loci = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      int line = grid.line(row);
      if (cells.size() >= 6 && numbers(cells) == 0 && isHeader(cells, titles, pairs.isEmpty())) {
        titles = titles.isEmpty() ? cells : titles;
      } else if (!cells.isEmpty() && !cells.get(0).matches("(?s)#.*|(track|browser)(\\s.*)?")) {
        Optional<List<String>> pair = pair(cells, reader, line, dataset);
        if (pair.isPresent()) {
          pairs.put(line, pair.get());
          loci.putIfAbsent(pair.get().subList(0, 3), line);
          loci.putIfAbsent(pair.get().subList(3, 6), line);
          dataset.expect(loci.size(), pairs.size(), line);
        }
      }
    }
    if (!dataset.isWhole() && rows.stream().noneMatch(isPair)) {
      throw grid.fault(rows.size() - 1, "expected chromosome, start and end of two loci");
    }
    edges(pairs, nodes(loci, dataset), titles, dataset);
  }

  private static long numbers(List<String> row) {
    return Arrays.stream(COORDINATES)
        .mapToObj(row::get)
        .filter(cell -> !Amounts.isMissing(cell) && Amounts.isNumber(cell))
        .count();
  }

  /** Files that were joined have their header once for each. */
  private static boolean isHeader(List<String> cells, List<String> titles, boolean atTheTop) {
    return titles.isEmpty()
        ? atTheTop && cells.get(1).matches(".*\\p{L}.*") && !Amounts.isMissing(cells.get(1))
        : cells.subList(1, 6).equals(titles.subList(1, 6));
  }

  /** Returns the cells with plain whole numbers for coordinates, or says why there are none. */
  private static Optional<List<String>> pair(
      List<String> cells, Amounts reader, int line, Dataset dataset) {
    if (cells.size() < 6) {
      dataset.leaveOut("line " + line, "it lacks chromosome, start and end of two loci");
      return Optional.empty();
    }
    if (IntStream.of(0, 3)
        .anyMatch(
            c ->
                cells.get(c).matches("\\.?")
                    || Amounts.isMissing(cells.get(c))
                    || reader.value(cells.get(c + 2)) < 0)) {
      dataset.leaveOut("line " + line, "one of its loci is unknown");
      return Optional.empty();
    }
    List<String> plain = new ArrayList<>(cells);
    for (int c : COORDINATES) {
      double value = reader.value(cells.get(c));
      if (value != Math.rint(value) || Math.abs(value) > 1e15) {
        dataset.leaveOut("line " + line + ": " + cells.get(c), "a coordinate is no whole number");
        return Optional.empty();
      }
      plain.set(c, Long.toString((long) value));
    }
    return Optional.of(plain);
  }

  private static void edges(
      Map<Integer, List<String>> pairs,
      Map<List<String>, Integer> rows,
      List<String> titles,
      Dataset dataset) {
    pairs.forEach(
        (line, cells) -> {
          int edge =
              dataset.edge(
                  rows.getOrDefault(cells.subList(0, 3), 0),
                  rows.getOrDefault(cells.subList(3, 6), 0),
                  false,
                  line);
          for (int c = 6; c < cells.size(); c++) {
            String title =
                c < titles.size() && !titles.get(c).isEmpty()
                    ? titles.get(c)
                    : c - 6 < FURTHER.size() ? FURTHER.get(c - 6) : "column " + (c + 1);
            if (!cells.get(c).matches("\\.?")) {
              dataset.edges.field(title).set(edge, cells.get(c));
            }
          }
        });
  }

  private static Map<List<String>, Integer> nodes(
      Map<List<String>, Integer> loci, Dataset dataset) {
    List<String> names =
        ordered(
            loci.keySet().stream()
                .map(locus -> locus.get(0))
                .distinct()
                .collect(Collectors.toList()));
    Map<String, Integer> rank = new HashMap<>();
    names.forEach(name -> rank.put(name, rank.size()));
    Map<List<String>, Integer> rows = new HashMap<>();
    loci.keySet().stream()
        .sorted(
            Comparator.<List<String>>comparingInt(locus -> rank.getOrDefault(locus.get(0), 0))
                .thenComparingLong(locus -> Long.parseLong(locus.get(1)))
                .thenComparingLong(locus -> Long.parseLong(locus.get(2))))
        .forEach(
            locus -> {
              int row =
                  dataset.node(Integer.toString(rows.size() + 1), loci.getOrDefault(locus, 1));
              rows.put(locus, row);
              dataset.nodes.labels.set(row, locus.get(0) + ":" + locus.get(1) + "-" + locus.get(2));
              dataset.nodes.field(Loci.CHROMOSOME).type = String.class;
              dataset.nodes.field(Loci.CHROMOSOME).set(row, locus.get(0));
              dataset.nodes.field(Loci.START).set(row, locus.get(1));
              dataset.nodes.field(Loci.END).set(row, locus.get(2));
            });
    return rows;
  }

  private static List<String> ordered(List<String> chromosomes) {
    List<String> bare = chromosomes.stream().map(Loci::bare).collect(Collectors.toList());
    List<String> roman =
        IntStream.rangeClosed(1, 39)
            .mapToObj(
                n -> "x".repeat(n / 10) + "|i|ii|iii|iv|v|vi|vii|viii|ix".split("\\|", -1)[n % 10])
            .collect(Collectors.toList());
    boolean romans =
        bare.stream().noneMatch(Lines::isWhole)
            && bare.stream().anyMatch(name -> roman.contains(name) && !name.equals("x"));
    int[] natural = new Ranking(new ArrayList<>(bare), Reading.TEXT).rank;
    return IntStream.range(0, bare.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    i ->
                        romans && roman.contains(bare.get(i))
                            ? roman.indexOf(bare.get(i))
                            : bare.get(i).matches("\\d+[a-z]?")
                                ? 0
                                : UNNUMBERED.contains(bare.get(i))
                                    ? roman.size() + UNNUMBERED.indexOf(bare.get(i))
                                    : Integer.MAX_VALUE)
                .thenComparingInt(i -> natural[i])
                .thenComparing(chromosomes::get))
        .map(chromosomes::get)
        .collect(Collectors.toList());
  }
}
