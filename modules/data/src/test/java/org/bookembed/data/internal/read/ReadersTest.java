package org.bookembed.data.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bookembed.data.internal.Loaded;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.data.internal.write.CsvWriter;
import org.bookembed.data.internal.write.DotWriter;
import org.bookembed.data.internal.write.SequenceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of files that were once misread, each in more than one spelling. */
class ReadersTest {
  @TempDir Path folder;

  private final Request request = new Request();
  private Loaded last;

  /** A broken bar is a line break, and an arrow a tab. */
  private Network read(String name, String text) throws IOException {
    last =
        new Loaded(
            Files.writeString(
                folder.resolve(name), text.replace('¦', '\n').replace('→', '\t') + "\n"),
            request);
    return last.network;
  }

  private String edges(String name, String text) throws IOException {
    read(name, text);
    return last.edges();
  }

  static Stream<Object[]> files() {
    return Stream.of(
        new Object[] {"a.adjlist", "1: 2 3¦2: 3¦3:", "1>2 1>3 2>3"},
        new Object[] {"a.adjlist", "1 : 2 3¦2 : 3", "1>2 1>3 2>3"},
        new Object[] {"a.adjlist", "1:2 3¦2:3 1", "1>2 1>3 2>3 2>1"},
        new Object[] {"a.adjlist", "a: b, c¦b: c, a", "a>b a>c b>c b>a"},
        new Object[] {"a.adjlist", "a -> b c¦b -> c", "a>b a>c b>c"},
        new Object[] {"a.adjlist", "x:1 x:2 x:3¦x:2 x:3", "x:1>x:2 x:1>x:3 x:2>x:3"},
        new Object[] {"a.csv", "Sender,Recipient,Value¦a,b,2.5", "a>b*2.5"},
        new Object[] {"a.csv", "origin,source,target,value¦x,a,b,high", "a>b"},
        new Object[] {"a.csv", "Source,Target,Weight,value¦a,b,nan,7", "a>b"},
        new Object[] {"a.json", "[[0,2],[2,0]]", "1-2*2"},
        new Object[] {"a.json", "[[\"a\",\"b\",3],[\"b\",\"c\",1]]", "a>b*3 b>c"},
        new Object[] {
          "a.json",
          "{\"nodes\":[{\"name\":\"1\"},{\"name\":\"0\"}],\"links\":[{\"source\":0,\"target\":1,\"value\":4}]}",
          "0>1*4"
        },
        new Object[] {
          "a.gv", "graph { a -- b [dir=forward]; a -- c [dir=back]; a -- d }", "a>b c>a a-d"
        },
        new Object[] {"a.gv", "digraph { edge [dir=back]; a -> b; a -> c [dir=both] }", "b>a a-c"},
        new Object[] {
          "a.gv",
          "graph { a -- b [key=x]; b -- a [key=x, weight=2]; a -- b [key=y]; a -- b }",
          "a-b*2 a-b a-b"
        },
        new Object[] {
          "a.gv",
          "digraph { subgraph s { edge [weight=3]; a }; subgraph s { b -> a }; c -> subgraph s }",
          "b>a*3 c>a c>b"
        },
        new Object[] {"a.net", "*vertices¦1 a¦3 c¦*arcs¦1 3", "1>3"},
        new Object[] {
          "a.sto",
          "# STOCKHOLM 1.0¦s GGAACC¦#=GC SS_cons <...>.¦#=GC SS_cons_1 .<...>¦#=GC SS_cons_2"
              + " <..>..¦//",
          "1-5 2-6"
        },
        new Object[] {"a.bpseq", "11 G 14¦12 A 99¦13 A 0¦14 C 11", "1-4"},
        new Object[] {
          "a.ct", "2 one¦7 G 6 8 8 7¦8 C 7 9 7 8¦2 two¦21 G 20 22 22 21¦22 C 21 23 21 22", "1-2 3-4"
        },
        new Object[] {
          "a.bedpe",
          "chr11→5→9→chr11→50→60¦chr2→100→200→chr2→30→40¦chrM→1→2→chrX→1→2¦.→-1→-1→chr2→1→2",
          "3-4 2-1 6-5"
        },
        new Object[] {
          "a.bedpe",
          "#chr1→x1→x2→chr2→y1→y2→observed¦chrIX→1→2→chrV→1→2→8¦chrX→1→2→chrI→1→2→9",
          "3-2 4-1"
        });
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("files")
  void comesOutRight(String name, String text, String expected) throws IOException {
    assertThat(edges(name, text)).isEqualTo(expected);
  }

  @Test
  void aTriangleIsUndirectedUnlessTheOtherSideHasZeros() throws IOException {
    request.table = Tables.Kind.MATRIX;
    assertThat(edges("a.csv", ",a,b,c¦a,,2,0¦b,,,3¦c,,,")).isEqualTo("a-b*2 b-c*3");
    assertThat(edges("a.csv", ",a,b,c¦a,0,2,0¦b,0,0,3¦c,0,0,0")).isEqualTo("a>b*2 b>c*3");
  }

  @Test
  void aFinalBackslashSurvivesDotAndASpaceHidesNoFormula() throws IOException {
    Network network = read("a.csv", "Source,Target,note¦a\\,b,\" =1+1\"");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter.edges(network, out);
    assertThat(out.toString(UTF_8)).contains("' =1+1");
    assertThat(read("b.csv", out.toString(UTF_8)).namedEdgeColumn("note").text(0))
        .isEqualTo(" =1+1");
    out.reset();
    DotWriter.write(network, out);
    assertThat(edges("a.dot", out.toString(UTF_8))).isEqualTo("a\\>b");
  }

  @Test
  void everyEnhancedArcKeepsItsPage() throws IOException {
    request.arcs = Set.of(Sequences.Arcs.ENHANCED);
    Network network =
        read(
            "a.conllu",
            "1→a→_→X→_→_→2→nsubj→2:nsubj|2.1:nsubj→_¦2→b→_→X→_→_→0→root→0:root→_¦2.1→c→_→X→_→_→_→_→2:conj→_¦");
    network =
        BookColumns.PAGE.write(
            BookColumns.POSITION.write(network, network.nodes.all(), v -> v + 1),
            network.edges.all(),
            e -> e + 1);
    assertThat(SequenceFiles.text("conllu", network, warning -> {}))
        .contains("\tBookPage=1|BookPages=2:1,2.1:2\n", "2:conj\tBookPage=3\n");
  }

  @Test
  void whatWouldFillTheHeapIsRefusedBeforeItIsKept() throws IOException {
    String columns = ".".repeat((int) Math.min(Heap.BYTES / 500, 30_000_000));
    assertThatThrownBy(() -> read("a.sto", "# STOCKHOLM 1.0¦#=GC SS_cons " + columns + "¦//"))
        .hasMessageContaining("would pass the limit");
    Path workbook = folder.resolve("a.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (long written = 0; written < Heap.BYTES / 15; written += 1 << 20) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(
            () -> Formats.read(new InputFile(workbook, warning -> {}), request, new Dataset()))
        .hasMessageContaining("save the sheet as CSV");
  }

  @Test
  void graph6AndItsKinAreReadAsMcKayDescribesThem() throws IOException {
    assertThat(edges("a.g6", ">>graph6<<DQc")).isEqualTo("0-2 1-3 0-4 3-4");
    assertThat(edges("a.txt", ":Fa@x^")).isEqualTo("0-1 0-2 1-2 5-6");
    assertThat(edges("a.d6", "&DI?AO?")).isEqualTo("0>2 0>4 3>1 3>4");
    assertThat(read("a.s6", ":~?@c").nodes.size).isEqualTo(100);
    assertThatThrownBy(() -> read("a.g6", "DQc¦A_")).hasMessageContaining("--pick");
    assertThatThrownBy(() -> read("a.g6", "DQ")).hasMessageContaining("5 nodes takes 3 characters");
    assertThatThrownBy(() -> read("a.s6", ":~~~~~~~~")).hasMessageContaining("limit");
    request.pick = "2";
    assertThat(edges("a.g6", "DQc¦¦A_")).isEqualTo("0-1");
  }

  @Test
  void stagesBecomeLayersWithAFlowBetweenTheirValues() throws IOException {
    String table = "Before,Note,After,End,n¦yes,x,yes,a,2¦yes,y,yes,b,0.5¦no,z,,a,1¦no,z,no,b,0";
    request.stages = List.of("before", "After", "End");
    request.count = "n";
    Network network = read("a.csv", table);
    assertThat(last.edges())
        .isEqualTo(
            "Before: yes>After: yes*2.5 After: yes>End: a*2 After: yes>End: b*0.5 Before: no>End:"
                + " a");
    assertThat(network.nodes.byId("layer").orElseThrow().value(1)).isEqualTo(2);
    assertThat(last.warnings)
        .hasSize(2)
        .anyMatch(text -> text.contains("1 empty cell"))
        .anyMatch(text -> text.contains("\"no\""));
    read("a.csv", table + "¦no,z,no,b,-1");
    assertThat(last.warnings).anyMatch(text -> text.contains("line 6: -1"));
    request.count = "Freq";
    assertThatThrownBy(() -> read("a.csv", table))
        .hasMessageContainingAll("no column \"Freq\"", "\"Note\"");
  }

  @Test
  void valuesOfAStageThatAreSpeltAlmostAlikeStayApartWithAWarning() throws IOException {
    request.stages = List.of("was", "is");
    for (String odd : List.of("law", "Law.", "Ｌａｗ")) {
      Network network = read("a.csv", "was,is¦Law,Law¦Art,Art¦" + odd + ",Art");
      assertThat(network.nodes.visible()).hasSize(5);
      assertThat(last.warnings)
          .singleElement()
          .asString()
          .contains("\"was: Law\"", "\"was: " + odd + "\"")
          .doesNotContain("is: ");
    }
  }
}
