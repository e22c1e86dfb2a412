package org.bookembed.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Loaded;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.write.CsvWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON, Matrix Market and Tulip, from the file to the tables that come out. */
class RarerFormatsTest {
  @TempDir Path folder;

  private void run(String name, String text) throws IOException {
    Network network =
        new Loaded(Files.writeString(folder.resolve(name), text.replace('\'', '"'))).network;
    try (OutputStream edges = Files.newOutputStream(folder.resolve("e.csv"));
        OutputStream nodes = Files.newOutputStream(folder.resolve("n.csv"))) {
      CsvWriter.edges(network, edges);
      CsvWriter.nodes(network, nodes);
    }
  }

  private List<String> cells(String table, String... titles) throws IOException {
    try (Reader text = Files.newBufferedReader(folder.resolve(table))) {
      return CSVFormat.RFC4180.builder().setHeader().build().parse(text).stream()
          .map(row -> Arrays.stream(titles).map(row::get).collect(Collectors.joining(" ")))
          .collect(Collectors.toList());
    }
  }

  @Test
  void nodeLinkJsonByIdsAndByIndices() throws IOException {
    run(
        "a.json",
        "{'directed':true,'nodes':[{'id':'a','year':1650},{'id':'b','label':'Bé'}],'links':[{'source':'a','target':'b','weight':2.5}]}");
    assertThat(cells("e.csv", "Source", "Target", "Type", "Weight"))
        .containsExactly("a b Directed 2.5");
    assertThat(cells("n.csv", "Label", "year")).containsExactly("a 1650", "Bé ");
    run("b.json", "{'nodes':[{'name':'x'},{'name':'y'}],'links':[{'source':1,'target':0}]}");
    assertThat(cells("n.csv", "Label")).containsExactly("x", "y");
    assertThat(cells("e.csv", "Source", "Target")).containsExactly("1 0");
  }

  @Test
  void cytoscapeAndGraphologyJson() throws IOException {
    run(
        "a.cyjs",
        "{'elements':{'nodes':[{'data':{'id':'a'},'position':{'x':1,'y':2}},{'data':{'id':'b'}}],'edges':[{'data':{'source':'a','target':'b','why':'kin'}}]}}");
    assertThat(cells("e.csv", "Source", "Target", "why")).containsExactly("a b kin");
    run(
        "b.json",
        "{'nodes':[{'key':'a','attributes':{'year':3}},{'key':'b'}],'edges':[{'source':'b','target':'a'}]}");
    assertThat(cells("n.csv", "Id", "year")).containsExactly("a 3", "b ");
  }

  @Test
  void matrixMarketSquareAndOblong() throws IOException {
    run(
        "a.mtx",
        "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n3 3 2\n2 1 0.5\n3 1 4\n");
    assertThat(cells("e.csv", "Source", "Target", "Type", "Weight"))
        .containsExactly("2 1 Undirected 0.5", "3 1 Undirected 4.0");
    run("b.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 1\n2 3\n");
    assertThat(cells("n.csv", "Id")).hasSize(5);
  }

  @Test
  void tulipWithRangesAndProperties() throws IOException {
    run(
        "a.tlp",
        "(tlp '2.3' ; a comment\n"
            + "(nodes 0..2)\n"
            + "(edge 0 0 2)\n"
            + "(edge 1 1 2)\n"
            + "(property 0 string 'viewLabel' (default '' '') (node 0 'Ada \\'L\\'') (edge 1"
            + " 'kin'))\n"
            + "(property 0 int 'year' (default '7' '0') (node 2 '1650')))");
    assertThat(cells("e.csv", "Source", "Target", "Label")).containsExactly("0 2 ", "1 2 kin");
    assertThat(cells("n.csv", "year")).containsExactly("7", "7", "1650");
    assertThat(cells("n.csv", "Label").get(0)).isEqualTo("Ada \"L\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "a.json;{'nodes':[{'id':'a'}],'links':[{'source':'a'}]};target",
        "a.json;{'nodes':[;line",
        "a.mtx;%%MatrixMarket matrix coordinate real general|2 2 1|3 1 1;line 3",
        "a.mtx;%%MatrixMarket matrix coordinate real general|2 2 2|1 1 1;2 entries",
        "a.tlp;(tlp '2.3' (nodes 0 1) (edge 0 0;cut short"
      })
  void brokenFilesAreRefusedWithTheCause(String name, String lines, String cause) {
    assertThatThrownBy(() -> run(name, lines.replace('|', '\n')))
        .isInstanceOfAny(InputException.class, IOException.class)
        .hasMessageContaining(cause);
  }
}
