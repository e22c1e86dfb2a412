package org.bookembed.picture.internal.spec;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A value, or none, for each {@link FigureOption}. It is kept in a note of the graph, so the
 * window, Preview and all files share it, a project stores it and undo restores it. Never changed.
 */
public final class FigureSpec {
  /** As the colour of edges: those that they have in the graph, or that of an end. */
  public static final String OWN = "@own";

  public static final String SOURCE = "@source";
  public static final String TARGET = "@target";
  public static final FigureSpec EMPTY = new FigureSpec(Map.of());
  public static final List<String> LEGENDS = List.of("all", "keys", "none");
  public static final double POINTS_PER_MM = 72 / 25.4;

  private static final String NOTE = "bookembed.look";
  private static final String EXPORT = "bookembed.export";
  private static final Pattern LENGTH =
      Pattern.compile("(?i)(\\d{1,6}(?:[.,]\\d*)?|\\.\\d+)\\s*(mm|cm|in|pt)");

  /** The largest page of a PDF. */
  private static final double LONGEST = 14_400;

  private final Map<String, String> values;

  private FigureSpec(Map<String, String> values) {
    this.values = values;
  }

  public static FigureSpec of(Network network) {
    return read(network.note(NOTE));
  }

  /** Reads what {@link #toString} wrote, in this release or another. */
  public static FigureSpec read(String text) {
    return new FigureSpec(Words.pairs(text));
  }

  /** Returns whether the network says anything about its figure, which no graph file does. */
  public static boolean isIn(Network network) {
    return network.notes.containsKey(NOTE);
  }

  /** Returns the network with this specification. */
  public Network in(Network network) {
    return network.withNotes(Map.of(NOTE, toString()));
  }

  /** Returns the figure of a network with the choices of its last export. */
  public static FigureSpec forExport(Network network) {
    Map<String, String> merged = new HashMap<>(of(network).values);
    merged.putAll(Words.pairs(network.note(EXPORT)));
    merged.values().removeIf(String::isEmpty);
    return new FigureSpec(merged);
  }

  /** Returns the network that keeps, for its next export, how this differs from its figure. */
  public Network asExportOf(Network network) {
    Map<String, String> changes = new HashMap<>();
    since(of(network)).forEach((option, value) -> changes.put(option.key, value));
    return network.withNotes(Map.of(EXPORT, Words.pairs(changes)));
  }

  /** Returns the value, or nothing. */
  public String text(FigureOption option) {
    return values.getOrDefault(option.key, "");
  }

  public boolean has(FigureOption option) {
    return !text(option).isEmpty();
  }

  /** Returns a number, or a length in points. */
  public double number(FigureOption option, double otherwise) {
    double number = parse(option, text(option));
    return Double.isNaN(number) ? otherwise : number;
  }

  /** Returns an amount with the figure's digits and its unit, such as "840 TWh". */
  public String amount(double value) {
    return digits(value) + (has(FigureOption.UNIT) ? " " + text(FigureOption.UNIT) : "");
  }

  /** Returns a number with the figure's significant digits, and all of its whole ones. */
  public String digits(double value) {
    return Words.amount(value, (int) number(FigureOption.DIGITS, 3));
  }

  /** Returns whether the figure is laid out for a size on paper. */
  public boolean isForPrint() {
    return has(FigureOption.WIDTH) || has(FigureOption.HEIGHT) || has(FigureOption.FONT_SIZE);
  }

  private static double parse(FigureOption option, String text) {
    if (option.kind == FigureOption.Kind.NUMBER) {
      String plain =
          text.replace(',', '.')
              .replaceFirst(option == FigureOption.FONT_SIZE ? "\\s*pt$" : "$", "");
      double number = Typing.isPlainNumber(plain) ? Double.parseDouble(plain) : Double.NaN;
      return number >= option.least
              && number <= option.most
              && (option != FigureOption.ONLY_PAGE || number % 1 == 0)
          ? number
          : Double.NaN;
    }
    Matcher length = LENGTH.matcher(text);
    double points =
        !length.matches()
            ? 0
            : Double.parseDouble(length.group(1).replace(',', '.'))
                * Map.of("mm", POINTS_PER_MM, "cm", 10 * POINTS_PER_MM, "in", 72.0)
                    .getOrDefault(length.group(2).toLowerCase(Locale.ROOT), 1.0);
    return points > 0 && points <= LONGEST ? points : Double.NaN;
  }

  /**
   * Returns a copy with another value, or throws {@link InputException} if it is not of the
   * option's kind.
   */
  public FigureSpec with(FigureOption option, String value) {
    String text = value.strip();
    boolean number = option.kind == FigureOption.Kind.NUMBER;
    String wanted =
        (number || option.kind == FigureOption.Kind.LENGTH) && Double.isNaN(parse(option, text))
            ? !number
                ? "a size of up to 5 m with its unit, such as 85mm, 8.5cm, 3.3in or 240pt"
                : option == FigureOption.ONLY_PAGE
                    ? "a page from 1"
                    : "a number from "
                        + Words.number(option.least)
                        + " to "
                        + Words.number(option.most)
            : option.kind == FigureOption.Kind.LEGEND && !LEGENDS.contains(text)
                ? "all, keys or none"
                : option.kind == FigureOption.Kind.RANGE && !text.contains("..")
                    ? "FROM..TO, such as 1650..1659"
                    : "";
    if (!text.isEmpty() && !wanted.isEmpty()) {
      throw new InputException(
          option.named() + " takes " + wanted + ", not " + Words.quote(text) + ".");
    }
    Map<String, String> next = new HashMap<>(values);
    next.put(option.key, text);
    next.values().removeIf(String::isEmpty);
    return new FigureSpec(next);
  }

  public FigureSpec with(FigureOption option, boolean on) {
    return with(option, on ? "true" : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FigureSpec && ((FigureSpec) other).values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return Words.pairs(values);
  }

  /** Returns a copy with several other values. */
  public FigureSpec with(Map<FigureOption, String> changes) {
    FigureSpec next = this;
    for (Map.Entry<FigureOption, String> change : changes.entrySet()) {
      next = next.with(change.getKey(), change.getValue());
    }
    return next;
  }

  /** Returns the values in which this differs from an earlier one. */
  public Map<FigureOption, String> since(FigureSpec earlier) {
    return Arrays.stream(FigureOption.values())
        .filter(option -> !text(option).equals(earlier.text(option)))
        .collect(Collectors.toMap(option -> option, this::text));
  }
}
