package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.read.Request;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.preview.BookRenderer;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** Pictures from the command line and from Preview's exporters. */
class PictureTest {
  private static final String ARCS = "--order year --shape arcs --time-limit 0.2";

  @TempDir Path folder;

  private static PreviewModel preview() {
    return Lookup.getDefault().lookup(PreviewController.class).getModel();
  }

  @Test
  void theArcsCrossAsOftenAsTheColumnsSayPageByPage() throws IOException {
    Path file = folder.resolve("a.svg");
    Cli.inGephi("crossings", Cli.LANGUAGES, "--pages 3", ARCS, "-o", file).succeeded();
    for (Svg svg : List.of(new Svg(Files.readString(file)), Svg.fromPreview())) {
      for (int page = 1; page <= 3; page++) {
        Integer number = page;
        List<Edge> edges =
            Arrays.stream(Toolkit.model().getGraph().getEdges().toArray())
                .filter(e -> number.equals(e.getAttribute("book_page")))
                .collect(Collectors.toList());
        List<double[]> arcs = svg.arcs("page-" + page);
        assertThat(arcs)
            .hasSameSizeAs(edges)
            .allMatch(arc -> arc[3] < 0 == (number % 2 == 1))
            .allMatch(
                arc ->
                    svg.viewBox().contains(arc[0], arc[2] + arc[3])
                        && svg.viewBox().contains(arc[1], arc[2]));
        assertThat(2 * Svg.crossings(arcs))
            .isPositive()
            .isEqualTo(
                edges.stream().mapToInt(e -> (Integer) e.getAttribute("book_crossings")).sum());
      }
    }
  }

  @Test
  void previewSettingsHideDeletedEdgesShowOnePageAndMakePanels() {
    Cli.inGephi("delete", Cli.LANGUAGES, "--pages 3", ARCS).succeeded();
    PreviewProperties properties = preview().getProperties();
    assertThat(Svg.fromPreview().text)
        .contains("edge deleted", "stroke-dasharray", "class=\"arrow\"", "#0072b2")
        .doesNotContain("Fortran<");
    properties.putValue("bookembed.showDeleted", false);
    properties.putValue(PreviewProperty.SHOW_NODE_LABELS, true);
    properties.putValue(PreviewProperty.SHOW_EDGE_LABELS, true);
    Arrays.stream(Toolkit.model().getGraph().getEdges().toArray())
        .filter(e -> e.getAttribute("book_page").equals(1))
        .findFirst()
        .orElseThrow()
        .setLabel("borrowed");
    assertThat(Svg.fromPreview().arcs("deleted")).isEmpty();
    assertThat(Svg.fromPreview().labels()).containsOnlyOnce("Fortran", "borrowed");
    properties.putValue("bookembed.panels", true);
    Svg panels = Svg.fromPreview();
    assertThat(
            Svg.crossings(
                Stream.of(1, 2, 3)
                    .flatMap(q -> panels.arcs("page-" + q).stream())
                    .collect(Collectors.toList())))
        .isZero();
    assertThat(panels.labels()).filteredOn(label -> label.endsWith("no crossings")).hasSize(3);
    properties.putValue("bookembed.onlyPage", 2);
    assertThat(Svg.fromPreview().text).contains("edge page-2").doesNotContain("edge page-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"never laid out", "one node moved", "expanded"})
  void otherGraphsRenderExactlyAsWithoutThePlugin(String how) {
    Cli.inGephi("pages", Cli.LANGUAGES, ARCS).succeeded();
    Node[] nodes = Toolkit.model().getGraph().getNodes().toArray();
    if (how.equals("never laid out")) {
      Toolkit.model().getNodeTable().removeColumn("book_position");
    } else {
      Arrays.stream(nodes)
          .limit(how.equals("expanded") ? nodes.length : 1)
          .forEach(node -> node.setPosition(1.2f * node.x(), 1.2f * node.y()));
    }
    preview().getProperties().putValue(PreviewProperty.SHOW_NODE_LABELS, true);
    String withPlugin = Svg.fromPreview().text;
    preview()
        .setManagedRenderers(
            Arrays.stream(preview().getManagedRenderers())
                .map(
                    r ->
                        new ManagedRenderer(
                            r.getRenderer(), !(r.getRenderer() instanceof BookRenderer)))
                .toArray(ManagedRenderer[]::new));
    assertThat(withPlugin).isEqualTo(Svg.fromPreview().text).contains("id_Fortran");
  }

  @Test
  void aGexfThatGephiRescaledOnImportStillDrawsItsArcs() {
    new Cli("pages", Cli.LANGUAGES, ARCS, "-o", folder.resolve("a.gexf")).succeeded();
    GraphModel model = Cli.read(folder.resolve("a.gexf"), new Request());
    Arrays.stream(model.getGraph().getNodes().toArray())
        .forEach(node -> node.setPosition(0.37f * node.x() + 40, 0.37f * node.y() - 9));
    assertThat(Svg.fromPreview().arcs("page-9")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pages",
        "pages --shape arcs",
        "pages --panels",
        "tracks --spine id=b --tracks 2",
        "tracks --spine id=b --vertical --panels"
      })
  void everyFormatShowsLabelsAsTextAndColours(String command) throws IOException {
    Path edges =
        Files.writeString(folder.resolve("e.csv"), "Source,Target\n<b>&,c\nb,Ωμέγα\nb,b\nb,<b>&\n");
    new Cli(
            command,
            edges,
            "-o",
            folder.resolve("a.svg"),
            "-o",
            folder.resolve("a.pdf"),
            "-o",
            folder.resolve("a.png"),
            "-o",
            folder.resolve("a.html"))
        .succeeded();
    assertThat(new Svg(Files.readString(folder.resolve("a.svg"))).labels())
        .contains("<b>&", "Ωμέγα")
        .anyMatch(label -> label.contains(" 1: "));
    try (PDDocument pdf = PDDocument.load(folder.resolve("a.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("edge");
      for (BufferedImage image :
          List.of(
              new PDFRenderer(pdf).renderImage(0),
              ImageIO.read(folder.resolve("a.png").toFile()))) {
        assertThat(
                Arrays.stream(
                        image.getRGB(
                            0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                    .filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 100)
                    .count())
            .isGreaterThan(100);
      }
    }
    assertThat(folder.resolve("a.html"))
        .content(StandardCharsets.UTF_8)
        .contains("proven optimal")
        .doesNotContain("<b>&", "file:");
  }

  @Test
  void theAxisShowsYearsAndManyPagesRecede() throws IOException {
    Path file = folder.resolve("a.svg");
    new Cli("pages", Cli.LANGUAGES, ARCS, "-o", file).succeeded();
    assertThat(new Svg(Files.readString(file)).labels())
        .contains(
            "year",
            "1970",
            "1990",
            "9 pages are overlaid; crossings between different pages do not count.");
    Path twist =
        Files.writeString(
            folder.resolve("e.csv"),
            IntStream.range(0, 12)
                .mapToObj(i -> i + "," + (12 + i) + "\n")
                .collect(Collectors.joining("", "Source,Target\n", "")));
    new Cli("pages", twist, "-o", file).succeeded();
    Svg many = new Svg(Files.readString(file));
    assertThat(many.labels()).contains("Page 4: 1 edge", "8 more pages: 8 edges");
    assertThat(
            many.all("path").stream()
                .filter(path -> path.getAttribute("class").startsWith("edge"))
                .map(path -> path.getAttribute("stroke"))
                .distinct())
        .hasSize(5);
  }

  @Test
  void gephisOwnRenderersDrawNoEdgeOfABookAndOnlyPreviewsThicknessApplies() {
    Cli.inGephi("pages", Cli.LANGUAGES, ARCS).succeeded();
    Svg plain = Svg.fromPreview();
    assertThat(plain.all("path")).noneMatch(path -> path.getAttribute("class").contains("id_"));
    preview().getProperties().putValue("edge.scale.factor", 8f);
    preview().getProperties().putValue(PreviewProperty.EDGE_THICKNESS, 3f);
    ToDoubleFunction<Svg> width =
        svg ->
            svg.all("path").stream()
                .filter(path -> path.getAttribute("class").equals("edge page-1"))
                .mapToDouble(path -> Double.parseDouble(path.getAttribute("stroke-width")))
                .max()
                .orElseThrow();
    assertThat(width.applyAsDouble(Svg.fromPreview()))
        .isCloseTo(3 * width.applyAsDouble(plain), within(0.01));
  }

  @Test
  void fullGraphBoundsHoldABookThatWasMadeUnderAFilter() {
    Cli.inGephi("pages", Cli.LANGUAGES, ARCS).succeeded();
    GraphModel model = Toolkit.model();
    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(model.getGraph().getNode("Perl"));
    model.setVisibleView(view);
    new GraphRun(
            new Job(
                    new Settings().set(Setting.ORDER, "year").set(Setting.SHAPE, "arcs"),
                    () -> false,
                    status -> {})
                .layingOut(false))
        .run(Gate.of(model));
    Lookup.getDefault().lookup(PreviewController.class).setGlobalCanvasSize(true);
    Svg svg = Svg.fromPreview();
    assertThat(svg.arcs("page-1"))
        .isNotEmpty()
        .allMatch(arc -> svg.viewBox().contains(arc[0], arc[2] + arc[3]));
  }
}
