package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;

/**
 * Reads BEDPE: a line for each pair of loci. A locus is a node, numbered along the genome with the
 * chromosomes end to end in their natural order: by number, also a Roman one, then X, Y, M and the
 * rest.
 */
final class BedpeReader {
  private static final List<String> FURTHER = List.of("name", "score", "strand1", "strand2");
  private static final List<String> UNNUMBERED = List.of("x", "y", "w", "z", "m", "mt");

  private BedpeReader() {}

  static void read(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    List<String> titles = List.of();
    Map<Integer, List<String>> pairs = new LinkedHashMap<>();
    Map<List<String>, Integer> loci = new HashMap<>();
    for (int line = 1; line <= lines.last(); line++) {
      String text = lines.get(line).strip();
      List<String> cells = List.of(text.contains("\t") ? text.split("\t", -1) : lines.words(line));
      boolean placed =
          cells.size() >= 6
              && IntStream.of(1, 2, 4, 5)
                  .mapToObj(cells::get)
                  .allMatch(cell -> Lines.isWhole(cell) || cell.equals("-1"));
      if (text.matches("(?s)|#.*|(track|browser)\\b.*")
          || (pairs.isEmpty()
              && cells.size() >= 6
              && IntStream.of(1, 2, 4, 5).mapToObj(cells::get).noneMatch(Lines::isWhole)
              && !placed)) {
        titles =
            pairs.isEmpty() && titles.isEmpty() && cells.size() > 6 && text.contains("\t")
                ? cells
                : titles;
      } else if (!placed) {
        throw Lines.fault(line, "expected chromosome, start and end of two loci");
      } else if (cells.get(0).equals(".")
          || cells.get(3).equals(".")
          || cells.get(1).equals("-1")
          || cells.get(4).equals("-1")) {
        dataset.leaveOut("line " + line, "one of its loci is unknown");
      } else {
        pairs.put(line, cells);
        loci.putIfAbsent(cells.subList(0, 3), line);
        loci.putIfAbsent(cells.subList(3, 6), line);
        dataset.expect(loci.size(), pairs.size(), line);
      }
    }
    Map<List<String>, Integer> rows = nodes(loci, dataset);
    for (Map.Entry<Integer, List<String>> pair : pairs.entrySet()) {
      List<String> cells = pair.getValue();
      int edge =
          dataset.edge(
              rows.getOrDefault(cells.subList(0, 3), 0),
              rows.getOrDefault(cells.subList(3, 6), 0),
              false,
              pair.getKey());
      for (int c = 6; c < cells.size(); c++) {
        if (!cells.get(c).matches("\\.?")) {
          dataset
              .edges
              .field(
                  c < titles.size()
                      ? titles.get(c)
                      : c - 6 < FURTHER.size() ? FURTHER.get(c - 6) : "column " + (c + 1))
              .set(edge, cells.get(c));
        }
      }
    }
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
    List<String> bare =
        chromosomes.stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("^chr(om(osome)?)?_?", ""))
            .collect(Collectors.toList());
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
