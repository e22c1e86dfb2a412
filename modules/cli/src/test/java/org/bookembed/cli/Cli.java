package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.read.Request;
import org.gephi.graph.api.GraphModel;

/** One run of the command line in this JVM. */
final class Cli {
  static final Path REPOSITORY = Path.of(System.getProperty("repository", "../.."));
  static final Path LANGUAGES = REPOSITORY.resolve("src/examples/languages.gexf");

  final int exit;
  final String out;
  final String err;

  /** Words in a string are split at spaces; a path is one argument. */
  Cli(Object... words) {
    StringWriter stdout = new StringWriter();
    StringWriter stderr = new StringWriter();
    exit =
        Main.run(
            new PrintWriter(stdout, true),
            new PrintWriter(stderr, true),
            Arrays.stream(words)
                .flatMap(
                    w ->
                        w instanceof Path
                            ? Stream.of(w.toString())
                            : Arrays.stream(w.toString().split(" ")))
                .toArray(String[]::new));
    out = stdout.toString();
    err = stderr.toString();
  }

  Cli succeeded() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }

  double value() {
    return json().get("value").getAsDouble();
  }

  void refused(int code, String... parts) {
    assertThat(exit).as(err).isEqualTo(code);
    assertThat(err.lines().filter(line -> !line.startsWith("warning")))
        .singleElement()
        .asString()
        .contains(parts);
    assertThat(out).isEmpty();
  }

  /** Reads a file into a new project, as the command line does. */
  static GraphModel read(Path file, Request request) {
    new GraphReader(warning -> {}).read(file, request, true);
    return Toolkit.model();
  }

  /** Runs a command that also saves a project, which then stays open in the Toolkit. */
  static Cli inGephi(Object... words) {
    try {
      Path project = Files.createTempFile("bookembed-", ".gephi");
      try {
        return new Cli(Stream.concat(Arrays.stream(words), Stream.of("-o", project)).toArray());
      } finally {
        Files.delete(project);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
