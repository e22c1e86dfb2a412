package org.bookembed.data.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.bookembed.data.internal.Loaded;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RNA from a file, on its pages, and back into a file. */
class SequenceFilesTest {
  @TempDir Path folder;

  private Network read(String name, String text) throws IOException {
    return new Loaded(Files.writeString(folder.resolve(name), text)).network;
  }

  /** Takes the pages to delete down to, or 0 for as many as are needed. */
  private static String written(String format, Network network, int pages) {
    OrderedGraph.Builder graph = OrderedGraph.builder(network.nodes.size);
    Arrays.stream(network.edges.all())
        .forEach(e -> graph.addEdge(network.source(e), network.target(e)));
    Solution solution =
        BookSolver.solve(
            pages == 0 ? Problem.pages(graph.build(), 0) : Problem.delete(graph.build(), pages, 0),
            Options.defaults());
    Network placed = BookColumns.POSITION.write(network, network.nodes.all(), solution::position);
    return SequenceFiles.text(
        format, BookColumns.PAGE.write(placed, network.edges.all(), solution::page), warning -> {});
  }

  @Test
  void pagesAreBracketsAndDeletedPairsAreDots() throws IOException {
    Network knot = read("a.dbn", "# made up\n>knot\nGGGAACCAACCCAAGG\n[[[..((..]]]..)) (-3.20)\n");
    assertThat(written("dbn", knot, 0))
        .isEqualTo(">knot\nGGGAACCAACCCAAGG\n(((..[[..)))..]] (-3.20)\n");
    assertThat(written("dbn", knot, 1)).isEqualTo(">knot\nGGGAACCAACCCAAGG\n(((......)))....\n");
  }

  @Test
  void ofEqualPagesTheFirstToOpenKeepsItsRoundBrackets() throws IOException {
    assertThat(
            written("dbn", read("a.dbn", "#Name: even\n#Length: 10\nGGAACCCCGG\n((..[[))]]\n"), 0))
        .isEqualTo(">even\nGGAACCCCGG\n((..[[))]]\n");
  }

  @Test
  void faultsHaveTheirPlace() {
    assertThatThrownBy(() -> read("a.dbn", ">a\nGGAC\n((.)\n"))
        .hasMessageContainingAll("line 3", "base 1", "never closed");
    assertThatThrownBy(() -> read("a.dbn", "GGAC\n.).]\n"))
        .hasMessageContainingAll("line 2", "closes nothing");
    assertThatThrownBy(() -> read("a.bpseq", "1 G 3\n2 A 0\n3 C 2\n"))
        .hasMessageContaining("line 1");
  }
}
