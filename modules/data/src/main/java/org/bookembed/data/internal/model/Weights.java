package org.bookembed.data.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.Missing;
import org.bookembed.data.internal.order.NumberText;
import org.jspecify.annotations.Nullable;

/** The weights of the edges: those that the format states, or else a column called weight. */
public final class Weights {
  static final Weights NONE = new Weights(new Field("", ""), false);

  /** The title of a column with weights over time, where the format has no time of its own. */
  public static final String OVER_TIME = "weight over time";

  /** Holds the text of each weight, and its spans if they change over time. */
  public final Field field;

  private final boolean decimalComma;

  private Weights(Field field, boolean decimalComma) {
    this.field = field;
    this.decimalComma = decimalComma;
  }

  public static Weights take(Dataset dataset) {
    Elements edges = dataset.edges;
    Field own = edges.weights;
    edges.titled(OVER_TIME).ifPresent(timed -> edges.titled("weight").ifPresent(edges::remove));
    edges
        .byId("weight")
        .filter(field -> edges.titled(OVER_TIME).isEmpty())
        .or(() -> edges.titled(OVER_TIME, "weight"))
        .ifPresent(column -> merge(column, dataset));
    Optional<String> comma = own.texts().filter(text -> text.contains(",")).findFirst();
    boolean decimalComma = comma.isPresent() && own.texts().allMatch(text -> isWeight(text, true));
    if (decimalComma && own.texts().allMatch(text -> isWeight(text, false))) {
      dataset.warnings.add(
          "The weight "
              + Words.quote(comma.orElseThrow())
              + " is ambiguous; its comma was read as a thousands separator. Write weights with a"
              + " decimal point only.");
      decimalComma = false;
    }
    if (own.timed) {
      Typing.spread(own, edges, dataset);
    }
    int rows = own.texts().findAny().isPresent() ? edges.size() : 0;
    for (int row = 0; row < rows; row++) {
      for (String text :
          own.timed
              ? own.spans(row).stream().map(span -> span.text).collect(Collectors.toList())
              : Stream.ofNullable(own.text(row)).collect(Collectors.toList())) {
        if (!isWeight(text, decimalComma)) {
          throw dataset.fault(
              edges.line(row), "the weight " + Words.quote(text) + " is not a number");
        }
      }
    }
    List<String> missing =
        own.texts().filter(text -> Missing.isNoNumber(text)).collect(Collectors.toList());
    if (!missing.isEmpty()) {
      dataset.warnings.add(
          "The weight "
              + missing.get(0)
              + " counts as 1 ("
              + Words.count(missing.size(), "edge")
              + ").");
    }
    return new Weights(own, decimalComma);
  }

  private static void merge(Field column, Dataset dataset) {
    Elements edges = dataset.edges;
    Field own = edges.weights;
    Typing.readTimes(column, edges, dataset);
    Optional<String> odd =
        column.texts().filter(text -> !isWeight(text, false) && !isWeight(text, true)).findFirst();
    boolean disagree =
        IntStream.range(0, edges.size())
            .anyMatch(
                row ->
                    own.text(row) != null
                        && column.text(row) != null
                        && Typing.coordinate(own.text(row)) != Typing.coordinate(column.text(row)));
    if (disagree || (odd.isPresent() && !dataset.strictWeights)) {
      dataset.warnings.add(
          "The column "
              + Words.quote(column.title)
              + " is kept but not used as the weight, since "
              + odd.map(text -> Words.quote(text) + " is not a number.")
                  .orElse("the edges state other weights themselves."));
      return;
    }
    for (int row = 0; row < edges.size(); row++) {
      for (Span span : column.spans(row)) {
        edges.add(own, row, span);
      }
      own.set(
          row,
          !column.spans(row).isEmpty()
              ? column.text(row)
              : own.text(row) != null ? own.text(row) : column.textOrDefault(row));
    }
    own.initial = own.timed ? "1" : null;
    edges.remove(column);
  }

  /** Returns the number that a text of the {@link #field} stands for; 1 if there is none. */
  public double value(@Nullable String text) {
    Double number = text == null ? null : parse(text, decimalComma);
    return number == null || number.isNaN() ? 1 : number;
  }

  private static boolean isWeight(String text, boolean decimalComma) {
    return text.isBlank() || Missing.isNoNumber(text) || parse(text, decimalComma) != null;
  }

  /** Returns a weight as programs or people write it, or null. */
  public static @Nullable Double parse(String written, boolean decimalComma) {
    String text = written.strip();
    if (!decimalComma && Typing.isPlainNumber(text)) {
      return Double.valueOf(text);
    }
    BigDecimal number = NumberText.parse(text, decimalComma);
    return number != null
        ? Double.valueOf(number.doubleValue())
        : Typing.special(text).map(Double::valueOf).orElse(null);
  }
}
