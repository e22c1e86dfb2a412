package org.bookembed.data.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column, as the text that the file has for each row. */
public final class Field {
  public final String id;
  public final String title;

  /** The type that the file declares, if any; after {@link Dataset#finish}, the one that it has. */
  public @Nullable Class<?> type;

  /** The value of the rows that have none. */
  public @Nullable String initial;

  /** Whether its values change over time. */
  public boolean timed;

  private final List<@Nullable String> cells = new ArrayList<>();
  private final Map<Integer, List<Span>> spans = new HashMap<>();

  Field(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** Sets the text of a row; null is no value. */
  public void set(int row, @Nullable String text) {
    if (text != null || row < cells.size()) {
      while (cells.size() <= row) {
        cells.add(null);
      }
      cells.set(row, text);
    }
  }

  public @Nullable String text(int row) {
    return row < cells.size() ? cells.get(row) : null;
  }

  /** Returns the row's text, or else the default. */
  public @Nullable String textOrDefault(int row) {
    String text = text(row);
    return text == null ? initial : text;
  }

  /** Returns the row's value in the settled type, or null. */
  public @Nullable Object value(int row) {
    return typed(text(row));
  }

  /** Returns a text of this field in the settled type, or null. */
  public @Nullable Object typed(@Nullable String text) {
    return text == null ? null : Typing.parse(text, Objects.requireNonNull(type));
  }

  public void add(int row, Span span) {
    timed = true;
    spans.computeIfAbsent(row, key -> new ArrayList<>()).add(span);
  }

  /** Returns the row's values over time, or when it exists. */
  public List<Span> spans(int row) {
    return spans.isEmpty() ? List.of() : spans.getOrDefault(row, List.of());
  }

  /** Returns the texts of the cells. */
  public Stream<String> cells() {
    return cells.stream().filter(Objects::nonNull);
  }

  /** Returns every text of the field: cells, values over time and the default. */
  Stream<String> texts() {
    return Stream.concat(
        Stream.concat(cells(), Stream.ofNullable(initial)),
        spans.values().stream().flatMap(List::stream).map(span -> span.text));
  }

  public long distinctTexts() {
    return texts().distinct().count();
  }

  /** Returns whether all values over time are at single moments. */
  public boolean hasOnlyMoments() {
    return spans.values().stream().flatMap(List::stream).allMatch(span -> span.isMoment);
  }

  void replaceSpans(int row, List<Span> next) {
    spans.put(row, next);
  }
}
