package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The advice in a message works: with the option that it names, the message is gone. */
class AdviceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a.csv#From,To,Tonnes|a,b,3|a,c,4#layers --weighted#--weight Tonnes",
        "a.csv#From,To,Tonnes|a,b,3|a,c,4#layers --shape ribbons#--weight Tonnes",
        "a.csv#A,B,People|a,b,3|a,c,4#layers --stages A,B --weighted#--count People",
        "a.csv#From,To,Weight|a,b,3|a,c,4#layers --shape ribbons#--weighted",
        "a.gv#digraph { a -> b [load=3] }#layers --weighted#--weight load",
        "a.bedpe#c1 1 2 c1 8 9 5|c1 3 4 c1 10 11 7#crossings --pages 1 --weighted#--weight name",
      })
  void followingItHelps(String name, String text, String command, String advice)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    String said = new Cli(command, file).succeeded().err;
    assertThat(said).contains(advice).doesNotContain("--columns");
    assertThat(new Cli(command, file, advice).succeeded().err)
        .doesNotContain(said.lines().filter(line -> line.contains(advice)).toArray(String[]::new));
  }

  @Test
  void noOptionIsSilentlyIgnoredBesideStages() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "A,B,C\na,b,3\n");
    new Cli("layers --stages A,B --columns A,B,C", file).refused(2, "--columns", "--count");
  }

  @Test
  void aRefusalNamesTheCellAtFault() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "From;To;Weight\na;b;1,5\nb;c;many\n");
    new Cli("pages", file).refused(2, "line 3", "\"many\"");
    Files.writeString(file, "From,To\na,b\n");
    Path nodes = Files.writeString(folder.resolve("n.csv"), "Id,Size\na,3\nb,big\n");
    new Cli("pages", file, "--node-size Size --nodes", nodes).refused(2, "\"big\"");
  }

  @Test
  void stagesWhoseNamesRunTogetherStayApart() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "A,A: b\nb: c,c\n");
    StringWriter out = new StringWriter();
    Main.run(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        "layers",
        file.toString(),
        "--stages",
        "A,A: b",
        "--json");
    assertThat(out.toString()).contains("\"nodes\":2");
  }

  @Test
  void lociTakeTheirOwnColoursAndEitherNameOfAChromosome() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.bedpe"),
            "chrom1\tstart1\tend1\tchrom2\tstart2\tend2\tcolor\n"
                + "10\t1\t2\t10\t8\t9\t100,200,100\n"
                + "10\t3\t4\t10\t5\t6\t255,100,100\n"
                + "2\t1\t2\t2\t3\t4\t200,100,200\n");
    Path svg = folder.resolve("a.svg");
    new Cli("pages", file, "--edge-color color --region chr10:1..9 -o", svg).succeeded();
    assertThat(svg).content().contains("#64c864", "#ff6464").doesNotContain("#c864c8");
  }
}
