package org.bookembed.data.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Loaded;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A graph so large that its rows are formatted in blocks on all cores. */
class GexfWriterTest {
  private static final int EDGES = 60_001;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Loaded table;

  @BeforeEach
  void read() throws IOException {
    String rows =
        IntStream.range(0, EDGES)
            .mapToObj(
                e ->
                    e % 999
                        + ","
                        + e % 1000
                        + (e < EDGES - 1 ? ",é" : ",<\u0001" + "<".repeat(69_999)))
            .collect(Collectors.joining("\n", "Source,Target,Label\n", "\n"));
    table = new Loaded(Files.writeString(folder.resolve("a.csv"), rows));
  }

  private void write(OutputStream out) {
    XmlOut.write(out, warnings::add, xml -> new GexfWriter(table.network, Map.of(), xml).write());
  }

  @Test
  void rowsKeepTheirOrderAndTheLastOneIsStillChecked() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.gexf"))) {
      write(out);
    }
    Loaded again = new Loaded(folder.resolve("a.gexf"));
    assertThat(again.edges()).isEqualTo(table.edges());
    assertThat(again.network.edges.label(EDGES - 2)).isEqualTo("é");
    assertThat(again.network.edges.label(EDGES - 1)).hasSize(70_001).startsWith("<\ufffd<");
    assertThat(warnings).singleElement().asString().contains("Control characters");
  }

  @Test
  void aDiskThatFillsUpOnTheWayEndsTheWriting() {
    OutputStream small =
        new OutputStream() {
          private int room = 4_000_000;

          @Override
          public void write(int value) throws IOException {
            if (--room < 0) {
              throw new IOException("No space left");
            }
          }
        };
    assertThatThrownBy(() -> write(small))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("No space left");
  }
}
