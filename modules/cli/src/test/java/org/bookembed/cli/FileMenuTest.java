package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.network.Network;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** Gephi's File menu with our importers and our exporter. */
class FileMenuTest {
  @TempDir Path folder;
  private final ImportController importer = Lookup.getDefault().lookup(ImportController.class);

  private List<String> open(String name, String text) throws IOException {
    Toolkit.prepare();
    Toolkit.projects().closeCurrentProject();
    Toolkit.projects().newProject();
    org.gephi.io.importer.api.Container container =
        importer.importFile(Files.writeString(folder.resolve(name), text).toFile());
    List<String> issues =
        container.getReport().getIssuesList(10).stream()
            .map(Issue::getMessage)
            .collect(Collectors.toList());
    importer.process(
        container,
        new org.gephi.io.processor.plugin.DefaultProcessor(),
        Toolkit.projects().getCurrentWorkspace());
    return issues;
  }

  private String export() throws IOException {
    Path file = Files.writeString(folder.resolve("old.dbn"), "an older structure");
    org.gephi.io.exporter.api.ExportController exporter =
        Lookup.getDefault().lookup(org.gephi.io.exporter.api.ExportController.class);
    org.gephi.io.exporter.spi.GraphExporter format =
        (org.gephi.io.exporter.spi.GraphExporter) exporter.getExporter("dbn");
    format.setExportVisible(true);
    exporter.exportFile(file.toFile(), format);
    return Files.readString(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.dbn;GGCC|([)];4;2",
        "a.bpseq;1 G 3|2 A 0|3 C 1;3;1",
        "a.ct;2 x|1 G 0 2 2 1|2 C 1 0 1 2;2;1",
        "a.gr;p ocr 2 1 2|1 3|2 3;3;2",
        "a.sif;a pp b c|d;4;2",
        "a.mtx;%%MatrixMarket matrix coordinate pattern symmetric|3 3 1|2 1;3;1",
        "a.sto;# STOCKHOLM 1.0|s GGCC|#=GC SS_cons <<>>|//;4;2",
        "a.conllu;1 a a X _ _ 2 det _ _|2 b b X _ _ 0 root _ _;2;1"
      })
  void eachFormatOpens(String name, String lines, int nodes, int edges) throws IOException {
    open(name, lines.replace('|', '\n'));
    assertThat(Toolkit.model().getGraph().getNodeCount()).isEqualTo(nodes);
    assertThat(Toolkit.model().getGraph().getEdgeCount()).isEqualTo(edges);
  }

  @Test
  void aBadRecordIsNamedAndTheOthersOpen() throws IOException {
    assertThat(open("a.dbn", ">good\nGC\n()\n>bad\nGC\n((\n").toString())
        .contains("\"bad\" is left out");
    assertThat(Toolkit.model().getGraph().getNodeCount()).isEqualTo(2);
  }

  @Test
  void dotBracketBeforeAnyRunSolvesThePagesAndLeavesTheGraph() throws IOException {
    open("a.dbn", "GGGACCCU\n(([.))].\n");
    assertThat(export()).contains("GGGACCCU", "(([.))].");
    assertThat(Toolkit.model().getEdgeTable().hasColumn("book_page")).isFalse();
  }

  @Test
  void anEmptiedFileIsMentioned() throws IOException {
    open("a.gr", "p ocr 2 1 2\n1 3\n2 3\n");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Handler handler = new StreamHandler(log, new java.util.logging.SimpleFormatter());
    Logger.getLogger("").addHandler(handler);
    try {
      assertThat(export()).isEmpty();
    } finally {
      handler.flush();
      Logger.getLogger("").removeHandler(handler);
    }
    assertThat(log.toString()).contains("one partner at most", "already emptied the file");
  }

  @Test
  void parallelEdgesSurviveAnyMergeStrategyAndNoneIsAskedFor() throws IOException {
    Toolkit.prepare();
    Toolkit.projects().newProject();
    org.gephi.io.importer.api.Container container =
        importer.importFile(
            Files.writeString(
                    folder.resolve("a.json"),
                    "{'nodes':[{'id':'a'},{'id':'b'}],'directed':false,'links':[{'source':'a','target':'b','kind':'letter'},{'source':'b','target':'a','kind':'letter'},{'source':'a','target':'b'},{'source':'a','target':'b'}]}"
                        .replace('\'', '"'))
                .toFile());
    assertThat(container.getUnloader().getEdgesMergeStrategy()).isEqualTo(EdgeMergeStrategy.SUM);
    importer.process(
        container,
        new org.gephi.io.processor.plugin.DefaultProcessor(),
        Toolkit.projects().getCurrentWorkspace());
    Network network = Toolkit.gate().read().network;
    assertThat(Arrays.stream(network.edges.all()).mapToObj(network.namedEdgeColumn("kind")::text))
        .containsExactlyInAnyOrder("letter", "letter", "", "");
  }

  @Test
  void jsonBringsWeightsDirectionsColumnsAndTimes() throws IOException {
    assertThat(
            open(
                "a.json",
                ("{'nodes':[{'id':'a','Year':1650,'year':'early','timeset':'<[1,"
                     + " 2]>'},{'id':'b'},{'id':'c'}],'links':[{'source':'a','target':'b','weight':2.5,'note':'INFO'},{'source':'b','target':'c','undirected':true}]}")
                    .replace('\'', '"')))
        .containsExactly("An empty weight counts as 1 (1 edge, from entry 2).");
    Graph graph = Toolkit.model().getGraph();
    assertThat(graph.getNode("a").getAttributes()).contains(1650, "early");
    assertThat(graph.getNode("a").getIntervals()).hasSize(1);
    assertThat(graph.getEdges().toArray())
        .extracting(Edge::getWeight, Edge::isDirected, e -> e.getAttribute("note"))
        .containsExactly(
            org.assertj.core.groups.Tuple.tuple(2.5, true, "INFO"),
            org.assertj.core.groups.Tuple.tuple(1.0, false, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "times-to-graphml.gexf",
        "title.gexf",
        "graphml-size-x-color.graphml",
        "pajek-arc-beside-edge.net",
        "yed-arrows.graphml",
        "round-trip-kinds.csv",
        "round-trip-timestamps.gexf",
        "dot-label-escapes.gv",
        "header-lines.bpseq",
        "graphology.json"
      })
  void gephiReadsEachOfOurOutputsWithoutAnError(String input) throws IOException {
    List<Path> files =
        Stream.of("gexf", "graphml", "json", "dot", "csv")
            .map(format -> folder.resolve("out." + format))
            .collect(Collectors.toList());
    int edges =
        new Cli(
                Stream.concat(
                        Stream.of("pages", InputCasesTest.INPUTS.resolve(input), "--json"),
                        files.stream().flatMap(file -> Stream.of("-o", file)))
                    .toArray())
            .json()
            .get("edges")
            .getAsInt();
    for (Path file : files) {
      Toolkit.projects().closeCurrentProject();
      Toolkit.projects().newProject();
      org.gephi.io.importer.api.Container container = importer.importFile(file.toFile());
      container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
      org.gephi.io.processor.spi.Processor processor =
          new org.gephi.io.processor.plugin.DefaultProcessor();
      importer.process(container, processor, Toolkit.projects().getCurrentWorkspace());
      assertThat(
              Stream.of(container.getReport(), processor.getReport())
                  .flatMap(report -> report.getIssuesList(50).stream())
                  .filter(issue -> issue.getLevel().compareTo(Issue.Level.WARNING) > 0)
                  .map(Issue::getMessage))
          .as(file.toString())
          .isEmpty();
      assertThat(Toolkit.model().getGraph().getEdgeCount()).as(file.toString()).isEqualTo(edges);
      if (input.startsWith("times") && file.toString().endsWith("graphml")) {
        assertThat(Arrays.toString(Toolkit.model().getGraph().getNode("a").getAttributes()))
            .contains("1650-03-01");
      }
    }
  }
}
