package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged zip has all that its readers and writers need. The other tests run on a class path
 * that has more.
 */
class ZipIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    try (ZipFile zip = new ZipFile(System.getProperty("zip"))) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          home = entry.getName().endsWith("/bookembed.jar") ? file.getParent() : home;
        }
      }
    }
  }

  @Test
  void everyInputIsReadAsOnTheFullClassPath() throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader packaged =
            new URLClassLoader(
                new URL[] {home.resolve("bookembed.jar").toUri().toURL()},
                ClassLoader.getPlatformClassLoader());
        Stream<Path> inputs = Files.list(Path.of("src/test/resources/inputs"))) {
      Method run =
          packaged
              .loadClass(Main.class.getName())
              .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
      run.setAccessible(true);
      for (Path input : inputs.collect(Collectors.toList())) {
        Thread.currentThread().setContextClassLoader(before);
        Cli expected = new Cli("pages", input, "--time-limit 0");
        Thread.currentThread().setContextClassLoader(packaged);
        StringWriter err = new StringWriter();
        Object exit =
            run.invoke(
                null,
                new PrintWriter(new StringWriter()),
                new PrintWriter(err, true),
                new String[] {"pages", input.toString(), "--time-limit", "0"});
        assertThat(err.toString()).as(input.toString()).isEqualTo(expected.err);
        assertThat(exit).isEqualTo(expected.exit).isNotEqualTo(1);
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void theLauncherWritesEveryFormat() throws Exception {
    Programs.need("sh");
    List<String> formats =
        List.of(
            "gexf", "graphml", "csv", "json", "dot", "gephi", "svg", "pdf", "png", "tex", "html",
            "dbn", "ct", "bpseq");
    int exit =
        Programs.run(
            home,
            "sh",
            "-c",
            "BOOKEMBED_CACHE= sh bookembed pages src/examples/pseudoknot.dbn -o a."
                + String.join(" -o a.", formats));
    assertThat(exit).as(Files.readString(home.resolve("output"))).isZero();
    assertThat(formats).allMatch(format -> home.resolve("a." + format).toFile().length() > 50);
  }

  @Test
  void theLauncherMakesAClassArchiveAndStartsFromIt() throws Exception {
    Programs.need("sh");
    String run = "BOOKEMBED_CACHE=cache sh bookembed pages src/examples/pseudoknot.dbn";
    int exit =
        Programs.run(
            home,
            "sh",
            "-c",
            run
                + " && for i in $(seq 100); do [ -s cache/*.jsa ] || sleep 0.5; done"
                + " && JAVA_OPTS=-Xlog:class+load "
                + run);
    assertThat(exit).isZero();
    assertThat(Files.readAllLines(home.resolve("output")))
        .anyMatch(line -> line.endsWith(Main.class.getName() + " source: shared objects file"));
    try (Stream<Path> archives = Files.list(home.resolve("cache"))) {
      Path archive =
          archives.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(archive);
      Arrays.fill(bytes, bytes.length / 8, bytes.length / 2, (byte) 0x55);
      Files.delete(archive);
      Files.write(archive, bytes);
    }
    assertThat(Programs.run(home, "sh", "-c", run)).as("with a damaged archive").isZero();
  }
}
