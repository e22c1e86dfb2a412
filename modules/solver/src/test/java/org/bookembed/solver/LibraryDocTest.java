package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/library.md, and compares with the output shown there. */
class LibraryDocTest {
  @Test
  void theExampleRunsAsDocumented(@TempDir Path folder) throws Exception {
    String doc =
        Files.readString(Path.of(System.getProperty("repository", "../.."), "docs", "library.md"))
            .replace("\r\n", "\n");
    Path source = Files.writeString(folder.resolve("Example.java"), block(doc, "java"));
    String classes = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classes, source.toString()))
        .isZero();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + classes,
                "Example")
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(block(doc, "text"));
  }

  private static String block(String doc, String language) {
    return doc.replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
  }
}
