package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard input and output, the JSON and DOT writers, and the recipes of docs/scripts.md. */
class ScriptsTest {
  private static final String ODD =
      "Source,Target,x,image,note\n"
          + "\"a \"\"1\"\"\",é & <b>,7,no.png,\"two\n"
          + "lines\"\n"
          + "c\\,node,n/a,,end\\\n"
          + "\"a \"\"1\"\"\",node,8,,\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream piped = new ByteArrayOutputStream();

  private Cli pipe(String input, String words) {
    InputStream in = System.in;
    PrintStream out = System.out;
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
      System.setOut(new PrintStream(piped));
      return new Cli(words);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
  }

  @Test
  void onlyTheFileGoesToStandardOutput() {
    Cli run = pipe(ODD, "pages - -o - --to json --json").succeeded();
    assertThat(run.out).isEmpty();
    assertThat(run.err).contains("\"lowerBound\"");
    JsonObject book =
        JsonParser.parseString(piped.toString(StandardCharsets.UTF_8)).getAsJsonObject();
    assertThat(book.getAsJsonArray("nodes").get(1).getAsJsonObject().keySet())
        .contains("id", "x", "y", "book_position");
    assertThat(book.getAsJsonArray("links").get(0).toString())
        .contains("\"target\":\"é & <b>\"", "\"x\":7", "\"book_page\":1", "two\\nlines");
  }

  @Test
  void picturesAndItemsGoThereToo() {
    pipe("([)]\n", "pages - --from dbn -o - --to png").succeeded();
    assertThat(piped.toByteArray()).startsWith(0x89, 'P', 'N', 'G');
    piped.reset();
    pipe(">a\nGGCC\n([)]\n>b\nGGCC\n(())\n", "pages - --each -o - --to csv").succeeded();
    assertThat(piped.toString(StandardCharsets.UTF_8)).contains("\na,2,", "\nb,1,");
  }

  @Test
  void faultsNameTheStreamAndWriteNothing() {
    pipe("", "pages - -o - --to json").refused(2, "standard input", "empty");
    pipe(ODD, "pages - -o -").refused(2, "--to");
    pipe(ODD, "pages - -o - --to doc").refused(2, "--to takes");
    pipe(ODD, "pages - --from doc").refused(2, "--from takes");
    pipe(ODD, "pages - --from json").refused(2, "not valid JSON");
    assertThat(piped.size()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "dot"})
  void theBookCanBeReadAgain(String format) {
    Path file = folder.resolve("a." + format);
    double value =
        new Cli(
                "crossings",
                Cli.LANGUAGES,
                "--order year --pages 2 --time-limit 0.3 --json -o",
                file)
            .value();
    assertThat(new Cli("draw", file, "--json").json().get("crossings").getAsDouble())
        .isEqualTo(value);
  }

  @Test
  void neatoDrawsTheDotAtOurPositions() throws Exception {
    assumeRuns("neato", "-V");
    Cli.inGephi(
            "pages", Files.writeString(folder.resolve("a.csv"), ODD), "-o", folder.resolve("a.dot"))
        .succeeded();
    List<String> lines =
        run(Map.of(), "neato", "-n", "-Tplain", "a.dot").lines().collect(Collectors.toList());
    assertThat(lines).allMatch(line -> line.matches("(graph|node|edge|stop).*"));
    assertThat(lines).filteredOn(line -> line.startsWith("edge")).hasSize(3);
    double[] x =
        lines.stream()
            .filter(line -> line.startsWith("node"))
            .mapToDouble(
                line -> Double.parseDouble(line.replaceFirst(".*?[\"e>] (\\d\\S*) \\d.*", "$1")))
            .toArray();
    Node[] nodes = Toolkit.model().getGraph().getNodes().toArray();
    assertThat(x).hasSize(4);
    for (int v = 1; v < x.length; v++) {
      assertThat(72 * (x[v] - x[0]))
          .isCloseTo(nodes[v].x() - nodes[0].x(), org.assertj.core.data.Offset.offset(0.5));
    }
    assertThat(run(Map.of(), "neato", "-n", "-Tsvg", "a.dot"))
        .contains("é &amp; &lt;b&gt;</text>", ">c\\</text>");
  }

  /** Both recipes must come back with few crossings, counted from the positions and pages alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "python|/usr/bin/python3|-c|import networkx|for e in page: print(*pos[e[0]], *pos[e[1]],"
            + " page[e])",
        "r|Rscript|-e|library(igraph); library(jsonlite)|e <- ends(g, E(g));"
            + " write(t(cbind(xy[e[,1],], xy[e[,2],], E(g)$page)), '', 5)"
      })
  void theRecipeWorks(String language, String program, String flag, String needs, String print)
      throws Exception {
    assumeRuns(program, flag, needs);
    String recipe =
        Files.readString(Cli.REPOSITORY.resolve("docs/scripts.md"))
            .split("```" + language + "\n")[1]
            .split("```")[0];
    Files.writeString(folder.resolve("recipe"), recipe + print + "\n");
    List<double[]> edges =
        run(Map.of(), program, "recipe")
            .lines()
            .filter(line -> line.matches("-?\\d\\S*( \\S+){3} [12]"))
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .collect(Collectors.toList());
    assertThat(edges).hasSize(78);
    assertThat(
            edges.stream()
                    .mapToLong(
                        a ->
                            edges.stream()
                                .filter(b -> a[4] == b[4] && separates(a, b) && separates(b, a))
                                .count())
                    .sum()
                / 2)
        .isBetween(1L, 12L);
  }

  private static boolean separates(double[] a, double[] b) {
    IntToDoubleFunction side =
        i -> (a[2] - a[0]) * (b[i + 1] - a[1]) - (a[3] - a[1]) * (b[i] - a[0]);
    return side.applyAsDouble(0) * side.applyAsDouble(2) < 0;
  }

  @Test
  void theLauncherOpensAnyNameUnderALocaleThatIsNotInstalled() throws Exception {
    assumeRuns("sh", "-c", "locale -a | grep -qi '^C.utf'");
    assertThat(
            run(
                Map.of("LANG", "xx_YY.UTF-8"),
                "sh",
                "-c",
                "unset LC_ALL LC_CTYPE; f=$(printf '\\303\\251.csv'); printf 'Source,Target\\n"
                    + "a,b\\n"
                    + "' > $f; bookembed pages $f; s=$?; rm $f; exit $s"))
        .contains("1 page");
  }

  private void assumeRuns(String... command) throws InterruptedException {
    boolean there;
    try {
      there =
          new ProcessBuilder(command)
                  .redirectErrorStream(true)
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException e) {
      there = false;
    }
    Assumptions.assumeTrue(there, () -> String.join(" ", command) + " does not run here");
  }

  /**
   * Runs a command with the real launcher on the path, and a jar that points to the classes under
   * test.
   */
  private String run(Map<String, String> variables, String... command)
      throws IOException, InterruptedException {
    java.util.jar.Manifest manifest = new java.util.jar.Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new java.util.jar.JarOutputStream(
            Files.newOutputStream(folder.resolve("bookembed.jar")), manifest)
        .close();
    Files.copy(
            Cli.REPOSITORY.resolve("src/assembly/bookembed"),
            folder.resolve("bookembed"),
            StandardCopyOption.REPLACE_EXISTING)
        .toFile()
        .setExecutable(true);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(variables);
    builder.environment().put("BOOKEMBED_CACHE", "");
    builder
        .environment()
        .merge("PATH", folder.toString(), (old, ours) -> ours + File.pathSeparator + old);
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  @Test
  void withoutATimeLimitASettledSearchSaysSo() {
    String ring =
        IntStream.range(0, 40)
            .mapToObj(v -> v + "," + (v + 1) % 40 + "\n" + v + "," + (v + 7) % 40 + "\n")
            .collect(Collectors.joining("", "Source,Target\n", ""));
    assertThat(pipe(ring, "crossings - --pages 1 --move all").succeeded().out)
        .contains("The search stopped early");
    assertThat(
            pipe(ring, "crossings - --pages 1 --move all --time-limit 0.2 --json")
                .json()
                .has("settled"))
        .isFalse();
  }

  @Test
  void latexSetsTheTikzFigureWithTheUsersTextAsText() throws Exception {
    assumeRuns("kpsewhich", "standalone.cls", "tikz.sty", "phvr8t.tfm");
    new Cli(
            "pages",
            Files.writeString(
                folder.resolve("a.csv"), "Source,Target\n\\input{x},50% & $5\n#1_a^b,Zoë~\n"),
            "--shape arcs --width 85mm -o",
            folder.resolve("a.tex"))
        .succeeded();
    run(Map.of(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex");
    try (PDDocument pdf = PDDocument.load(folder.resolve("a.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isBetween(240.5f, 241.5f);
      assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
          .contains("input", "50% & $5", "#1");
    }
  }

  @Test
  void lualatexLosesNoName() throws Exception {
    assumeRuns(
        "kpsewhich", "standalone.cls", "fontspec.sty", "luaotfload.sty", "lmroman10-regular.otf");
    Path file = Files.writeString(folder.resolve("a.csv"), "Source,Target\nשלום,東京\nМосква,Oslo\n");
    new Cli("pages", file, "--shape arcs --width 85mm -o", folder.resolve("a.tex")).succeeded();
    run(Map.of(), "lualatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex");
    assertThat(Files.readString(folder.resolve("a.log"), StandardCharsets.ISO_8859_1))
        .doesNotContain("Missing character");
  }

  @Test
  void thePlotlyRecipeStacksNodesWithoutOverlap() throws Exception {
    assumeRuns("/usr/bin/python3", "-V");
    new Cli(
            "layers",
            Cli.REPOSITORY.resolve("src/examples/graduates.csv"),
            "--stages Degree,People",
            "--weighted -o",
            folder.resolve("a.json"))
        .succeeded();
    String recipe =
        Files.readString(Cli.REPOSITORY.resolve("docs/scripts.md"))
            .split("```Python\n")[1]
            .split("\nplotly")[0];
    Files.writeString(
        folder.resolve("recipe"),
        "import json\nbook = json.load(open('a.json'))\n"
            + recipe
            + "\n"
            + "print(sum(abs(y[i] - y[j]) < (size[i] + size[j]) / 2 * unit for l in layers for i in"
            + " l for j in l if i < j), min(y) > 0, max(y) < 1)\n");
    assertThat(run(Map.of(), "/usr/bin/python3", "recipe"))
        .isEqualToIgnoringNewLines("0 True True");
  }
}
