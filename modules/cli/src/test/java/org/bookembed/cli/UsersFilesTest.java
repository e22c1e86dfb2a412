package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run never destroys a file of the user's, and one output that fails costs no other. */
class UsersFilesTest {
  private static final String K4 = "Source,Target\n1,3\n2,4\n1,2\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pages", "draw"})
  void aComparedGraphIsNeverReplaced(String command) throws IOException {
    Path other = folder.resolve("b.gexf");
    new Cli("pages", file("a.csv", K4), "-o", other, "-o", folder.resolve("a.gexf")).succeeded();
    String before = Files.readString(other);
    new Cli(command, folder.resolve("a.gexf"), "--compare", other, "-o", other)
        .refused(2, "an input");
    assertThat(other).hasContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.txt", "witness.csv", "drawing.csv", "fewer.cnf"})
  void aCertificateLeavesTheUsersOwnFilesAlone(String name) throws IOException {
    Path own = file("c/" + name, "mine");
    new Cli("pages", file("a.csv", K4), "--certificate", own.getParent()).refused(2, name);
    assertThat(own).hasContent("mine");
  }

  @Test
  void anEarlierCertificateIsRenewedButNothingBesideIt() throws IOException {
    Path into = folder.resolve("c");
    new Cli("pages", file("a.csv", K4), "--certificate", into).succeeded();
    new Cli("queues", folder.resolve("a.csv"), "--certificate", into).succeeded();
    assertThat(into.resolve("README.txt")).content().contains("1 queue");
    new Cli(
            "pages",
            folder.resolve("a.csv"),
            "--certificate",
            into,
            "-o",
            into.resolve("drawing.csv"))
        .refused(2, "twice");
    Path own = file("c/fewer.cnf", "mine");
    new Cli("pages", folder.resolve("a.csv"), "--certificate", into).refused(2, "fewer.cnf");
    assertThat(own).hasContent("mine");
  }

  @Test
  void theOtherOutputsAreWrittenWhenOneFails() throws IOException {
    new Cli(
            "pages",
            file("a.csv", K4),
            "-o",
            folder.resolve("o.conllu"),
            "-o",
            folder.resolve("o.gexf"),
            "-o",
            folder.resolve("o.svg"),
            "--certificate",
            folder.resolve("c"))
        .refused(2, "Cannot write", "o.conllu", "Wrote", "o.svg");
    assertThat(folder.resolve("o.gexf")).exists();
    assertThat(folder.resolve("o.svg")).exists();
    assertThat(folder.resolve("c/witness.csv")).exists();
  }

  @Test
  void theLargestWeightsCanBeCompared() throws IOException {
    new Cli(
            "crossings",
            file("a.csv", K4),
            "--pages 1 --weighted -o",
            folder.resolve("o.svg"),
            "--compare",
            file("b.csv", "Source,Target,Weight\n1,3,1e308\n2,4,1e308\n"))
        .succeeded();
    assertThat(folder.resolve("o.svg")).content().doesNotContain("NaN", "Infinity");
  }
}
