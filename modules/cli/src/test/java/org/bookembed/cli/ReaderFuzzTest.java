package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.read.Formats;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.graph.internal.gate.Gate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any input ends in a graph or in a message. This class is Jazzer's target, with the file's ending
 * in the property {@code format}; as a test it replays the inputs in resources/fuzz.
 */
public class ReaderFuzzTest {
  private static Path scratch;

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (scratch == null) {
      Toolkit.prepare();
      scratch = Files.createTempFile("fuzz", "." + System.getProperty("format"));
      scratch.toFile().deleteOnExit();
    }
    read(Files.write(scratch, bytes));
  }

  private static String read(Path file) {
    Request request = new Request();
    request.table = Tables.Kind.valueOf(System.getProperty("table", "EDGES"));
    try {
      Dataset dataset = new Dataset();
      Formats.read(
          Formats.identify(new InputFile(file, warning -> {}), request, warning -> {}),
          request,
          dataset);
      Gate.detached().load(dataset.finish());
      return "a graph";
    } catch (InputException | IOException | UncheckedIOException refusal) {
      return refusal.getMessage();
    }
  }

  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.list(InputCasesTest.INPUTS.resolveSibling("fuzz"))) {
      return files.sorted().collect(Collectors.toList());
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void endsInGraphOrMessage(Path file) {
    Toolkit.prepare();
    assertThat(read(file)).isNotBlank().doesNotContain("Exception");
  }
}
