package org.bookembed.picture.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** A colour means one thing, and is read as people write it. */
class ColorTest {
  private static List<Color> colors(Picture picture, String role) {
    return Sample.marks(picture, role).stream()
        .sorted(Comparator.comparingInt(mark -> mark.subject.edge + mark.subject.node))
        .map(mark -> mark.color)
        .collect(Collectors.toList());
  }

  private static List<String> hex(List<Color> colors) {
    return colors.stream().map(Colors::hex).collect(Collectors.toList());
  }

  @Test
  void nodesAndPagesNeverShareAHue() {
    Function<String, Picture> draw =
        edges ->
            new Sample(6, edges)
                .nodes("gender", v -> v % 2 == 0 ? "f" : "m")
                .with(FigureOption.NODE_COLOR, "gender")
                .arcs();
    Picture two = draw.apply("0-3 1-4:2");
    assertThat(colors(two, "edge")).noneMatch(Swatch::hasHue);
    assertThat(Sample.legend(two)).contains("Page 1, above", "Page 2, below");
    Picture three = draw.apply("0-3 1-4:2 2-5:3");
    assertThat(hex(colors(three, "edge")))
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(hex(colors(three, "node")));
  }

  @Test
  void coloursAreReadAsWrittenAndOneUnknownIsNamed() {
    Picture picture =
        new Sample(8, "0-1 1-2 2-3 3-4 4-5 5-6 6-7")
            .edges(
                "color",
                "rgb(255, 0, 0)",
                "rgba(0,0,255,0.5)",
                "#00ff0080",
                "grey50",
                "Dark Red",
                "#0a0",
                "bleu")
            .with(FigureOption.EDGE_COLOR, "color")
            .arcs();
    assertThat(hex(colors(picture, "edge")))
        .startsWith("#ff0000", "#0000ff", "#00ff00", "#7f7f7f", "#8b0000", "#00aa00");
    assertThat(colors(picture, "edge").subList(1, 3)).allMatch(color -> color.getAlpha() == 128);
    assertThat(picture.book.aesthetics.warnings).singleElement().asString().contains("\"bleu\"");
    assertThat(Sample.legend(picture)).doesNotContain("#", "rgb");
  }

  @Test
  void oneColourOpacityAnEndsColourAndOwnPalettes() {
    Supplier<Sample> sample = () -> new Sample(3, "0>1 1>2").nodes("side", v -> v == 0 ? "a" : "b");
    assertThat(
            colors(
                sample
                    .get()
                    .with(FigureOption.EDGE_COLOR, "teal")
                    .with(FigureOption.OPACITY, "0.2")
                    .arcs(),
                "edge"))
        .containsOnly(new Color(0, 128, 128, 51));
    assertThat(
            hex(
                colors(
                    sample
                        .get()
                        .with(FigureOption.NODE_COLOR, "side")
                        .with(FigureOption.PALETTE, "red,rgb(0,0,255)")
                        .with(FigureOption.EDGE_COLOR, "@source")
                        .arcs(),
                    "edge")))
        .containsExactly("#ff0000", "#0000ff");
  }

  @Test
  void theGreyPaletteUsesDashesAndShapes() {
    Picture picture =
        new Sample(8, "0-4 1-5:2 2-6:3 3-7:4")
            .nodes("side", v -> "s" + v % 3)
            .with(FigureOption.NODE_COLOR, "side")
            .with(FigureOption.PALETTE, "grey")
            .arcs();
    assertThat(picture.scene.marks()).noneMatch(mark -> Swatch.hasHue(mark.color));
    assertThat(Sample.marks(picture, "edge").stream().map(mark -> mark.color + "" + mark.ink.dash))
        .doesNotHaveDuplicates();
    assertThat(picture.book.aesthetics.nodeSwatch)
        .extracting(swatch -> swatch.variant)
        .containsOnly(0, 1, 2);
  }

  @Test
  void darkEdgesLieOverPaleOnesAndBandsTakeTheirGroupsColours() {
    Picture picture =
        new Sample(8, "0-4 1-5 2-6")
            .edges("weight", 9, 1, 5)
            .by("side", v -> v < 4 ? "east" : "west")
            .with(FigureOption.EDGE_COLOR, "weight")
            .arcs();
    assertThat(Sample.marks(picture, "edge"))
        .extracting(mark -> mark.subject.edge)
        .containsExactly(1, 2, 0);
    Picture groups =
        new Sample(8, "0-4")
            .by("side", v -> v < 4 ? "east" : "west")
            .with(FigureOption.NODE_COLOR, "side")
            .arcs();
    assertThat(colors(groups, "band"))
        .containsExactly(
            Swatch.mix(Color.WHITE, Branding.color(1), 0.22),
            Swatch.mix(Color.WHITE, Branding.color(2), 0.22));
  }

  @Test
  void aSpreadsheetsErrorAmongSizesIsNamedAndTheLargestKeyStaysInItsRow() {
    Picture picture =
        new Sample(5, "0-2")
            .nodes("wealth", v -> v == 1 ? "#DIV/0!" : "" + v * v * 100)
            .nodes("trade", v -> "a rather long name of a trade " + v)
            .with(FigureOption.NODE_SIZE, "wealth")
            .with(FigureOption.NODE_COLOR, "trade")
            .picture(Arrangement.CIRCLE);
    assertThat(picture.book.aesthetics.warnings).singleElement().asString().contains("#DIV/0!");
    List<Mark> legend = picture.scene.marks(MarkGroup.LEGEND).collect(Collectors.toList());
    assertThat(legend)
        .allMatch(
            one ->
                legend.stream()
                        .filter(
                            other -> other.shape.getBounds2D().intersects(one.shape.getBounds2D()))
                        .count()
                    <= 1);
  }

  @Test
  void namesThatRAndCssReadDifferentlyAreNamedWhereAColumnLooksLikeRs() {
    Function<String, List<String>> warnings =
        second ->
            new Sample(3, "0-1 1-2")
                .edges("color", "grey66", second)
                .with(FigureOption.EDGE_COLOR, "color")
                .arcs()
                .book
                .aesthetics
                .warnings;
    assertThat(warnings.apply("red")).isEmpty();
    assertThat(warnings.apply("green"))
        .singleElement()
        .asString()
        .contains("in R: \"grey66\"", "\"green\"");
  }
}
