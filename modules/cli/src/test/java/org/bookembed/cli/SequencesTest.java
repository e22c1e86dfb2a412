package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RNA and sentences, from the file to the answer and back. */
class SequencesTest {
  private static final Path SENTENCES = Cli.REPOSITORY.resolve("src/examples/sentences.conllu");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String written(String format, Object... words) throws IOException {
    Path out = folder.resolve("out." + format);
    new Cli(Stream.concat(Arrays.stream(words), Stream.of("-o", out)).toArray()).succeeded();
    return Files.readString(out);
  }

  @Test
  void randomStructuresSurviveEveryFormat() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int size = 8 + random.nextInt(20);
      List<Integer> free = IntStream.range(0, size).boxed().collect(Collectors.toList());
      Collections.shuffle(free, random);
      int[] partner = new int[size];
      for (int i = 0; i + 1 < size * 2 / 3; i += 2) {
        partner[free.get(i)] = free.get(i + 1) + 1;
        partner[free.get(i + 1)] = free.get(i) + 1;
      }
      int cut = seed % 2 == 0 ? size : 3;
      StringBuilder ct = new StringBuilder(size + " molecule " + seed + "\n");
      for (int i = 0; i < size; i++) {
        ct.append(
            String.format(
                "%d %c %d %d %d %d%n",
                i + 1,
                "ACGUg".charAt(random.nextInt(5)),
                i == cut ? 0 : i,
                i + 1 == cut || i + 1 == size ? 0 : i + 2,
                partner[i],
                i + 1 + 10 * (seed % 3)));
      }
      String first = written("ct", "pages", file("a.ct", ct.toString()));
      assertThat(first.strip().split("\\s+")).containsExactly(ct.toString().strip().split("\\s+"));
      for (String format : List.of("dbn", "bpseq", "gexf")) {
        Path between = file("b." + format, written(format, "pages", file("a.ct", first)));
        assertThat(written("ct", "pages", between)).as(format + " " + seed).isEqualTo(first);
      }
    }
  }

  @Test
  void moreLevelsThanBracketsAreRefused() throws IOException {
    String twist =
        IntStream.range(0, 80)
            .mapToObj(i -> (i + 1) + " G " + ((i + 40) % 80 + 1) + "\n")
            .collect(Collectors.joining());
    new Cli("pages", file("a.bpseq", twist), "-o", folder.resolve("b.dbn"))
        .refused(2, "kinds of brackets", "40 pages");
    assertThat(folder.resolve("b.dbn")).doesNotExist();
  }

  @Test
  void eachSentenceHasItsOwnResult() {
    assertThat(new Cli("pages", SENTENCES, "--each").succeeded().out)
        .contains("Solved 3 of 3", "1 page: 2", "2 pages: 1");
    assertThat(new Cli("pages", SENTENCES, "--each --root-arc").succeeded().out)
        .contains("1 page: 1", "2 pages: 2");
    assertThat(new Cli("pages", SENTENCES, "--pick 3 --json").json().get("edges").getAsInt())
        .isEqualTo(6);
  }

  @Test
  void oneBadSentenceDoesNotLoseTheOthers() throws IOException {
    Cli run =
        new Cli(
            "pages",
            file(
                "a.conllu",
                "1\tbroken\t_\t_\t_\t_\t7\tdep\t_\t_\n\n" + Files.readString(SENTENCES)),
            "--each");
    assertThat(run.exit).isEqualTo(2);
    assertThat(run.err).contains("line 1");
    assertThat(run.out).contains("Solved 3 of 4");
  }

  @Test
  void sentencesComeBackWithTheirPages() throws IOException {
    for (String how : List.of("--each", "--root-arc")) {
      String text = written("conllu", "pages", SENTENCES, how);
      assertThat(text).contains("BookPage=2");
      assertThat(text.replaceAll("\tBookPage=\\d", "\t_").replaceAll("\\|BookPage=\\d", ""))
          .isEqualTo(Files.readString(SENTENCES));
    }
  }
}
