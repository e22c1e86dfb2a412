package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the HTML page in a real browser. The script notes what a reader would see. */
class BrowserTest {
  @TempDir Path folder;

  @Test
  void pagesZoomHoverAndSearchWorkAndLabelsStayText() throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(dir -> Path.of(dir, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    if (chromium.isEmpty()) {
      System.err.println(
          "Notice: chromium is not on the PATH, so the HTML page is not tested in a browser.");
    }
    Assumptions.assumeTrue(chromium.isPresent());
    Path page = folder.resolve("a.html");
    new Cli(
            "delete",
            Files.writeString(folder.resolve("e.csv"), "Source,Target\n1,4\n2,5\n3,6\n1,2\n"),
            "--nodes",
            Files.writeString(
                folder.resolve("n.csv"),
                "Id,Label\n1,</script><img src=x>\n2,b\n3,c\n4,d\n5,e\n6,f\n"),
            "--pages 2 --shape arcs -o",
            page)
        .succeeded();
    Files.writeString(
        page,
        "<script>" + Files.readString(Path.of("src/test/resources/reader.js")) + "</script>",
        StandardOpenOption.APPEND);
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(90, TimeUnit.SECONDS)).isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    assertThat(
            Files.readString(dom).replaceFirst("(?s).*<pre id=\"seen\">(.*)</pre>.*", "$1").lines())
        .containsExactly(
            "edges 4",
            "picture above report true",
            "first page 2",
            "second page 1",
            "switched off 3",
            "zoomed true",
            "fitted true",
            "hovered 2",
            "name true",
            "deleted true",
            "found true",
            "stepped true",
            "injected 0");
  }
}
