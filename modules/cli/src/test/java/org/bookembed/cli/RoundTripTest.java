package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.cli.internal.gephi.ProjectFile;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.file.SafeFile;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.write.CsvWriter;
import org.bookembed.data.internal.write.GexfWriter;
import org.bookembed.data.internal.write.GraphMlWriter;
import org.bookembed.data.internal.write.XmlOut;
import org.bookembed.graph.internal.gate.Gate;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written is read back the same, in every format. */
class RoundTripTest {
  private static final String[] TEXTS = {
    "INFLUENZA",
    "NaN",
    "007",
    "1.10",
    "=1+1",
    "-x",
    "@a",
    "'quoted",
    "a,b",
    "a;b",
    "say \"hi\"",
    "<b>&amp;",
    "two\nlines",
    "tab\there",
    "Zoë",
    "東京",
    "😀",
    " padded ",
    "#first",
    "NA",
    "true",
    "[1, 2]",
    "back\\slash",
    "1e5",
    "null",
    "%20"
  };
  private static final String[] TITLES = {
    "x",
    "y",
    "size",
    "color",
    "r",
    "name",
    "Type of tie",
    "a,b",
    "année",
    "value",
    "d0",
    "source of fact"
  };
  private static final List<Class<?>> TYPES =
      List.of(String.class, Integer.class, Long.class, Double.class, Boolean.class);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "csv", "gephi"})
  void randomGraphs(String format) throws IOException {
    for (int seed = 0; seed < (format.equals("gephi") ? 8 : 60); seed++) {
      Toolkit.prepare();
      Toolkit.projects().closeCurrentProject();
      Toolkit.projects().newProject();
      fill(Toolkit.model(), new Random(seed));
      checkRoundTrip(format, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "csv", "gephi"})
  void positionsKindsAndTimes(String format) throws IOException {
    for (String name :
        List.of(
            "round-trip-coordinates.net",
            "round-trip-kinds.csv",
            "round-trip-timestamps.gexf",
            "dynamic-weight.csv",
            "timeset-timestamps.csv",
            "graphml-size-x-color.graphml")) {
      new GraphReader(warning -> {}).read(InputCasesTest.INPUTS.resolve(name), new Request(), true);
      checkRoundTrip(format, name);
    }
  }

  private void checkRoundTrip(String format, String what) throws IOException {
    GraphModel model = Toolkit.model();
    boolean table = format.equals("csv");
    List<String> before = describe(model, !table);
    Path file = folder.resolve("graph." + format);
    Request request = new Request();
    if (format.equals("gephi")) {
      SafeFile.replace(file, ProjectFile::save);
    } else if (table) {
      request.nodes = folder.resolve("nodes.csv");
      SafeFile.write(
          request.nodes, out -> CsvWriter.nodes(Gate.of(model).readForFile().network, out));
      SafeFile.write(file, out -> CsvWriter.edges(Gate.of(model).readForFile().network, out));
    } else {
      SafeFile.write(
          file,
          out ->
              XmlOut.write(
                  out,
                  warning -> {},
                  format.equals("gexf")
                      ? xml ->
                          new GexfWriter(Gate.of(model).readForFile().network, Toolkit.meta(), xml)
                              .write()
                      : xml ->
                          new GraphMlWriter(
                                  Gate.of(model).readForFile().network, Toolkit.meta(), xml)
                              .write()));
    }
    GraphReader reader = new GraphReader(warning -> {});
    reader.read(file, request, true);
    assertThat(describe(Toolkit.model(), !table)).as(what).containsExactlyElementsOf(before);
    assertThat(reader.wasWhole()).as(what).isTrue();
  }

  private static void fill(GraphModel model, Random random) {
    Graph graph = model.getGraph();
    List<Node> nodes = new ArrayList<>();
    for (String id : some(TEXTS, 2 + random.nextInt(6), random)) {
      Node node = model.factory().newNode(id.strip());
      node.setLabel(TEXTS[random.nextInt(TEXTS.length)].strip());
      node.setPosition(random.nextFloat() * 100, -random.nextFloat());
      node.setSize(1 + random.nextInt(9));
      node.setColor(new Color(random.nextInt()));
      graph.addNode(node);
      nodes.add(node);
    }
    int direction = random.nextInt(3);
    for (int e = random.nextInt(10); e >= 0; e--) {
      Edge edge =
          model
              .factory()
              .newEdge(
                  "e" + e,
                  nodes.get(random.nextInt(nodes.size())),
                  nodes.get(random.nextInt(nodes.size())),
                  random.nextInt(4) > 0 ? 0 : model.addEdgeType("kin"),
                  random.nextBoolean()
                      ? 1
                      : random.nextDouble() * Math.pow(10, random.nextInt(30) - 15),
                  direction == 2 ? random.nextBoolean() : direction == 1);
      edge.setLabel(random.nextBoolean() ? null : TEXTS[random.nextInt(TEXTS.length)].strip());
      try {
        graph.addEdge(edge);
      } catch (IllegalArgumentException besideOneOfTheOtherDirection) {
        assertThat(direction).isEqualTo(2);
      }
    }
    addColumns(model.getNodeTable(), graph.getNodes().toArray(), random);
    addColumns(model.getEdgeTable(), graph.getEdges().toArray(), random);
  }

  private static void addColumns(Table table, Element[] rows, Random random) {
    for (String title : some(TITLES, random.nextInt(4), random)) {
      int type = random.nextInt(TYPES.size());
      Column column = table.addColumn(title.toLowerCase(Locale.ROOT), title, TYPES.get(type), null);
      for (Element row : rows) {
        // The first text of a column is no number, or a table could not tell its type.
        Object[] values = {
          row == rows[0] ? "text" : TEXTS[random.nextInt(TEXTS.length)].strip(),
          random.nextInt(),
          random.nextLong() / 16,
          random.nextGaussian(),
          random.nextBoolean()
        };
        row.setAttribute(column, row != rows[0] && random.nextInt(4) == 0 ? null : values[type]);
      }
    }
  }

  private static List<String> some(String[] all, int count, Random random) {
    List<String> list = new ArrayList<>(List.of(all));
    Collections.shuffle(list, random);
    return list.subList(0, count);
  }

  /** Tables hold neither looks nor types. */
  private static List<String> describe(GraphModel model, boolean withLooks) {
    List<String> lines = new ArrayList<>();
    for (Node node : model.getGraph().getNodes().toArray()) {
      lines.add(
          cells(node, model.getNodeTable(), withLooks)
              + (withLooks ? List.of(node.x(), node.y(), node.size(), node.getRGBA()) : ""));
    }
    for (Edge edge : model.getGraph().getEdges().toArray()) {
      lines.add(
          cells(edge, model.getEdgeTable(), withLooks)
              + Arrays.asList(
                  edge.getSource().getId(),
                  edge.getTarget().getId(),
                  edge.isDirected(),
                  edge.getTypeLabel()));
    }
    return lines;
  }

  private static String cells(Element row, Table table, boolean withTypes) {
    Map<String, String> cells = new TreeMap<>();
    for (Column column : table.toArray()) {
      Object value = row.getAttribute(column);
      if (value != null) {
        cells.put(
            column.getTitle(),
            AttributeUtils.print(value)
                + (withTypes ? ":" + value.getClass().getSimpleName() : ""));
      }
    }
    return cells.toString();
  }
}
