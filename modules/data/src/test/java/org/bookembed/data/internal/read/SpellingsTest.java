package org.bookembed.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Loaded;
import org.bookembed.data.internal.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One graph, as people really have it: b-Zoë with a weight of 1.5, and a-c twice. */
class SpellingsTest {
  private static final String CLEAN = "Source,Target,Weight\nb,Zoë,1.5\na,c,1\na,c,1\n";
  private static final String GEXF =
      "<gexf version='1.3'><graph><nodes><node id='a'/><node id='b'/><node id='c'/><node"
          + " id='Zoë'/></nodes><edges><edge source='b' target='Zoë' weight='1.5'/><edge source='a'"
          + " target='c'/><edge source='a' target='c'/></edges></graph></gexf>";
  private static final String GML =
      "graph [ node [ id 4 label \"Zo&#235;\" graphics [ x 1 fill \"#ff0000\" ] ]\n"
          + "node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"
          + "edge [ source 2 target 4 value 1.5 ] edge [ source 1 target 3 ] edge [ source 1 target"
          + " 3 ] ]";
  private static final String DOT =
      "graph { node [shape=box]; rankdir=LR /* x */\n"
          + "b--\"Zoë\" [weight=1.5]; a -- {c} // y\n"
          + "c:n--a }";

  @TempDir Path folder;

  static Stream<Object[]> variants() {
    return Stream.of(
        file("a.csv", CLEAN),
        file("A.CSV", "\ufeff" + CLEAN.replace("\n", "\r\n")),
        file("a.csv", CLEAN, "UTF-16"),
        file("a.csv", CLEAN, "UTF-16LE"),
        file("a.csv", CLEAN, "windows-1252"),
        file("a.csv", "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',')),
        file("a.tsv", CLEAN.replace(',', '\t')),
        file("a.txt", CLEAN.replace(",", "  ")),
        file("a.csv", "Letters, 1650\n\n" + CLEAN.replace("\n", "\n \n,,\n")),
        file("a.csv", CLEAN.replace("Source,Target", "FROM,To")),
        file("a.csv", CLEAN.replace(",", " ,\u00a0")),
        file("a.csv", CLEAN.replace("\n", "\r").trim()),
        file("a.csv", "Source,Target,Weight,\nb,Zoë,1.5,1\na,c,1,2\na,c,1,3\n"),
        file("a.GEXF", GEXF),
        file("a.gexf", GEXF, "UTF-16"),
        file("a.gexf", "<?xml version='1.0' encoding='ISO-8859-1'?>" + GEXF, "ISO-8859-1"),
        file("a.gexf", "<!DOCTYPE gexf SYSTEM 'absent.dtd'>" + GEXF),
        file(
            "a.graphml",
            "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph"
                + " edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/><node"
                + " id='Zoë'/><edge source='b' target='Zoë'><data key='w'>1.5</data></edge><edge"
                + " source='a' target='c'/><edge source='a' target='c'/></graph></graphml>"),
        file("a.gml", GML),
        file("a.gml", GML.replace(' ', '\u00a0'), "UTF-16"),
        file("a.dot", DOT),
        file("a.gv", "\ufeff" + DOT),
        file(
            "a.net",
            "% note\n*Vertices 4\n4 \"Zoë\" 0.1 0.2 box\n  \n*Edges\n2 4 1.5\n*Edgeslist\n1 3 3\n"),
        file(
            "a.gdf",
            "nodedef>name VARCHAR\n"
                + "a\n"
                + "b\n"
                + "c\n"
                + "Zoë\n"
                + "edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE\n"
                + "b,Zoë,1.5\n"
                + "a,c,1\n"
                + "a,c,1\n"));
  }

  private static Object[] file(String name, String text) {
    return file(name, text, "UTF-8");
  }

  private static Object[] file(String name, String text, String charset) {
    return new Object[] {name, text.getBytes(Charset.forName(charset))};
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("variants")
  void givesTheResultOfTheCleanFile(String name, byte[] bytes) throws IOException {
    checkResult(Files.write(folder.resolve(name), bytes));
  }

  /** Some formats number the nodes, and name only Zoë. */
  private void checkResult(Path file) throws IOException {
    Loaded read = new Loaded(file);
    assertThat(read.edges()).matches("(b|2)[->](Zoë|4)\\*1.5( (a[->]c|c-a|1-3)){2}");
    assertThat(read.network.nodes.size).isEqualTo(4);
    assertThat(read.network.nodes.name(read.network.target(0))).isEqualTo("Zoë");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void readsExcel(String format) throws IOException {
    Path file = folder.resolve("a." + format);
    try (Workbook workbook = WorkbookFactory.create(format.equals("xlsx"));
        OutputStream out = Files.newOutputStream(file)) {
      workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Letters");
      workbook.createSheet("Edges");
      int number = 2;
      for (String line : CLEAN.split("\n")) {
        Row row = workbook.getSheet("Edges").createRow(number++);
        for (String cell : line.split(",")) {
          if (cell.matches("[\\d.]+")) {
            row.createCell(2).setCellValue(Double.parseDouble(cell));
          } else {
            row.createCell(Math.max(0, row.getLastCellNum())).setCellValue(cell);
          }
        }
      }
      workbook.write(out);
    }
    checkResult(file);
  }

  @Test
  void readsPackedFiles() throws IOException {
    Path file = folder.resolve("a.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
    }
    checkResult(file);
  }

  @Test
  void matchesAccentsHoweverTheyAreEncoded() throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("n.csv"),
            Normalizer.normalize("Id;year\nZoë;1\na;2\nb;3\nc;4\n", Normalizer.Form.NFD));
    Request request = new Request();
    request.nodes = nodes;
    Loaded read = new Loaded(Files.writeString(folder.resolve("e.csv"), CLEAN), request);
    assertThat(read.network.nodes.size).isEqualTo(4);
    assertThat(read.warnings).isEmpty();
  }

  @Test
  void adjacencyListsAndMatricesMustBeAskedFor() throws IOException {
    Path list = Files.writeString(folder.resolve("a.csv"), "1,3,4\n2,4\n");
    assertThatThrownBy(() -> new Loaded(list))
        .hasMessageContainingAll("line 1", "Source", "--table");
    Request request = new Request();
    request.table = Tables.Kind.ADJACENCY;
    assertThat(new Loaded(list, request).edges()).isEqualTo("1>3 1>4 2>4");
    request.table = Tables.Kind.MATRIX;
    assertThat(new Loaded(Files.writeString(list, ";3;4\n1;1;0\n2;0;2\n"), request).edges())
        .matches("1.3 2.4\\*2");
  }

  static Stream<Object[]> faults() {
    return Stream.of(
        new Object[] {"a.csv", "Writer,Reader\na,b\n", "\"Writer\""},
        new Object[] {"a.csv", CLEAN + "a,b", "line 5: the file ends"},
        new Object[] {"a.csv", CLEAN + "a,b,1,2\n", "line 5: the row has 4"},
        new Object[] {"a.csv", CLEAN + "a,\"b", "line 5: a quote"},
        new Object[] {"a.csv", CLEAN + "a,b,much\n", "line 5: the weight"},
        new Object[] {"a.csv", "", "empty"},
        new Object[] {"a.gexf", GEXF.substring(0, 120), "line 1, column"},
        new Object[] {"a.gml", GML.substring(0, 90), "line 2: the file is cut short"},
        new Object[] {"a.dot", DOT.substring(0, 50), "line 2"},
        new Object[] {"a.net", "*Vertices 2\n*Edges\n1 3\n", "line 3"},
        new Object[] {"a.net", "*Vertices 2000000000\n", "5,000,000"},
        new Object[] {"a.gr", "p ocr 2000000000 1 1\n", "line 1"},
        new Object[] {"a.gr", "p ocr 2 2 2\n1 3\n1 2\n", "line 3"},
        new Object[] {"a.gr", "p ocr 2 2 2\n1 3\n", "ends after 1"},
        new Object[] {"a.xlsx", "PK", "Excel"},
        new Object[] {"a.doc", "text", ".gexf"});
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("faults")
  void namesTheCauseAndThePlace(String name, String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThatThrownBy(() -> new Loaded(file))
        .isInstanceOfAny(InputException.class, IOException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void neverLoadsAnOutsideEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");
    Path file =
        Files.writeString(
            folder.resolve("a.gexf"),
            "<!DOCTYPE gexf [<!ENTITY x SYSTEM '"
                + secret.toUri()
                + "'>]>"
                + GEXF.replace("<graph>", "<meta><description>&x;</description></meta><graph>"));
    assertThatThrownBy(() -> new Loaded(file))
        .hasMessageContaining("entity")
        .hasMessageNotContaining("classified");
  }
}
