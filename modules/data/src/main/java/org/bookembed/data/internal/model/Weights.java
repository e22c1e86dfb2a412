package org.bookembed.data.internal.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** The weights of the edges: those that the format states, or else a column called weight. */
public final class Weights {
  static final Weights NONE = new Weights(new Field("", ""), new Amounts(Stream::empty, "", false));

  /** The titles under which tables of flows and of contacts keep their amounts. */
  private static final String[] AMOUNTS = {
    "value",
    "amount",
    "freq",
    "frequency",
    "count",
    "n",
    "flow",
    "quantity",
    "volume",
    "total",
    "strength",
    "score"
  };

  /** The title of a column with weights over time, where the format has no time of its own. */
  public static final String OVER_TIME = "weight over time";

  /** Holds the text of each weight, and its spans if they change over time. */
  public final Field field;

  private final Amounts amounts;

  private Weights(Field field, Amounts amounts) {
    this.field = field;
    this.amounts = amounts;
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
    chosen(dataset).ifPresent(column -> copy(column, edges));
    if (own.timed) {
      Typing.spread(own, edges, dataset);
    }
    Amounts amounts = new Amounts(own::texts, "weight", dataset.semicolons);
    if (amounts.fault.isPresent()) {
      String odd = amounts.fault.get();
      int row =
          IntStream.range(0, edges.size())
              .filter(
                  e ->
                      odd.equals(own.text(e))
                          || own.spans(e).stream().anyMatch(span -> span.text.equals(odd)))
              .findFirst()
              .orElse(0);
      throw dataset.fault(edges.line(row), "the weight " + Words.quote(odd) + " is not a number");
    }
    amounts.doubt.ifPresent(dataset.warnings::add);
    warnOfMissing(dataset);
    return new Weights(own, amounts);
  }

  /** Returns the column that the user has named or, if weights are needed, one called like them. */
  private static Optional<Field> chosen(Dataset dataset) {
    Elements edges = dataset.edges;
    String named = dataset.weightColumn;
    if (named != null && !named.equalsIgnoreCase("weight")) {
      return Optional.of(
          edges
              .byId(named)
              .or(() -> edges.titled(named))
              .orElseThrow(
                  () ->
                      new InputException(
                          "its edges have no column "
                              + Words.quote(named)
                              + " for the weight"
                              + edges.fields().stream()
                                  .map(field -> Words.quote(field.title))
                                  .reduce((one, other) -> one + ", " + other)
                                  .map(titles -> "; they have " + titles)
                                  .orElse(""))));
    }
    Optional<Field> found =
        Arrays.stream(AMOUNTS)
            .filter(any -> dataset.needsWeights && edges.weights.texts().findAny().isEmpty())
            .flatMap(title -> edges.titled(title).stream())
            .filter(field -> !field.texts().allMatch(Amounts::isMissing))
            .filter(field -> field.texts().allMatch(Amounts::isNumber))
            .findFirst();
    found.ifPresent(
        field ->
            dataset.warnings.add(
                "The column "
                    + Words.quote(field.title)
                    + " is read as the weight."
                    + Words.forCommandLine("--weight names another.")));
    return found;
  }

  private static void copy(Field column, Elements edges) {
    if (column.timed || edges.weights.timed) {
      throw new InputException("weights that change over time cannot come from another column");
    }
    IntStream.range(0, edges.size()).forEach(e -> edges.weights.set(e, column.textOrDefault(e)));
  }

  private static void warnOfMissing(Dataset dataset) {
    Field own = dataset.edges.weights;
    boolean expected = dataset.expectsWeights || dataset.weightColumn != null;
    int[] missing =
        own.timed || own.texts().findAny().isEmpty()
            ? new int[0]
            : Indices.where(
                dataset.edges.size(),
                e -> Amounts.isMissing(own.text(e)) && (expected || own.text(e) != null));
    if (missing.length > 0) {
      String text = Objects.toString(own.text(missing[0]), "").strip();
      dataset.warnings.add(
          (text.isEmpty() ? "An empty weight" : "The weight " + text)
              + " counts as 1 ("
              + Words.count(missing.length, "edge")
              + ", from "
              + dataset.place.apply(dataset.edges.line(missing[0]))
              + ").");
    }
  }

  private static void merge(Field column, Dataset dataset) {
    Elements edges = dataset.edges;
    Field own = edges.weights;
    Typing.readTimes(column, edges, dataset);
    Optional<String> odd = column.texts().filter(text -> !Amounts.isNumber(text)).findFirst();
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
    double number = amounts.value(text);
    return Double.isNaN(number) ? 1 : number;
  }
}
