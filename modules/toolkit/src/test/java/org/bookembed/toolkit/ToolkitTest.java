package org.bookembed.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.bookembed.solver.Moves;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public API, and the program of docs/toolkit.md. */
class ToolkitTest {
  private static final Path REPOSITORY =
      Path.of(System.getProperty("repository", "../..")).toAbsolutePath();

  @TempDir Path folder;

  /** Returns K_{3,3} with the sides "a" and "b". */
  private static GraphModel utilities() {
    GraphModel model = GraphModel.Factory.newInstance();
    model.getNodeTable().addColumn("side", String.class);
    for (int v = 0; v < 6; v++) {
      Node node = model.factory().newNode("" + v);
      node.setAttribute("side", v < 3 ? "a" : "b");
      model.getGraph().addNode(node);
    }
    for (int e = 0; e < 9; e++) {
      model
          .getGraph()
          .addEdge(
              model
                  .factory()
                  .newEdge(
                      model.getGraph().getNode("" + e / 3),
                      model.getGraph().getNode("" + (3 + e % 3)),
                      0,
                      2,
                      true));
    }
    return model;
  }

  static Stream<Object[]> goals() {
    return Stream.of(
        new Object[] {Run.pages().withSeed(3).withThreads(1).reversed(), 3},
        new Object[] {Run.pages().allowingCrossings(4).shaped(Run.Shape.RING), 1},
        new Object[] {Run.delete(1).weighted().withoutPins().resuming(), 8},
        new Object[] {Run.crossings(2).moving(Moves.ALL), 1},
        new Object[] {Run.crossings(1).moving(Moves.ALL).pointing(Run.Direction.FORWARD), 9},
        new Object[] {Run.tracks(1).withSpine("side", "a").vertical(), 9},
        new Object[] {Run.fewestTracks(), 3},
        new Object[] {Run.queues().orderedBy("side", "id"), 3},
        new Object[] {Run.layers().withLayersBy("side").weighted().shaped(Run.Shape.RIBBONS), 36});
  }

  @ParameterizedTest
  @MethodSource("goals")
  void everyGoalIsProvenAndDrawn(Run run, int optimum) throws IOException {
    GraphModel graph = utilities();
    Result result = run.on(graph);
    assertThat(List.of(result.value(), result.lowerBound())).containsOnly((double) optimum);
    assertThat(result.isOptimal()).isTrue();
    assertThat(result.verdict()).contains("proven optimal");
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("--"));
    Figure figure =
        Figure.plain().withWidth(85).withHeight(120).withFontSize(6).with("title", "Gas & water");
    figure.write(graph, folder.resolve("a.svg"));
    figure.write(graph, folder.resolve("a.html"));
    assertThat(folder.resolve("a.svg")).content().contains("width=\"85mm\"", "Gas &amp; water");
    assertThat(folder.resolve("a.html")).content().contains("proven optimal");
  }

  @Test
  void aRunThatIsCancelledOrInterruptedLeavesADrawingAndTheFlag() {
    GraphModel graph = utilities();
    Run endless = Run.crossings(2).moving(Moves.ALL).withTimeLimit(Duration.ofDays(1));
    assertThat(endless.on(graph, () -> true).value()).isPositive();
    Thread.currentThread().interrupt();
    endless.on(graph);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(graph.getGraph().getEdges().toArray())
        .allMatch(edge -> edge.getAttribute("book_page") != null);
  }

  @Test
  void whatDoesNotFitIsRefusedInPlainWords() {
    GraphModel graph = utilities();
    assertThatThrownBy(() -> Run.pages().orderedBy("year").on(graph))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no node column \"year\"");
    assertThatThrownBy(() -> Figure.plain().write(graph, folder.resolve("a.svg")))
        .hasMessageContaining("no drawing");
    assertThatThrownBy(() -> Figure.plain().with("colour", "red"))
        .hasMessageContaining("no option");
    assertThatThrownBy(() -> Figure.plain().withWidth(-1))
        .isInstanceOf(IllegalArgumentException.class);
    Run.pages().on(graph);
    assertThatThrownBy(() -> Figure.plain().write(graph, folder.resolve("none/a.svg")))
        .isInstanceOf(IOException.class);
  }

  @Test
  void theExampleRunsAsDocumented() throws Exception {
    String doc = Files.readString(REPOSITORY.resolve("docs/toolkit.md"));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), doc.split("```java\n")[1].split("```")[0]);
    Files.copy(
        REPOSITORY.resolve("src/examples/languages.gexf"),
        Files.createDirectories(folder.resolve("src/examples")).resolve("languages.gexf"));
    String classes = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes, source.toString()))
        .isZero();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-cp",
                folder + File.pathSeparator + classes,
                "Example")
            .directory(folder.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .as(Files.readString(folder.resolve("err")))
        .isEqualToNormalizingNewlines(doc.split("```text\n")[1].split("```")[0]);
    assertThat(folder.resolve("languages-book.gexf"))
        .content(StandardCharsets.UTF_8)
        .contains("book_page");
    assertThat(folder.resolve("languages-book.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");
  }
}
