package org.bookembed.data.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;

/**
 * Finds the source and the target in a header, as a pair: in "From, To, Source", a source is an
 * archive.
 */
final class EndColumns {
  /** The names at one index belong together, and the earlier pair is the likelier. */
  private static final List<String> SOURCE =
      List.of(
          "source",
          "from",
          "sourceid",
          "fromid",
          "fromnodeid",
          "src",
          "node1",
          "vertex1",
          "sourcenodeid",
          "startid",
          "source",
          "origin",
          "origin",
          "sender",
          "sender",
          "parent");

  private static final List<String> TARGET =
      List.of(
          "target",
          "to",
          "targetid",
          "toid",
          "tonodeid",
          "dst",
          "node2",
          "vertex2",
          "targetnodeid",
          "endid",
          "destination",
          "destination",
          "dest",
          "recipient",
          "receiver",
          "child");

  /**
   * The pairs from here on are also ordinary titles, so they count only together, and only if no
   * other name is there.
   */
  private static final int FIRST_RARE = SOURCE.indexOf("origin");

  private EndColumns() {}

  private static int[] named(List<String> header, List<String> names) {
    return CellGrid.columns(header, hasUsual(header) ? names.subList(0, FIRST_RARE) : names)
        .distinct()
        .toArray();
  }

  private static boolean hasUsual(List<String> row) {
    return CellGrid.column(row, SOURCE.subList(0, FIRST_RARE)) >= 0
        && CellGrid.column(row, TARGET.subList(0, FIRST_RARE)) >= 0;
  }

  static boolean areIn(List<String> row) {
    return hasUsual(row)
        || IntStream.range(FIRST_RARE, SOURCE.size())
            .anyMatch(
                i ->
                    CellGrid.column(row, List.of(SOURCE.get(i))) >= 0
                        && CellGrid.column(row, List.of(TARGET.get(i))) >= 0);
  }

  /** Returns the two columns, and says which they are unless the header leaves no doubt. */
  static int[] choose(HeadedTable table, Dataset dataset) {
    List<String> header = table.header;
    int[] sources = named(header, SOURCE);
    int[] targets = named(header, TARGET);
    Optional<int[]> pair =
        IntStream.range(0, hasUsual(header) ? FIRST_RARE : SOURCE.size())
            .mapToObj(
                i ->
                    new int[] {
                      CellGrid.column(header, List.of(SOURCE.get(i))),
                      CellGrid.column(header, List.of(TARGET.get(i)))
                    })
            .filter(both -> both[0] >= 0 && both[1] >= 0)
            .max(
                Comparator.comparing(
                    both ->
                        table.values(both[0]).findAny().isPresent()
                            && table.values(both[1]).findAny().isPresent()));
    int[] ends =
        pair.orElseGet(
            () ->
                Arrays.stream(sources)
                    .boxed()
                    .flatMap(s -> Arrays.stream(targets).mapToObj(t -> new int[] {s, t}))
                    .min(Comparator.comparingInt(both -> Math.abs(both[1] - both[0] - 1)))
                    .orElseThrow());
    for (int end : ends) {
      if (header.stream().filter(header.get(end)::equalsIgnoreCase).count() > 1) {
        throw table.grid.fault(0, "two columns are called " + Words.quote(header.get(end)));
      }
    }
    if (pair.isEmpty() || sources.length + targets.length > 2) {
      dataset.warnings.add(
          "The edges run from the column "
              + Words.quote(header.get(ends[0]))
              + " to "
              + Words.quote(header.get(ends[1]))
              + ". --columns names others.");
    }
    return ends;
  }
}
