package org.bookembed.data.internal.model;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.Missing;
import org.bookembed.data.internal.order.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of a column of numbers, such as weights, counts or coordinates. The whole column
 * decides whether a comma or a point marks the decimals.
 */
public final class Amounts {
  /** The first cell that is no number, if there is one. */
  public final Optional<String> fault;

  /** Says how a cell was read that can be read in two ways, as a whole sentence. */
  public final Optional<String> doubt;

  private final boolean decimalComma;

  /**
   * Reads the cells of a column.
   *
   * @param noun names a cell in the doubt, such as "weight"
   * @param semicolons whether they stand between semicolons, as where the comma marks decimals
   */
  public Amounts(Supplier<Stream<String>> cells, String noun, boolean semicolons) {
    Supplier<Stream<String>> marked =
        () -> cells.get().filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0);
    long notWithPoint = marked.get().filter(text -> !isNumber(text, false)).count();
    boolean pointsOnly = notWithPoint == 0 && marked.get().anyMatch(text -> !isNumber(text, true));
    long notWithComma = pointsOnly ? 1 : marked.get().filter(text -> !isNumber(text, true)).count();
    decimalComma = notWithComma < notWithPoint || (notWithComma == notWithPoint && semicolons);
    fault = cells.get().filter(text -> !isNumber(text, decimalComma)).findFirst();
    doubt =
        notWithPoint + notWithComma > 0
            ? Optional.empty()
            : marked
                .get()
                // Programs write 1.125, but hardly ever 12.000.
                .filter(text -> semicolons || text.contains(",") || text.endsWith("0"))
                .filter(text -> !Objects.equals(parse(text, true), parse(text, false)))
                .findFirst()
                .filter(
                    text ->
                        semicolons
                            || text.contains(",")
                            || cells.get().anyMatch(cell -> cell.matches("\\d+")))
                .map(
                    text ->
                        "The "
                            + noun
                            + " "
                            + Words.quote(text)
                            + " is ambiguous, and was read as "
                            + BigDecimal.valueOf(value(text)).stripTrailingZeros().toPlainString()
                            + ". To be sure, write no separator between thousands, and two or four"
                            + " decimals.");
  }

  /** Returns the number in a cell, or NaN if it has none. */
  public double value(@Nullable String text) {
    Double number = text == null ? null : parse(text, decimalComma);
    return number == null ? Double.NaN : number;
  }

  /** Returns whether a cell is empty, or says that there is no value. */
  public static boolean isMissing(@Nullable String text) {
    return text == null || text.isBlank() || Missing.isNoNumber(text.strip());
  }

  /** Returns whether a cell is a number with either mark for decimals, or a missing one. */
  public static boolean isNumber(String text) {
    return isNumber(text, false) || isNumber(text, true);
  }

  private static boolean isNumber(String text, boolean decimalComma) {
    return isMissing(text) || parse(text, decimalComma) != null;
  }

  /** Returns a number as programs or people write it, or null. */
  public static @Nullable Double parse(String written, boolean decimalComma) {
    String text = written.strip();
    if (Typing.isPlainNumber(text) && !(decimalComma && text.contains("."))) {
      return Double.valueOf(text);
    }
    BigDecimal number = NumberText.parse(text, decimalComma);
    return number != null
        ? Double.valueOf(number.doubleValue())
        : Typing.special(text).map(Double::valueOf).orElse(null);
  }
}
