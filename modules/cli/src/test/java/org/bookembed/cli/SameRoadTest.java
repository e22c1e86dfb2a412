package org.bookembed.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.write.GexfWriter;
import org.bookembed.data.internal.write.XmlOut;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.plugin.internal.layout.BookLayout;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command line, which starts no Gephi, writes what a layout in a Toolkit workspace gives. */
class SameRoadTest {
  @TempDir Path folder;

  static Stream<Path> graphs() throws IOException {
    try (Stream<Path> files = Files.list(InputCasesTest.INPUTS)) {
      return Stream.concat(
          Stream.of(Cli.LANGUAGES, Path.of("src/test/resources/rich.gexf")),
          files
              .filter(
                  file ->
                      file.toString()
                          .matches(
                              ".*\\.(gexf|graphml|gml|json|net|gv|dbn|conll|gdf)|.*(time|dynamic|kinds).*\\.csv"))
              .sorted())
          .collect(Collectors.toList())
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void theSameGexf(Path graph) throws IOException {
    Path direct = folder.resolve("direct.gexf");
    Cli run = new Cli("pages", graph, "--shape arcs --time-limit 0 --threads 1 -o", direct);
    if (run.exit == 2) {
      assertThatThrownBy(() -> Cli.read(graph, new Request()))
          .satisfies(refusal -> assertThat(run.err).contains(refusal.getMessage()));
      return;
    }
    run.succeeded();
    Cli.read(graph, new Request());
    Layout layout = new BookLayout.Builder().buildLayout();
    for (LayoutProperty property : layout.getProperties()) {
      Object value =
          Map.of(
                  Setting.SHAPE.key,
                  "arcs",
                  Setting.TIME_LIMIT.key,
                  0.0,
                  Setting.THREADS.key,
                  1,
                  Setting.RESUME.key,
                  false)
              .get(property.getCanonicalName());
      if (value != null) {
        assertThatCode(() -> property.getProperty().setValue(value)).doesNotThrowAnyException();
      }
    }
    layout.setGraphModel(Toolkit.model());
    layout.initAlgo();
    layout.goAlgo();
    ByteArrayOutputStream inGephi = new ByteArrayOutputStream();
    XmlOut.write(
        inGephi,
        warning -> {},
        xml -> new GexfWriter(Toolkit.gate().readForFile().network, Toolkit.meta(), xml).write());
    assertThat(Files.readString(direct)).isEqualTo(inGephi.toString(UTF_8));
  }
}
