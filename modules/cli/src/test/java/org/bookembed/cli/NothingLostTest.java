package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.read.Request;
import org.bookembed.plugin.internal.statistics.BookStatistic;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** What goes in comes out again, and what an earlier version stored still opens. */
class NothingLostTest {
  private static final Path FIXTURES = Path.of("src/test/resources");

  @TempDir Path folder;

  /** Everything but the result, as the present workspace holds it. */
  private static List<String> contents() {
    GraphModel model = Toolkit.model();
    Stream<Element> elements =
        Stream.concat(
            Arrays.stream(model.getGraph().getNodes().toArray()),
            Arrays.stream(model.getGraph().getEdges().toArray()));
    return elements
        .map(
            element -> {
              Map<String, String> values = new TreeMap<>();
              Arrays.stream(element.getTable().toArray())
                  .filter(c -> !c.getId().startsWith("book_"))
                  .forEach(
                      c ->
                          values.put(
                              c.getTitle() + c.getTypeClass().getSimpleName(),
                              AttributeUtils.print(element.getAttribute(c))));
              Edge edge = element instanceof Edge ? (Edge) element : null;
              return values
                  + (edge == null
                      ? ""
                      : edge.getSource().getId()
                          + ">"
                          + edge.getTarget().getId()
                          + edge.isDirected()
                          + edge.getTypeLabel());
            })
        .sorted()
        .collect(Collectors.toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "gephi"})
  void attributesIdsWeightsDirectionsAndTimesComeThrough(String format) {
    Path copy = folder.resolve("o." + format);
    assertThat(
            Cli.inGephi("pages", FIXTURES.resolve("rich.gexf"), "--order @time -o", copy)
                .succeeded()
                .err)
        .isEmpty();
    List<String> before = contents();
    assertThat(before.toString())
        .contains(
            "<[1.0, 5.0, 7]; [5.0, Infinity, 8]>",
            "[-Infinity, Infinity, 3]",
            "pidString=a",
            "[x, y]",
            "WeightDouble=0.0",
            "WeightDouble=0.123456789012",
            "falseletter",
            "<b> & \"c\"");
    Cli.inGephi("pages", copy).succeeded();
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void graphMlKeepsAMixOfDirections() {
    new Cli("pages", FIXTURES.resolve("rich.gexf"), "-o", folder.resolve("o.graphml")).succeeded();
    Cli.inGephi("pages", folder.resolve("o.graphml")).succeeded();
    assertThat(Toolkit.model().getGraph().getEdges().toArray())
        .hasSize(5)
        .filteredOn(Edge::isDirected)
        .hasSize(4)
        .anyMatch(edge -> edge.getWeight() == 0.123456789012);
  }

  @Test
  void tablesKeepFormulasAsTextAndReadBack() throws IOException {
    Path edges =
        Files.writeString(
            folder.resolve("e.csv"),
            "Source,Target,Label,code,delta\n=1+1,b,@cmd,007,-5\nb,c,\"x,\ny\",-x,3\n");
    Cli.inGephi("pages", edges, "-o", folder.resolve("o.csv"), "-o", folder.resolve("o.graphml"))
        .succeeded();
    List<String> before = contents();
    assertThat(folder.resolve("o.csv"))
        .content()
        .contains("'=1+1", "'@cmd", ",007,-5,", "'-x", "book_page");
    Cli.inGephi("pages", folder.resolve("o.csv")).succeeded();
    assertThat(contents()).isEqualTo(before);
    Cli.inGephi("pages", folder.resolve("o.graphml")).succeeded();
    assertThat(contents().toString()).contains("codeString=007", "deltaInteger=-5", "=1+1>btrue");
  }

  @ParameterizedTest
  @CsvSource({"1.0.0.gexf, 30", "1.0.0.gephi, 30", "1.1.0.gexf, 39", "1.1.0.gephi, 39"})
  void filesOfEveryReleaseOpenWithTheirColumnsAndArcs(String name, int deleted) {
    Toolkit.prepare();
    new GraphReader(warning -> assertThat(warning).isEmpty())
        .read(FIXTURES.resolve("released").resolve(name), new Request(), true);
    GraphModel model = Toolkit.model();
    Edge[] edges = model.getGraph().getEdges().toArray();
    assertThat(edges)
        .hasSize(82)
        .allMatch(
            e ->
                e.getAttribute("book_deleted").equals(e.getAttribute("book_page").equals(0))
                    && e.getAttribute("book_crossings").equals(0));
    assertThat(edges).filteredOn(e -> (Boolean) e.getAttribute("book_deleted")).hasSize(deleted);
    assertThat(model.getGraph().getNode("Rust").getAttribute("book_position")).isEqualTo(41);
    assertThat(Svg.fromPreview().arcs("page-1")).isNotEmpty();
  }

  @Test
  void aReleasedProjectKeepsItsLayoutSettingsAndItsReport() throws Exception {
    Toolkit.prepare();
    Cli.read(FIXTURES.resolve("released/1.0.0.gephi"), new Request());
    Map<String, Object> values = new HashMap<>();
    for (LayoutProperty property :
        Lookup.getDefault()
            .lookup(LayoutController.class)
            .getModel()
            .getSelectedLayout()
            .getProperties()) {
      values.put(property.getCanonicalName(), property.getProperty().getValue());
    }
    assertThat(values)
        .containsEntry("bookembed.order", "year")
        .containsEntry("bookembed.goal", "delete")
        .containsEntry("bookembed.pages", 3)
        .containsEntry("bookembed.shape", "arcs");
    String report =
        Lookup.getDefault()
            .lookup(StatisticsController.class)
            .getModel()
            .getReport(BookStatistic.class);
    assertThat(report).contains("proven optimal");
    assertThat(
            ImageIO.read(new File(report.replaceFirst("(?s).*SRC=\"file:([^\"]*)\".*", "$1")))
                .getWidth())
        .isEqualTo(560);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rich.gexf", "released/1.0.0.gephi"})
  void aSavedProjectKeepsGephisEdgeRendererOn(String name) throws IOException {
    Path project = folder.resolve("o.gephi");
    new Cli("pages", FIXTURES.resolve(name), "-o", project).succeeded();
    try (ZipFile zip = new ZipFile(project.toFile())) {
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("Workspace_1_previewmodel_xml")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .containsSubsequence(
              "renderers.EdgeRenderer\" enabled=\"true\"",
              "BookRenderer\" enabled=\"true\"",
              "NodeRenderer")
          .doesNotContain("enabled=\"false\"");
    }
    Toolkit.model().getNodeTable().removeColumn("book_position");
    assertThat(Svg.fromPreview().all("path"))
        .anyMatch(path -> path.getAttribute("class").contains("id_"));
  }

  @Test
  void aProjectSavedWithoutThePluginGetsOurRenderer() throws IOException {
    Path project = folder.resolve("o.gephi");
    new Cli("pages", Cli.LANGUAGES, "--shape arcs --time-limit 0 -o", project).succeeded();
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(project, (ClassLoader) null)) {
      Path preview = zip.getPath("Workspace_1_previewmodel_xml");
      Files.writeString(preview, Files.readString(preview).replace("org.bookembed", "unknown"));
    }
    new GraphReader(warning -> {}).read(project, new Request(), true);
    assertThat(Svg.fromPreview().arcs("page-1")).isNotEmpty();
  }
}
