package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.read.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's own colours, texts and scale, and pictures that once misled. */
class LookTest {
  private static final Path INPUTS = Path.of("src/test/resources/pictures");
  private static final Path EXAMPLES = Cli.REPOSITORY.resolve("src/examples");

  @TempDir Path folder;
  private Cli last;

  private Svg draw(Object... words) throws IOException {
    last =
        new Cli(
                Stream.concat(Arrays.stream(words), Stream.of("-o", folder.resolve("o.svg")))
                    .toArray())
            .succeeded();
    return new Svg(Files.readString(folder.resolve("o.svg")));
  }

  private Svg pair(String name, Object... words) throws IOException {
    return draw(
        Stream.concat(
                Stream.of(
                    "pages",
                    INPUTS.resolve(name + "-edges.csv"),
                    "--nodes",
                    INPUTS.resolve(name + "-nodes.csv"),
                    "--shape arcs"),
                Arrays.stream(words))
            .toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> ofEdges(Svg svg, String attribute) {
    return svg.withClass("path", "edge").stream()
        .map(path -> path.getAttribute(attribute))
        .collect(Collectors.toList());
  }

  @Test
  void anEvenLineShowsOnlyValuesOfItsNodesAndOneToScaleShowsTheGaps() throws IOException {
    Svg even = pair("uneven", "--order pos");
    assertThat(even.labels())
        .filteredOn(text -> text.matches("\\d+"))
        .isSubsetOf("100", "110", "120", "5000", "90000");
    assertThat(even.at("5000").getX()).isCloseTo(even.at("D").getX(), within(1.0));
    pair("uneven", "--order pos --to-scale -o", folder.resolve("o.gephi"));
    double[] x =
        Stream.of("A", "B", "C", "D", "E")
            .mapToDouble(id -> Toolkit.model().getGraph().getNode(id).x())
            .toArray();
    assertThat(x).isSorted().doesNotHaveDuplicates();
    assertThat(x[4] - x[3]).isGreaterThan(5 * (x[3] - x[0]));
    pair("uneven", "--to-scale");
    assertThat(last.err).contains("scale", "numbers or dates");
  }

  @Test
  void coloursSizesAndTextsComeFromColumnsInEveryFormat() throws IOException {
    Svg svg =
        pair(
            "colours",
            "--edge-color color --node-color group --node-size size --edge-text condition"
                + " --node-text group",
            "-o",
            folder.resolve("o.png"),
            "-o",
            folder.resolve("o.html"),
            "-o",
            folder.resolve("o.pdf"),
            "-o",
            folder.resolve("o.gephi"));
    assertThat(ofEdges(svg, "stroke"))
        .containsExactlyInAnyOrder("#ff0000", "#ff0000", "#0000ff", "#00aa00");
    assertThat(svg.labels())
        .contains("treated", "control", "x", "y", "z")
        .anyMatch(text -> text.contains("size"));
    assertThat(
            svg.withClass("circle", "node").stream()
                .map(dot -> dot.getAttribute("fill"))
                .distinct())
        .hasSize(3);
    assertThat(
            svg.withClass("circle", "node").stream().map(dot -> dot.getAttribute("r")).distinct())
        .hasSizeGreaterThanOrEqualTo(4);
    assertThat(folder.resolve("o.html")).content().contains("#00aa00", "treated");
    BufferedImage image = ImageIO.read(folder.resolve("o.png").toFile());
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .anyMatch(color -> color.getBlue() > 240 && color.getRed() + color.getGreen() < 60))
        .isTrue();
    try (PDDocument pdf = PDDocument.load(folder.resolve("o.pdf").toFile())) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(0, 2);
      assertThat(
              Arrays.stream(
                      page.getRGB(
                          0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                  .mapToObj(Color::new)
                  .anyMatch(
                      color -> color.getBlue() > 240 && color.getRed() + color.getGreen() < 60))
          .isTrue();
    }
    Cli.read(folder.resolve("o.gephi"), new Request());
    assertThat(ofEdges(Svg.fromPreview(), "stroke"))
        .as("Preview of the saved project")
        .contains("#ff0000", "#0000ff", "#00aa00");
  }

  @Test
  void numbersGetARampAndUsersValuesStayText() throws IOException {
    Path graph =
        file(
            "e.csv",
            "Source,Target,Weight,kind\n"
                + "1,2,1,\"red\"\" onload=\"\"x\"\n"
                + "2,3,5,</svg><script>\n"
                + "3,4,9,url(#a)\n");
    assertThat(ofEdges(draw("pages", graph, "--edge-color weight"), "stroke"))
        .doesNotHaveDuplicates();
    Svg svg =
        draw("pages", graph, "--edge-color kind --edge-text kind -o", folder.resolve("o.html"));
    assertThat(ofEdges(svg, "stroke")).allMatch(color -> color.matches("#[0-9a-f]{6}"));
    assertThat(svg.labels()).contains("</svg><script>", "red\" onload=\"x");
    assertThat(folder.resolve("o.html"))
        .content()
        .doesNotContain("</svg><script>", "\" onload=\"x\"");
    new Cli("pages", graph, "--edge-color kinds -o", folder.resolve("o.svg")).refused(2, "kinds");
  }

  @Test
  void lettersThatNoFontHasAreNamedByTheirScript() throws IOException {
    String rare =
        IntStream.of(0x16FE4, 0x18B00, 0x10FE0, 0x10FB0, 0x11900, 0x1E100)
            .filter(
                letter ->
                    Character.isDefined(letter)
                        && Arrays.stream(
                                GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                            .noneMatch(font -> font.canDisplay(letter)))
            .mapToObj(Character::toString)
            .findFirst()
            .orElseThrow();
    draw("pages", file("e.csv", "Source,Target\n" + rare + ",b\n"), "-o", folder.resolve("o.png"));
    assertThat(last.err)
        .contains("font")
        .containsIgnoringCase(Character.UnicodeScript.of(rare.codePointAt(0)).name().split("_")[0]);
  }

  @Test
  void aHebrewSentenceRunsFromTheRight() throws IOException {
    Svg svg =
        draw(
            "pages",
            file(
                "s.conllu",
                "1\tדנה\t_\tPROPN\t_\t_\t2\tnsubj\t_\t_\n"
                    + "2\tקוראת\t_\tVERB\t_\t_\t0\troot\t_\t_\n"
                    + "3\tספר\t_\tNOUN\t_\t_\t2\tobj\t_\t_\n"),
            "--node-text upos");
    assertThat(svg.at("דנה").getX()).isGreaterThan(svg.at("ספר").getX());
    assertThat(svg.at("NOUN").getY()).isGreaterThan(svg.at("ספר").getY());
  }

  @Test
  void enhancedDependenciesAreMentionedOrDrawn() throws IOException {
    assertThat(draw("pages", INPUTS.resolve("enhanced.conllu")).labels())
        .containsOnlyOnce("nsubj", "obj");
    assertThat(last.err).contains("--enhanced");
    assertThat(draw("pages", INPUTS.resolve("enhanced.conllu"), "--enhanced").labels())
        .filteredOn(text -> text.matches("nsubj|obj"))
        .hasSize(4);
    assertThat(last.err).doesNotContain("--enhanced");
  }

  @Test
  void drawRecountsAnyonesBookAndNamesContradictions() throws IOException {
    Path nodes = file("n.csv", "Id,book_position\na,1\nb,2\nc,3\nd,4\n");
    JsonObject json =
        new Cli(
                "draw",
                file("e.csv", "Source,Target,book_page\na,c,1\nb,d,1\na,d,0\na,b,2\n"),
                "--nodes",
                nodes,
                "--json")
            .json();
    assertThat(
            Stream.of("pages", "crossings", "deleted", "maxCrossingsPerEdge", "nodes", "edges")
                .map(key -> json.get(key).getAsInt()))
        .containsExactly(2, 1, 1, 1, 4, 4);
    new Cli(
            "draw",
            folder.resolve("e.csv"),
            "--nodes",
            file("m.csv", "Id,book_position\na,1\nb,2\nc,2\nd,4\n"))
        .refused(2, "book_position", "\"b\"", "\"c\"");
    Cli contradiction =
        new Cli(
            "draw",
            file("f.csv", "Source,Target,book_page,book_deleted\na,c,1,true\n"),
            "--nodes",
            nodes);
    assertThat(contradiction.err).contains("book_page", "book_deleted");
    new Cli("draw", Cli.LANGUAGES).refused(2, "book_position");
  }

  @Test
  void drawSaysOptimalOnlyWhileTheRecordFits() throws IOException {
    Path project = folder.resolve("o.gephi");
    new Cli("pages", EXAMPLES.resolve("pseudoknot.dbn"), "-o", project).succeeded();
    assertThat(draw("draw", project, "--shape ring").withClass("path", "edge")).isNotEmpty();
    assertThat(last.out).contains("optimal");
    Toolkit.model().getGraph().removeEdge(Toolkit.model().getGraph().getEdges().toArray()[0]);
    Toolkit.projects().saveProject(Toolkit.projects().getCurrentProject(), project.toFile());
    assertThat(new Cli("draw", project).succeeded().out).doesNotContain("optimal");
  }
}
