package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.read.Request;
import org.bookembed.graph.internal.edit.LastRun;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.layout.BookLayout;
import org.gephi.graph.api.Node;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** The commands, layout settings and presets of earlier releases. Never edit their files. */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  @TempDir Path folder;

  static Stream<String> commands() throws IOException {
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(RELEASED, "*-commands.txt")) {
      for (Path file : files) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines.stream().filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void documentedCommandsStillRun(String line) {
    String[] words = line.split("[|]")[1].split(" ");
    Object[] arguments =
        IntStream.range(0, words.length)
            .mapToObj(
                i ->
                    words[i].startsWith("src/")
                        ? Cli.REPOSITORY.resolve(words[i])
                        : i > 0 && words[i - 1].equals("-o") ? folder.resolve(words[i]) : words[i])
            .toArray();
    assertThat(new Cli(arguments).succeeded().out).containsIgnoringCase(line.split("[|]")[0]);
    assertThat(arguments)
        .filteredOn(Path.class::isInstance)
        .allMatch(file -> ((Path) file).toFile().length() > 0);
  }

  private static Map<String, Object> values(Layout layout) throws Exception {
    Map<String, Object> values = new HashMap<>();
    for (LayoutProperty property : layout.getProperties()) {
      values.put(property.getCanonicalName(), property.getProperty().getValue());
    }
    return values;
  }

  @Test
  void savedSettingsOfBothLayoutsComeBack() throws Exception {
    new Cli("pages", RELEASED.resolve("1.0.0-settings.gephi"), "--time-limit 0").succeeded();
    LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
    assertThat(layouts.getModel().getSelectedBuilder().getName()).isEqualTo("Spine and Tracks");
    assertThat(values(layouts.getModel().getSelectedLayout()))
        .containsEntry("bookembed.spineValue", "2")
        .containsEntry("bookembed.reverse", true);
    layouts.setLayout(new BookLayout.Builder().buildLayout());
    assertThat(values(layouts.getModel().getSelectedLayout()))
        .containsEntry("bookembed.goal", "delete")
        .containsEntry("bookembed.pages", 3);
  }

  @Test
  void savedSettingsOfMovingNodesComeBack() throws Exception {
    new Cli("pages", RELEASED.resolve("1.1.0-settings.gephi"), "--time-limit 0").succeeded();
    LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
    assertThat(layouts.getModel().getSelectedBuilder().getName()).isEqualTo("Untangled Circle");
    assertThat(values(layouts.getModel().getSelectedLayout()))
        .containsEntry("bookembed.group", "year");
    layouts.setLayout(new BookLayout.Builder().buildLayout());
    assertThat(values(layouts.getModel().getSelectedLayout()))
        .containsEntry("bookembed.then", "label")
        .containsEntry("bookembed.move", "groups")
        .containsEntry("bookembed.settle", true);
  }

  /** Gephi's desktop matches the entries of a preset to a layout by their names, as this does. */
  @Test
  @SuppressWarnings("unchecked")
  void aPresetStillAppliesAndRuns() throws Exception {
    String preset = Files.readString(RELEASED.resolve("1.0.0-preset.xml"));
    Cli.inGephi("pages", Cli.LANGUAGES, "--time-limit 0").succeeded();
    Layout layout = new BookLayout.Builder().buildLayout();
    assertThat(preset).contains("\"" + layout.getClass().getName() + "\"");
    List<MatchResult> entries =
        Pattern.compile("class=\"(java[^\"]*)\" property=\"([^\"]*)\">([^<]*)<")
            .matcher(preset)
            .results()
            .collect(Collectors.toList());
    assertThat(entries).hasSize(13);
    for (MatchResult entry : entries) {
      Arrays.stream(layout.getProperties())
          .filter(property -> property.getCanonicalName().equals(entry.group(2)))
          .findFirst()
          .orElseThrow()
          .getProperty()
          .setValue(
              Class.forName(entry.group(1))
                  .getConstructor(String.class)
                  .newInstance(entry.group(3)));
    }
    layout.setGraphModel(Toolkit.model());
    layout.goAlgo();
    assertThat(
            new Verdict(DrawingColumns.read(Toolkit.gate().read().network).orElseThrow())
                .ofTheRun())
        .contains("lets the rest fit on 3 pages");
    assertThat(Toolkit.model().getGraph().getNode("Ada").getAttribute("book_position"))
        .isEqualTo(41);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.2.0.gexf", "1.2.0.gephi"})
  void pinsComeBack(String name) {
    assertThat(
            Cli.inGephi(
                    "crossings",
                    RELEASED.resolve(name),
                    "--pages 2 --move all --resume --time-limit 0 --json")
                .value())
        .isLessThanOrEqualTo(28);
    Node awk = Toolkit.model().getGraph().getNode("AWK");
    assertThat(List.of(awk.getAttribute("book_pin"), awk.getAttribute("book_position")))
        .containsOnly(23);
  }

  @Test
  void theStyleTheRulesAndTheLastRunComeBack() throws Exception {
    Toolkit.prepare();
    Cli.read(RELEASED.resolve("1.2.0.gephi"), new Request());
    Network network = Toolkit.gate().read().network;
    assertThat(FigureSpec.of(network).text(FigureOption.NODE_COLOR)).isEqualTo("year");
    assertThat(RunRecord.in(network).orElseThrow().fits()).isTrue();
    assertThat(new LastRun(DrawingColumns.read(network).orElseThrow()).settings.text(Setting.MOVE))
        .isEqualTo("all");
    assertThat(
            values(
                Lookup.getDefault().lookup(LayoutController.class).getModel().getSelectedLayout()))
        .containsEntry("bookembed.resume", false)
        .containsEntry("bookembed.pageBy", "id")
        .containsEntry("bookembed.pins", true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.3.0.gexf", "1.3.0.gephi"})
  void layersComeBack(String name) {
    Cli drawn = new Cli("draw", RELEASED.resolve(name), "--json");
    assertThat(drawn.json().get("crossings").getAsInt()).isEqualTo(97);
    assertThat(drawn.json().get("layers").getAsJsonArray()).hasSize(8);
    assertThat(drawn.err).doesNotContain("warning");
  }

  @Test
  void theFigureAndTheSettingsOfLayersComeBack() throws Exception {
    Toolkit.prepare();
    Cli.read(RELEASED.resolve("1.3.0.gephi"), new Request());
    Network network = Toolkit.gate().read().network;
    assertThat(FigureSpec.of(network).text(FigureOption.HIGHLIGHT)).isEqualTo("Lisp");
    assertThat(RunRecord.in(network).orElseThrow().fits()).isTrue();
    assertThat(Places.found(DrawingColumns.read(network).orElseThrow()).orElseThrow().arrangement)
        .isEqualTo(Arrangement.DOWN);
    assertThat(
            values(
                Lookup.getDefault().lookup(LayoutController.class).getModel().getSelectedLayout()))
        .containsEntry("bookembed.layer", "")
        .containsEntry("bookembed.vertical", true)
        .containsEntry("bookembed.shape", "lines");
  }

  @Test
  void theFramesAndShapesOf140ComeBack() {
    Toolkit.prepare();
    for (String name : List.of("1.4.0.gexf", "1.4.0.gephi")) {
      Cli.read(RELEASED.resolve(name), new Request());
      Drawing drawing = DrawingColumns.read(Toolkit.gate().read().network).orElseThrow();
      assertThat(drawing.clusters.count()).isEqualTo(2);
      assertThat(FigureSpec.of(drawing.network).has(FigureOption.BOXES))
          .isEqualTo(name.endsWith("gephi"));
      assertThat(BookSource.visible(drawing.network).aesthetics.layers.frames)
          .map(frame -> frame.label)
          .containsExactlyInAnyOrder("Front", "Back");
      assertThat(new Verdict(drawing).isStale).isFalse();
    }
  }
}
