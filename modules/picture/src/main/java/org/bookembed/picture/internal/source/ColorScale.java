package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.order.Missing;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Swatch;
import org.jspecify.annotations.Nullable;

/**
 * Swatches for the values of a column, with their key: as written, from a palette for categories,
 * or from a ramp for numbers.
 */
final class ColorScale {
  private static final Swatch OTHERS = new Swatch(new Color(0x6f757c), 0);
  private static final int RAMP_STEPS = 24;

  /** Numbers in such a column name classes, and are no amounts. */
  private static final Pattern CLASSES =
      Pattern.compile(
          "(?i).*(class|cluster|community|component|group|partition|book_page|book_track|book_layer).*");

  /** By row. */
  final Swatch[] swatches;

  final List<Key> keys = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final Palette palette;
  private final boolean ofEdges;

  private final IntToDoubleFunction amount;

  /** Whether there are more categories than colours. */
  boolean isCrowded;

  /** Colours some of a column's rows, each of which counts with an amount. */
  ColorScale(
      Attribute column,
      int size,
      int[] rows,
      Palette palette,
      boolean ofEdges,
      IntToDoubleFunction amount) {
    this.amount = amount;
    this.palette = palette;
    this.ofEdges = ofEdges;
    swatches = Collections.nCopies(size, Swatch.NO_VALUE).toArray(new Swatch[0]);
    List<Key.Entry> entries = new ArrayList<>();
    double[] numbers = numbers(column, rows, warnings::add).orElse(new double[0]);
    DoubleSummaryStatistics range =
        Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
    boolean amounts =
        range.getMin() < range.getMax()
            && !Arrays.stream(rows)
                .mapToObj(column::text)
                .allMatch(text -> text.isEmpty() || ColorText.parse(text).isPresent())
            && !(CLASSES.matcher(column.title).matches()
                && Arrays.stream(numbers).noneMatch(x -> x % 1 > 0));
    if (amounts) {
      ramp(column.title, rows, numbers, range);
    } else {
      warnings.clear();
      categories(column, rows, entries);
      ColorText.doubt(
              Arrays.stream(rows)
                  .mapToObj(column::text)
                  .collect(Collectors.toCollection(TreeSet::new)))
          .ifPresent(warnings::add);
    }
    if (Arrays.stream(rows).anyMatch(row -> Words.value(column.value(row)).isEmpty())
        || (amounts && Arrays.stream(numbers).anyMatch(Double::isNaN))) {
      entries.add(new Key.Entry("no value", Swatch.NO_VALUE));
    }
    keys.add(
        new Key(amounts ? "" : column.title, ofEdges ? Key.Kind.LINES : Key.Kind.DOTS, entries));
  }

  /**
   * Returns the values as amounts, with NaN for none, if all but a stray few are numbers. Those get
   * a warning.
   */
  static Optional<double[]> numbers(Attribute column, int[] rows, Consumer<String> warn) {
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
    List<String> stray =
        IntStream.range(0, rows.length)
            .filter(i -> !"".equals(texts.get(i)) && !Double.isFinite(numbers[i]))
            .mapToObj(i -> String.valueOf(texts.get(i)))
            .collect(Collectors.toList());
    // A spreadsheet's errors, such as #DIV/0!, are never categories.
    if (ranking.isDates()
        || (stray.stream().filter(text -> !text.startsWith("#")).count() * 10 > rows.length)
        || (!stray.isEmpty() && Arrays.stream(numbers).noneMatch(Double::isFinite))) {
      return Optional.empty();
    }
    if (!stray.isEmpty()) {
      warn.accept(
          "In "
              + Words.quote(column.title)
              + ", what is no number counts as no value: "
              + Words.examples(new LinkedHashSet<>(stray))
              + ".");
    }
    return Optional.of(numbers);
  }

  private void categories(Attribute column, int[] rows, List<Key.Entry> entries) {
    Categories values = new Categories(column::value, rows);
    List<String> names = values.names;
    List<Optional<Color>> written =
        names.stream().map(ColorText::parse).collect(Collectors.toList());
    List<String> unknown =
        IntStream.range(0, names.size())
            .filter(i -> written.get(i).isEmpty())
            .mapToObj(names::get)
            .collect(Collectors.toList());
    // Two words of which one is a colour, such as "black" and "asian", are categories, unless the
    // column's title says otherwise.
    boolean asWritten =
        unknown.size() < names.size()
            && (2 * unknown.size() < names.size()
                || (2 * unknown.size() == names.size()
                    && (column.title.matches("(?i).*colou?r.*")
                        || names.stream().anyMatch(name -> name.matches("#.*|.*\\(.*")))));
    Swatch[] own;
    if (asWritten) {
      own =
          written.stream()
              .map(color -> color.map(palette::given).orElse(Swatch.NO_VALUE))
              .toArray(Swatch[]::new);
      if (!unknown.isEmpty()) {
        warnings.add(
            "In "
                + Words.quote(column.title)
                + ", what is no known colour is drawn grey: "
                + Words.examples(unknown)
                + ".");
      }
    } else {
      own = dealt(values, rows, entries);
    }
    IntStream.range(0, rows.length)
        .filter(i -> values.index[i] >= 0)
        .forEach(i -> swatches[rows[i]] = own[values.index[i]]);
  }

  /** The largest categories get the palette, and the rest one grey. */
  private Swatch[] dealt(Categories values, int[] rows, List<Key.Entry> entries) {
    double[] count = new double[values.names.size()];
    IntStream.range(0, rows.length)
        .filter(i -> values.index[i] >= 0)
        .forEach(i -> count[values.index[i]] += amount.applyAsDouble(rows[i]));
    int room = palette.size();
    isCrowded = count.length > room;
    int[] listed =
        IntStream.range(0, count.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -count[i]))
            .mapToInt(i -> i)
            .limit(room)
            .sorted()
            .toArray();
    int[] number = Indices.numbering(listed, count.length);
    Swatch others = palette.isGrey() ? new Swatch(new Color(0xcccccc), 0) : OTHERS;
    Swatch[] own =
        IntStream.range(0, count.length)
            .mapToObj(i -> number[i] < 0 ? others : palette.get(number[i], ofEdges))
            .toArray(Swatch[]::new);
    Arrays.stream(listed).forEach(i -> entries.add(new Key.Entry(values.names.get(i), own[i])));
    if (listed.length < count.length) {
      entries.add(
          new Key.Entry(
              count.length == room + 1
                  ? values.names.get(Indices.where(count.length, i -> number[i] < 0)[0])
                  : Words.number(count.length - room) + " others",
              others));
    }
    return own;
  }

  private void ramp(String title, int[] rows, double[] numbers, DoubleSummaryStatistics range) {
    boolean signed = range.getMin() < 0 && range.getMax() > 0;
    double high = signed ? Math.max(-range.getMin(), range.getMax()) : range.getMax();
    double low = signed ? -high : range.getMin();
    int digits =
        IntStream.range(3, 16)
            .filter(n -> !Words.amount(low, n).equals(Words.amount(high, n)))
            .findFirst()
            .orElse(15);
    IntStream.range(0, rows.length)
        .filter(i -> Double.isFinite(numbers[i]))
        .forEach(
            i ->
                swatches[rows[i]] =
                    new Swatch(
                        palette.ramp((numbers[i] / 2 - low / 2) / (high / 2 - low / 2), signed),
                        0));
    keys.add(
        new Key(
            title,
            Key.Kind.RAMP,
            IntStream.rangeClosed(0, RAMP_STEPS)
                .mapToObj(
                    i ->
                        new Key.Entry(
                            i == 0
                                ? Words.amount(low, digits)
                                : i == RAMP_STEPS ? Words.amount(high, digits) : "",
                            new Swatch(palette.ramp((double) i / RAMP_STEPS, signed), 0)))
                .collect(Collectors.toList())));
  }
}
