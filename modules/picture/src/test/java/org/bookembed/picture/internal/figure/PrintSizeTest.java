package org.bookembed.picture.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.junit.jupiter.api.Test;

/**
 * A figure for print has its size, legible type and lines, and no text on top of another, whatever
 * it shows.
 */
class PrintSizeTest {
  private static final double MM = FigureSpec.POINTS_PER_MM;
  private static final List<String> WORDS =
      List.of(
          "Ann",
          "Regional Office for Waterways",
          "Wm",
          "Łukasz",
          "Ωμέγα",
          "of",
          "Montgomery-Cholmondeley",
          "i",
          "Иван");

  private static Sample random(Random random) {
    int nodes = 2 + (int) Math.pow(300, random.nextDouble());
    int pages = 1 + random.nextInt(random.nextBoolean() ? 2 : 13);
    int words = random.nextInt(4);
    int group = 1 + random.nextInt(12);
    List<String> names =
        IntStream.range(0, nodes)
            .mapToObj(
                v ->
                    IntStream.range(0, words)
                            .mapToObj(i -> WORDS.get(random.nextInt(WORDS.size())) + " ")
                            .collect(Collectors.joining())
                        + v)
            .collect(Collectors.toList());
    Sample sample =
        new Sample(
            names,
            IntStream.range(0, 1 + random.nextInt(2 * nodes))
                .mapToObj(
                    e ->
                        random.nextInt(nodes)
                            + (e % 3 == 0 ? ">" : "-")
                            + random.nextInt(nodes)
                            + ":"
                            + random.nextInt(pages + 1))
                .collect(Collectors.joining(" ")));
    boolean years = random.nextBoolean();
    sample
        .by(
            "key",
            v ->
                years
                    ? 1500 + v / group * (v / group)
                    : "Group " + (char) ('a' + v / group % 26) + v / group)
        .nodes("kind", v -> WORDS.get(v % 5))
        .nodes("wealth", v -> v * v)
        .edges("tie", "letter", "marriage of convenience", "kin")
        .edges("weight", 1, 1 + random.nextInt(9));
    Map<FigureOption, String> options =
        new TreeMap<>(
            Map.of(
                FigureOption.NODE_COLOR,
                "kind",
                FigureOption.NODE_SIZE,
                "wealth",
                FigureOption.EDGE_TEXT,
                "tie",
                FigureOption.NODE_TEXT,
                "kind",
                FigureOption.PALETTE,
                "grey",
                FigureOption.HIGHLIGHT,
                "n1",
                FigureOption.EDGE_COLOR,
                "weight",
                FigureOption.TITLE,
                "A title that is long enough to need a second line in one column",
                FigureOption.CAPTION,
                "Some words. ".repeat(20),
                FigureOption.ALWAYS_LABEL,
                "n0"));
    Stream.of(
            FigureOption.TO_SCALE,
            FigureOption.RING,
            FigureOption.VERTICAL,
            FigureOption.PANELS,
            FigureOption.BUNDLE)
        .forEach(option -> options.put(option, "true"));
    options.forEach((option, value) -> sample.with(option, random.nextInt(4) == 0 ? value : ""));
    return sample;
  }

  @Test
  void sizeTypeLinesAndRoomHoldForRandomFigures() {
    int refused = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 7919L);
      Sample sample = random(random);
      int width = List.of(85, 120, 170, 320).get(random.nextInt(4));
      int height = List.of(110, 170, 240).get(random.nextInt(3));
      int type = 6 + random.nextInt(4);
      sample
          .with(FigureOption.WIDTH, width + "mm")
          .with(FigureOption.HEIGHT, height + "mm")
          .with(FigureOption.FONT_SIZE, "" + type);
      try {
        check(
            sample.picture(random.nextBoolean() ? Arrangement.ARCS : Arrangement.CIRCLE),
            width,
            height,
            type,
            "seed " + seed);
      } catch (InputException tooSmall) {
        assertThat(tooSmall).hasMessageContaining("--width");

        refused++;
      }
    }
    assertThat(refused).isLessThan(20);
  }

  @Test
  void theyHoldForLayersToo() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      List<String> names =
          IntStream.range(0, 2 + (int) Math.pow(200, random.nextDouble()))
              .mapToObj(v -> WORDS.get(random.nextInt(WORDS.size())) + " " + v)
              .collect(Collectors.toList());
      Sample sample =
          Sample.layered(names, 1 + random.nextInt(Math.min(9, names.size())), random)
              .nodes("kind", v -> v % 3)
              .edges("weight", 1, 40, 0.01)
              .with(FigureOption.WIDTH, seed % 2 == 0 ? "85mm" : "170mm")
              .with(FigureOption.HEIGHT, "170mm");
      Map.of(
              FigureOption.BUNDLE,
              "true",
              FigureOption.VERTICAL,
              "true",
              FigureOption.NODE_COLOR,
              "kind",
              FigureOption.HIGHLIGHT,
              "n1",
              FigureOption.NODE_SIZE,
              "kind")
          .entrySet()
          .stream()
          .sorted(Map.Entry.comparingByKey())
          .forEach(
              option ->
                  sample.with(option.getKey(), random.nextBoolean() ? option.getValue() : ""));
      check(sample.picture(Arrangement.ACROSS), seed % 2 == 0 ? 85 : 170, 170, 7, "seed " + seed);
    }
  }

  private static void check(Picture picture, int width, int height, int type, String what) {
    assertThat(picture.sheet.getWidth()).as(what).isCloseTo(width * MM, within(1e-6));
    assertThat(picture.sheet.getHeight()).as(what).isLessThanOrEqualTo(height * MM + 1e-6);
    assertThat(
            picture
                .scene
                .marks()
                .filter(mark -> !picture.sheet.contains(Scene.grown(mark.bounds, 1e-6)))
                .map(mark -> mark.role))
        .as(what)
        .isEmpty();
    assertThat(picture.scene.marks().filter(mark -> mark.ink != null))
        .as(what)
        .allMatch(mark -> mark.ink.width >= 0.25);
    // Across the flow, a bar is as small as its amount.
    assertThat(Sample.marks(picture, "node").stream().map(mark -> mark.bounds))
        .as(what)
        .allMatch(box -> Math.max(box.getWidth(), box.getHeight()) >= 0.8);
    List<Mark> texts = Sample.marks(picture, "label");
    for (int i = 0; i < texts.size(); i++) {
      Mark one = texts.get(i);
      assertThat(one.text.size()).as(what).isGreaterThanOrEqualTo(type);
      for (Mark other : texts.subList(0, i)) {
        if (one.bounds.intersects(other.bounds)) {
          Area both = new Area(one.shape);
          both.intersect(new Area(other.shape));
          assertThat(both.isEmpty())
              .as(what + ": " + one.text.text + " on " + other.text.text)
              .isTrue();
        }
      }
    }
    assertThat(String.join(" ", Sample.texts(picture, MarkGroup.TITLES)))
        .as(what)
        .contains(
            picture.book.spec.text(FigureOption.TITLE),
            picture.book.spec.text(FigureOption.CAPTION).strip());
    if (!picture.theme.panels) {
      Map<Subject, String> names =
          picture
              .scene
              .marks(MarkGroup.NAMES)
              .collect(
                  Collectors.groupingBy(
                      mark -> mark.subject,
                      Collectors.mapping(mark -> mark.text.text, Collectors.joining(" "))));
      assertThat(names.values()).as(what).doesNotHaveDuplicates();
      picture.book.aesthetics.alwaysNamed.stream()
          .forEach(v -> assertThat(names).as(what).containsKey(Subject.node(v)));
    }
  }

  private static Sample people(int count) {
    return new Sample(
            IntStream.range(0, count).mapToObj(v -> "Person-" + v).collect(Collectors.toList()),
            "40-0 40-9 40-70:2 41-5 41-90:2 41-60 42-3 42-8 42-80")
        .by("born", v -> 1600 + v / 2);
  }

  @Test
  void whereNotAllNamesFitHubsAreNamedAndTheAdviceIsTrue() {
    for (Arrangement shape : List.of(Arrangement.ARCS, Arrangement.CIRCLE)) {
      Picture picture = people(187).with(FigureOption.WIDTH, "85mm").picture(shape);
      List<String> names = Sample.texts(picture, MarkGroup.NAMES);
      assertThat(names).contains("Person-40", "Person-41", "Person-42");
      assertThat(Sample.marks(picture, "leader")).hasSameSizeAs(names);
      Matcher advice =
          Pattern.compile(names.size() + " of 187 names fit.*--width (\\w+).*--height (\\w+)")
              .matcher(picture.warnings().get(0));
      assertThat(advice.find()).as(picture.warnings().get(0)).isTrue();
      assertThat(people(187).with(FigureOption.WIDTH, advice.group(1)).picture(shape).warnings())
          .isEmpty();
      assertThat(
              people(187)
                  .with(FigureOption.WIDTH, "85mm")
                  .with(FigureOption.VERTICAL, "true")
                  .with(FigureOption.HEIGHT, advice.group(2))
                  .arcs()
                  .warnings())
          .isEmpty();
    }
  }

  /** Twenty nodes on the spine, twelve on the first track and two on each of ten more. */
  private static Sample manyTracks() {
    return new Sample(
            IntStream.range(0, 52).mapToObj(v -> "Astronaut-" + v).collect(Collectors.toList()),
            IntStream.range(20, 52)
                .mapToObj(v -> v + "-" + v % 20 + ":" + Math.max(1, v / 2 - 14))
                .collect(Collectors.joining(" ")))
        .nodes("book_track", v -> v < 20 ? 0 : Math.max(1, v / 2 - 14))
        .nodes("book_position", v -> 1 + (v < 32 ? v % 20 : v % 2));
  }

  @Test
  void theAdviceIsTrueWhereTheSpineAloneDoesNotDecide() {
    Picture picture = manyTracks().with(FigureOption.WIDTH, "45mm").picture(Arrangement.ROWS);
    Matcher advice =
        Pattern.compile("names fit.*--width (\\w+)").matcher(picture.warnings().get(0));
    assertThat(advice.find()).as(picture.warnings().get(0)).isTrue();
    assertThat(
            manyTracks().with(FigureOption.WIDTH, advice.group(1)).picture(Arrangement.ROWS).note())
        .doesNotContain("names fit");
  }

  @Test
  void theUserSaysWhoIsNamedFirstAndWhoAlways() {
    Picture picture =
        people(187)
            .nodes("fame", v -> v)
            .nodes("short", v -> "P" + v)
            .with(FigureOption.WIDTH, "60mm")
            .with(FigureOption.LABEL, "short")
            .with(FigureOption.LABEL_BY, "fame")
            .with(FigureOption.ALWAYS_LABEL, "born=1610\nP22")
            .arcs();
    assertThat(Sample.texts(picture, MarkGroup.NAMES)).startsWith("P22", "P21", "P20", "P186");
  }

  @Test
  void aVerticalSpineHasAll96NamesLevelOnOnePage() {
    Picture picture =
        people(96)
            .with(FigureOption.VERTICAL, "true")
            .with(FigureOption.WIDTH, "170mm")
            .with(FigureOption.HEIGHT, "240mm")
            .with(FigureOption.FONT_SIZE, "6")
            .arcs();
    assertThat(picture.scene.marks(MarkGroup.NAMES))
        .hasSize(96)
        .allMatch(mark -> Math.abs(mark.text.angle) < 1e-9);
    assertThat(picture.plot.at(95).getY()).isGreaterThan(picture.plot.at(0).getY() + 200 * MM);
  }

  @Test
  void longNamesAreWrappedOrShortenedButNeverAlike() {
    List<String> names =
        Stream.of("North", "South", "East")
            .map(side -> "RegionalOfficeForWaterwaysAndHarbours" + side)
            .collect(Collectors.toCollection(ArrayList::new));
    names.add("Ministry of Transport and Public Works");
    Picture picture =
        new Sample(names, "0-2 1-3").with(FigureOption.WIDTH, "120mm").picture(Arrangement.CIRCLE);
    assertThat(Sample.texts(picture, MarkGroup.NAMES))
        .doesNotHaveDuplicates()
        .contains("Ministry of Transport")
        .anyMatch(text -> text.matches("Reg.*….*South"));
    assertThat(picture.warnings())
        .singleElement()
        .asString()
        .contains("3 names are shortened", "--full-labels");
  }

  @Test
  void theLegendCanBeReducedOrLeftOut() {
    Function<String, String> legend =
        kind -> Sample.legend(new Sample(4, "0-2 1-3:2").with(FigureOption.LEGEND, kind).arcs());
    assertThat(legend.apply("all")).isEqualTo("Page 1: 1 edge Page 2: 1 edge");
    assertThat(legend.apply("keys")).isEqualTo("Page 1 Page 2");
    assertThat(legend.apply("none")).isEmpty();
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsRemedy() {
    assertThatThrownBy(
            () ->
                people(96).with(FigureOption.WIDTH, "85mm").with(FigureOption.HEIGHT, "9mm").arcs())
        .hasMessageContainingAll("85 by 9 mm", "--height", "--font-size");
    assertThatThrownBy(() -> FigureSpec.EMPTY.with(FigureOption.WIDTH, "85"))
        .hasMessageContaining("such as 85mm");
    Network network = people(96).network();
    BiConsumer<FigureOption, String> check =
        (option, value) -> SpecCheck.check(network, FigureSpec.EMPTY.with(option, value), option);
    assertThatThrownBy(() -> check.accept(FigureOption.FONT, "Liberal"))
        .hasMessageContaining("not installed")
        .hasMessageContaining("Liberation Sans");
    assertThatThrownBy(() -> check.accept(FigureOption.HIGHLIGHT, "on-95"))
        .hasMessageContaining("such as \"Person-95\"");
    assertThatThrownBy(() -> check.accept(FigureOption.HIGHLIGHT, "born=1500"))
        .hasMessageContaining("\"1600\"");
    assertThatThrownBy(() -> check.accept(FigureOption.PALETTE, "red,bleu"))
        .hasMessageContaining("\"bleu\" is neither");
    assertThatThrownBy(() -> check.accept(FigureOption.REGION, "1700..1710"))
        .hasMessageContaining("runs from \"1600\" to \"1647\"");
  }

  @Test
  void whereNamesCompeteALongOneOfLittleWeightIsWrappedOrGivesWay() {
    for (int place = 100; place < 106; place++) {
      List<String> names =
          IntStream.range(0, 187).mapToObj(v -> "Person-" + v).collect(Collectors.toList());
      names.set(place, "Anne Conway Viscountess Conway and Killultagh");
      Picture picture = new Sample(names, "0-1").with(FigureOption.WIDTH, "170mm").arcs();
      assertThat(Sample.texts(picture, MarkGroup.NAMES)).noneMatch(name -> name.contains("…"));
    }
  }
}
