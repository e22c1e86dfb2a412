package org.bookembed.data.internal.network;

import java.awt.Color;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.NaturalText;
import org.jspecify.annotations.Nullable;

/**
 * The nodes or the edges of a {@link Network}, numbered from 0 as their table has them. Never
 * changed.
 */
public final class Rows {
  public final int size;
  public final List<Attribute> attributes;
  private final int[] rgba;
  private final BitSet visible;
  private final Attribute ids;
  private final Attribute labels;

  /** Takes over the arguments. There must be columns "id" and "label". */
  public Rows(List<Attribute> attributes, int[] rgba, BitSet visible) {
    size = rgba.length;
    this.attributes = List.copyOf(attributes);
    this.rgba = rgba;
    this.visible = visible;
    ids = byId("id").orElseThrow();
    labels = byId("label").orElseThrow();
  }

  /** Returns the text without outer blanks and with its accents composed, as names are compared. */
  public static String canonical(String text) {
    return Normalizer.normalize(NaturalText.trim(text), Normalizer.Form.NFC);
  }

  public Optional<Attribute> byId(String id) {
    return attributes.stream().filter(column -> column.id.equals(id)).findFirst();
  }

  /** Prefers an exact id, then an exact title, then either in another letter case. */
  public Optional<Attribute> lookUp(String name) {
    String wanted = canonical(name);
    return Stream.<Predicate<Attribute>>of(
            c -> c.id.equals(name),
            c -> c.title.equals(name),
            c ->
                canonical(c.id).equalsIgnoreCase(wanted)
                    || canonical(c.title).equalsIgnoreCase(wanted))
        .flatMap(test -> attributes.stream().filter(test))
        .findFirst();
  }

  /** Returns the columns to choose from. */
  public List<Attribute> offered() {
    return attributes.stream()
        .filter(column -> column.timing != Attribute.Timing.SET_OF_TIMES)
        .collect(Collectors.toList());
  }

  /**
   * Returns the beginning of the message for a column that is not there; the noun is "node" or
   * "edge".
   */
  public String lacks(String noun, String name) {
    return "There is no "
        + noun
        + " column "
        + Words.quote(name)
        + ". The columns are: "
        + Words.list(
            offered().stream().map(column -> column.title).collect(Collectors.toList()), 100);
  }

  public Object id(int row) {
    return Objects.requireNonNull(ids.cell(row));
  }

  public @Nullable String label(int row) {
    return (String) labels.cell(row);
  }

  /** Returns the label, or the id where there is none. */
  public String name(int row) {
    return labels.text(row).isBlank() ? ids.text(row) : labels.text(row);
  }

  /** Returns the colour; an alpha of 0 stands for none. */
  public Color color(int row) {
    return new Color(rgba[row], true);
  }

  public int rgba(int row) {
    return rgba[row];
  }

  public boolean isVisible(int row) {
    return visible.get(row);
  }

  /** Returns the rows that the filter and the Timeline let through. */
  public int[] visible() {
    return visible.stream().toArray();
  }

  public int[] all() {
    return IntStream.range(0, size).toArray();
  }

  /** Returns a copy in which the column is added, or replaces that of its id. */
  public Rows with(Attribute column) {
    List<Attribute> next = new ArrayList<>(attributes);
    byId(column.id)
        .ifPresentOrElse(old -> next.set(next.indexOf(old), column), () -> next.add(column));
    return new Rows(next, rgba, visible);
  }

  /** Returns a copy with other colours. */
  public Rows withColors(IntUnaryOperator colors) {
    return new Rows(attributes, Indices.map(size, colors), visible);
  }

  /** Returns a copy in which other rows are visible. */
  public Rows showing(IntPredicate shown) {
    BitSet next = new BitSet();
    IntStream.range(0, size).filter(shown).forEach(next::set);
    return new Rows(attributes, rgba, next);
  }

  /** Returns a copy in which the rows are visible that are so in another copy. */
  public Rows showingAs(Rows other) {
    return new Rows(attributes, rgba, other.visible);
  }

  /** Returns whether the same rows are visible in another copy. */
  public boolean showsAs(Rows other) {
    return visible.equals(other.visible);
  }

  boolean hasContentOf(Rows other) {
    return Arrays.equals(rgba, other.rgba)
        && showsAs(other)
        && attributes.size() == other.attributes.size()
        && IntStream.range(0, attributes.size())
            .allMatch(i -> attributes.get(i).hasContentOf(other.attributes.get(i)));
  }

  /** Returns a copy of some rows, without the columns of a drawing and its pins. */
  Rows part(int[] rows) {
    BitSet all = new BitSet();
    all.set(0, rows.length);
    return new Rows(
        attributes.stream()
            .filter(
                column -> !column.id.startsWith("book_") && column.timing == Attribute.Timing.NONE)
            .map(
                column ->
                    new Attribute(
                        column.id,
                        column.title,
                        column.type,
                        column.timing,
                        column.isProperty,
                        column.initial,
                        Arrays.stream(rows).mapToObj(column::value).toArray()))
            .collect(Collectors.toList()),
        Indices.map(rows.length, i -> rgba(rows[i])),
        all);
  }
}
