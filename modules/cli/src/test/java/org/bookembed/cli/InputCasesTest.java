package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.read.Request;
import org.bookembed.picture.internal.Branding;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in resources/inputs, each with the result that its cases.tsv states. */
class InputCasesTest {
  static final Path INPUTS = Cli.REPOSITORY.resolve("modules/cli/src/test/resources/inputs");

  @TempDir Path folder;

  static Stream<Object[]> cases() throws IOException {
    return Files.readAllLines(INPUTS.resolve("cases.tsv")).stream()
        .skip(1)
        .map(line -> Arrays.copyOf(line.split("\t"), 3, Object[].class));
  }

  static Stream<Object[]> smallCases() throws IOException {
    return Files.readAllLines(INPUTS.resolve("small-cases.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("smallCases")
  void textComesOutRight(String arguments, String text, String expected) throws IOException {
    String name = arguments.split(" ")[1];
    Files.writeString(folder.resolve(name), text.replace('|', '\n').replace('→', '\t') + "\n");
    comesOutRight(arguments, expected, null);
  }

  @Test
  void aNodeTableIsJoinedByTheColumnThatHasTheEnds() throws IOException {
    Path edges = Files.writeString(folder.resolve("e.csv"), "Source,Target\noak,elm\nash,fir\n");
    Path nodes =
        Files.writeString(folder.resolve("n.csv"), "Id,Tree\n1,oak\n2,ash\n3,elm\n4,fir\n");
    Cli run = new Cli("pages", edges, "--json --nodes", nodes);
    assertThat(run.json().get("nodes").getAsInt()).isEqualTo(4);
    assertThat(run.err).contains("joined by its column \"Tree\"");
    Files.writeString(nodes, "Id\nOak\nAsh\nElm\nfir\n");
    assertThat(new Cli("pages", edges, "--nodes", nodes).succeeded().err)
        .contains("Only 1 of", "\"Oak\"");
  }

  @Test
  void aFileOfGephiCanBeOverwrittenAndKeepsItsTitle() throws IOException {
    Path file = Files.copy(INPUTS.resolve("title.gexf"), folder.resolve("a.gexf"));
    new Cli("pages", file, "-o", folder.resolve("a.graphml")).succeeded();
    new Cli("pages", folder.resolve("a.graphml"), "-o", file).succeeded();
    new Cli("pages", file, "-o", file).succeeded();
    assertThat(file).content().contains("<title>Letters of 1650</title>");
  }

  @Test
  void headersAndQuadruplexesAreWrittenAgain() {
    new Cli("pages", INPUTS.resolve("header-lines.bpseq"), "-o", folder.resolve("a.bpseq"))
        .succeeded();
    assertThat(folder.resolve("a.bpseq")).content().contains("# Organism: Exemplum fictum\n");
    new Cli("pages", INPUTS.resolve("g-quadruplex.dbn"), "-o", folder.resolve("a.dbn")).succeeded();
    assertThat(folder.resolve("a.dbn")).content().contains("+++.+++.+++.+++..((((....))))");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void comesOutRight(String arguments, String expected, String message) throws IOException {
    Path out = folder.resolve("out.gexf");
    Stream<Object> words =
        Arrays.stream(arguments.replace("SCRATCH", folder.toString()).split(" "))
            .map(
                w ->
                    Stream.of(INPUTS.resolve(w), folder.resolve(w))
                        .filter(Files::exists)
                        .findFirst()
                        .map(Object.class::cast)
                        .orElse(w));
    Cli run = new Cli(Stream.concat(words, Stream.of("--time-limit 1 --json -o", out)).toArray());
    String said = run.err.replaceAll("\\S+\\.\\w{2,7}:", "");
    if (message != null
        && !message.isEmpty()
        && run.exit != 1
        && Pattern.compile("(?i)" + message).matcher(said).find()) {
      return;
    }
    double value = run.value();
    Graph graph = Cli.read(out, new Request()).getGraph();
    List<Node> nodes = List.of(graph.getNodes().toArray());
    List<Edge> edges = List.of(graph.getEdges().toArray());
    Map<String, String> seen =
        Map.of(
            "nodes", "" + nodes.size(),
            "edges", "" + edges.size(),
            "value", plain(value),
            "undirected", "" + edges.stream().filter(e -> !e.isDirected()).count(),
            "order",
                join(
                    nodes.stream()
                        .sorted(
                            Comparator.comparing(v -> (Integer) v.getAttribute("book_position")))
                        .map(Node::getId)),
            "weights",
                join(
                    edges.stream()
                        .map(e -> e.hasDynamicWeight() ? 1 : e.getWeight())
                        .sorted()
                        .map(InputCasesTest::plain)),
            "labels",
                join(
                    nodes.stream()
                        .map(v -> Objects.toString(v.getLabel(), "" + v.getId()))
                        .sorted()));
    for (String part : expected.split(";")) {
      String[] wish = part.strip().split("=", 2);
      if (wish[0].equals("has")) {
        assertThat(
                Stream.concat(nodes.stream(), edges.stream())
                    .flatMap(InputCasesTest::values)
                    .map(String::valueOf))
            .contains(wish[1]);
      } else if (wish[0].equals("text")) {
        assertThat(Files.readString(out)).contains(wish[1]);
      } else if (wish[0].equals("says")) {
        assertThat(said).containsPattern("(?i)" + wish[1]);
      } else if (wish[0].equals("silent")) {
        assertThat(said).doesNotContainPattern("(?i)" + wish[1]);
      } else if (wish[0].equals("weights")) {
        assertThat(seen.get("weights"))
            .isEqualTo(
                join(
                    Arrays.stream(wish[1].split(","))
                        .map(Double::valueOf)
                        .map(InputCasesTest::plain)));
      } else {
        assertThat(seen.get(wish[0])).as(wish[0]).isEqualTo(wish[1]);
      }
    }
  }

  private static Stream<Object> values(Element row) {
    return Stream.concat(
        Arrays.stream(row.getAttributes()),
        Stream.ofNullable(row instanceof Edge ? ((Edge) row).getTypeLabel() : null));
  }

  private static String join(Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(","));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  @Test
  void refusesWhatWouldExpandPastTheLimit() throws IOException {
    String many =
        IntStream.range(0, 6000).mapToObj(i -> "n" + i).collect(Collectors.joining(" ", "{", "}"));
    new Cli(
            "pages",
            Files.writeString(folder.resolve("a.dot"), "graph {" + many + " -- " + many + "}"))
        .refused(2, "limit");
  }

  /** Found by fuzzing: a header alone asked for more nodes than the heap could hold. */
  @Test
  void refusesAHeaderThatWouldFillTheHeap() throws IOException {
    long nodes = Runtime.getRuntime().maxMemory() / 400;
    new Cli("pages", Files.writeString(folder.resolve("a.gr"), "p ocr 0 " + nodes + " 0\n"))
        .refused(2, "line 1");
  }

  @Test
  void neverReplacesAnInputOfWhichSomethingWasLeftOut() throws IOException {
    String text =
        "<gexf><graph mode='dynamic'><attributes class='node' mode='dynamic'><attribute id='a'"
            + " title='a' type='string'/></attributes><nodes><node id='n'><attvalues><attvalue"
            + " for='a' value='x' start='1' end='5'/><attvalue for='a' value='y' start='1'"
            + " end='5'/></attvalues></node></nodes></graph></gexf>";
    Path file = Files.writeString(folder.resolve("a.gexf"), text);
    Cli run = new Cli("pages", file, "-o", file);
    run.refused(2, "left out");
    assertThat(run.err).contains("Left out");
    assertThat(file).hasContent(text);
  }

  @Test
  void aGraphFromYedIsWrittenForYed() throws IOException {
    Path out = folder.resolve("a.graphml");
    Cli.inGephi("pages", Path.of("src/test/resources/inputs/yed-labels.graphml"), "-o", out)
        .succeeded();
    List<String> labels =
        Arrays.stream(Toolkit.model().getGraph().getNodes().toArray())
            .map(Node::getLabel)
            .collect(Collectors.toList());
    assertThat(out)
        .content()
        .contains(
            "yfiles.type=\"nodegraphics\"",
            "<y:Geometry",
            "<y:LineStyle color=\"" + Colors.hex(Branding.color(1)),
            "<y:NodeLabel>" + labels.get(0));
    assertThat(Cli.read(out, new Request()).getGraph().getNodes().toArray())
        .extracting(Node::getLabel)
        .isEqualTo(labels);
  }
}
