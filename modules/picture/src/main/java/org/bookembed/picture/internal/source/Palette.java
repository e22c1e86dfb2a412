package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.order.Missing;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.draw.Key;
import org.bookembed.picture.internal.draw.Style;
import org.jspecify.annotations.Nullable;

/**
 * Colours for the values of a column, with their key: as written, from a palette for categories, or
 * from a ramp for numbers. All of ours can be told apart with any common colour blindness.
 */
final class Palette {
  static final Color NO_VALUE = new Color(0xb4b9bf);
  private static final Color OTHERS = new Color(0x6f757c);
  private static final int MOST_WRITTEN = 12;
  private static final int RAMP_STEPS = 24;

  /** Viridis without its palest end, which paper swallows; and blue to orange through grey. */
  private static final int[] RISING = {0x9bd93c, 0x35b779, 0x26828e, 0x3e4a89, 0x440154};

  private static final int[] SIGNED = {0x05457f, 0x4393c3, 0xc4c4c4, 0xe8873a, 0x9c3a00};

  /** Numbers in such a column name classes, and are no amounts. */
  private static final Pattern CLASSES =
      Pattern.compile(
          "(?i).*(class|cluster|community|component|group|partition|book_page|book_track).*");

  private static final Map<String, String> NAMED =
      Branding.text("css-colors.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .collect(
              Collectors.toMap(
                  line -> line.substring(0, line.indexOf(' ')),
                  line -> line.substring(line.indexOf(' ') + 1)));

  /** For each of the rows. */
  final int[] rgba;

  final List<Key> keys = new ArrayList<>();

  /** The kind says whether the rows are drawn as lines or as dots. */
  Palette(Attribute column, int[] rows, Key.Kind kind) {
    rgba = Indices.map(rows.length, any -> NO_VALUE.getRGB());
    List<Key.Entry> entries = new ArrayList<>();
    double[] numbers = numbers(column, rows).orElse(new double[0]);
    DoubleSummaryStatistics range =
        Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    String title = column.title;
    if (range.getMin() < range.getMax()
        && !(CLASSES.matcher(column.title).matches()
            && Arrays.stream(numbers).noneMatch(x -> x % 1 > 0))) {
      ramp(title, numbers, range);
      title = "";
    } else {
      categories(new Categories(column::value, rows), entries);
    }
    if (Arrays.stream(rows).anyMatch(row -> Words.value(column.value(row)).isEmpty())
        || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      entries.add(new Key.Entry("no value", NO_VALUE, 0));
    }
    if (!entries.isEmpty()) {
      keys.add(new Key(title, kind, entries));
    }
  }

  /** Returns the values as amounts, with NaN for none, if all are numbers. */
  static Optional<double[]> numbers(Attribute column, int[] rows) {
    if (Number.class.isAssignableFrom(column.type)) {
      return Optional.of(
          Arrays.stream(rows)
              .mapToObj(column::value)
              .mapToDouble(
                  value ->
                      value instanceof Number && Double.isFinite(((Number) value).doubleValue())
                          ? ((Number) value).doubleValue()
                          : Double.NaN)
              .toArray());
    }
    List<@Nullable Object> texts =
        Arrays.stream(rows)
            .mapToObj(column::text)
            .map(text -> Missing.isNoNumber(text) ? "" : text.strip())
            .collect(Collectors.toList());
    Ranking ranking = new Ranking(texts, Reading.AUTO);
    double[] numbers = IntStream.range(0, rows.length).mapToDouble(ranking::number).toArray();
    return Optional.of(numbers)
        .filter(
            all ->
                !ranking.isDates()
                    && IntStream.range(0, rows.length)
                        .allMatch(i -> "".equals(texts.get(i)) || Double.isFinite(all[i])));
  }

  /** Reads #rgb, #rrggbb, #rrggbbaa and the names of CSS. */
  private static @Nullable Color written(String text) {
    return Colors.fromHex(
        NAMED
            .getOrDefault(text.toLowerCase(Locale.ROOT), text)
            .replaceFirst("^#(\\w)(\\w)(\\w)$", "#$1$1$2$2$3$3"));
  }

  private void categories(Categories values, List<Key.Entry> entries) {
    List<String> names = values.names;
    boolean asWritten = names.stream().allMatch(name -> written(name) != null);
    int[] count = new int[names.size()];
    Arrays.stream(values.index).filter(i -> i >= 0).forEach(i -> count[i]++);
    int room = asWritten ? MOST_WRITTEN : Branding.paletteSize();
    int[] listed =
        Arrays.stream(Indices.sorted(count.length, i -> -count[i]))
            .limit(count.length > room ? room - 1 : room)
            .sorted()
            .toArray();
    int[] number = Indices.numbering(listed, count.length);
    Color[] colors =
        IntStream.range(0, count.length)
            .mapToObj(
                i ->
                    asWritten
                        ? written(names.get(i))
                        : number[i] < 0 ? OTHERS : Branding.color(number[i] + 1))
            .toArray(Color[]::new);
    IntStream.range(0, rgba.length)
        .filter(i -> values.index[i] >= 0)
        .forEach(i -> rgba[i] = colors[values.index[i]].getRGB() | 0xff000000);
    Arrays.stream(listed).forEach(i -> entries.add(new Key.Entry(names.get(i), colors[i], 0)));
    if (listed.length < count.length) {
      entries.add(
          new Key.Entry(
              Words.number(count.length - listed.length)
                  + (asWritten ? " more, as written" : " others"),
              asWritten ? new Color(0, true) : OTHERS,
              0));
    }
  }

  private void ramp(String title, double[] numbers, DoubleSummaryStatistics range) {
    boolean signed = range.getMin() < 0 && range.getMax() > 0;
    double high = signed ? Math.max(-range.getMin(), range.getMax()) : range.getMax();
    double low = signed ? -high : range.getMin();
    int[] stops = signed ? SIGNED : RISING;
    IntStream.range(0, rgba.length)
        .filter(i -> Double.isFinite(numbers[i]))
        .forEach(
            i ->
                rgba[i] = along(stops, (numbers[i] / 2 - low / 2) / (high / 2 - low / 2)).getRGB());
    keys.add(
        new Key(
            title,
            Key.Kind.RAMP,
            IntStream.rangeClosed(0, RAMP_STEPS)
                .mapToObj(
                    i ->
                        new Key.Entry(
                            i == 0 ? Words.amount(low) : i == RAMP_STEPS ? Words.amount(high) : "",
                            along(stops, (double) i / RAMP_STEPS),
                            0))
                .collect(Collectors.toList())));
  }

  private static Color along(int[] stops, double share) {
    double at = share * (stops.length - 1);
    int below = Math.min(stops.length - 2, (int) at);
    return Style.mix(new Color(stops[below]), new Color(stops[below + 1]), at - below);
  }
}
