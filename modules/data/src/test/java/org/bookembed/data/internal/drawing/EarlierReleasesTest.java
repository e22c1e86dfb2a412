package org.bookembed.data.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.bookembed.data.internal.network.RunRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences that projects up to release 1.3.0 stored give the same verdict again. */
class EarlierReleasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2|The graph fits on 2 pages, each without crossings. This is proven optimal for this"
            + " order.",
        "1 2|The graph fits on 2 pages, each without crossings. At least 1 is needed (ties in any"
            + " order, 2 pins).",
        "1 1|The graph fits on 1 page with at most 3 crossings per edge. This is proven optimal"
            + " (any order).",
        "1 1|The graph fits in 1 queue without nestings. This is proven optimal for this order.",
        "1 0|Deleting 1 of 2 edges lets the rest fit on 1 page without crossings. This is proven"
            + " optimal for this order.",
        "1 0|Deleting 1 of 2 edges, of total weight 2.5, lets the rest fit on 1 page without"
            + " crossings. A weight of at least 1.25 is unavoidable.",
        "1 1|1 crossing on 2 pages. Fewer may be possible (groups in any order). The search stopped"
            + " early, as neither was likely to move.",
        "1 1|2.5 weighted crossings on 1 page. This is proven optimal for this order."
      })
  void comesBack(String pages, String sentences) {
    Dataset dataset = new Dataset();
    IntStream.range(0, 4)
        .forEach(
            v -> dataset.nodes.field("book_position").set(dataset.node("n" + v, 1), "" + (v + 1)));
    IntStream.range(0, 2)
        .forEach(
            e ->
                dataset
                    .edges
                    .field("book_page")
                    .set(dataset.edge(e, e + 2, false, 1), pages.split(" ")[e]));
    dataset.edges.weights.set(1, "2.5");
    Network stored =
        RunRecord.seal(
            NetworkBuilder.of(dataset.finish()).withNotes(Map.of("bookembed.verdict", sentences)),
            List.of(),
            true,
            false,
            "");
    assertThat(new Verdict(DrawingColumns.read(stored).orElseThrow()).ofTheRun())
        .isEqualTo(sentences);
    Network changed = BookColumns.PAGE.write(stored, new int[] {0, 1}, e -> 3);
    assertThat(new Verdict(DrawingColumns.read(changed).orElseThrow()).ofTheRun())
        .contains("no proof");
  }
}
