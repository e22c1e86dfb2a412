package org.bookembed.data.internal.model;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The nodes or the edges of a {@link Dataset}: rows, with what every format may say of them. */
public final class Elements {
  /** Empty for an edge that the file gives no id. */
  public final Field ids = new Field("id", "Id");

  public final Field labels = new Field("label", "Label");

  /** The weights that the format itself states, as opposed to those in a column. */
  public final Field weights = new Field("weight", "Weight");

  /** Gephi's kind of an edge. */
  public final Field kinds = new Field("kind", "Kind");

  /** Its spans say when a row exists. */
  public final Field existence = new Field("timeset", "timeset");

  private final Dataset dataset;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<Integer, Viz> vizzes = new HashMap<>();
  private int[] lines = new int[16];
  private int size;

  /** Position, size and colour; NaN or null where the file says nothing. */
  public static final class Viz {
    public float x = Float.NaN;
    public float y = Float.NaN;
    public float z = Float.NaN;
    public float size = Float.NaN;
    public @Nullable Color color;
  }

  Elements(Dataset dataset) {
    this.dataset = dataset;
  }

  public int add(int line) {
    lines = lines.length > size ? lines : Arrays.copyOf(lines, 2 * size);
    lines[size] = line;
    return size++;
  }

  public int size() {
    return size;
  }

  /** Returns the line in which the row is first mentioned. */
  public int line(int row) {
    return lines[row];
  }

  public String id(int row) {
    return Objects.toString(ids.text(row), "");
  }

  public Collection<Field> fields() {
    return fields.values();
  }

  /** Returns the field with this id, which is added with the title if it is new. */
  public Field field(String id, String title) {
    Field field = fields.get(id);
    if (field == null) {
      field = new Field(id, title);
      fields.put(id, field);
      dataset.expect(0, 0, size == 0 ? 1 : lines[size - 1]);
    }
    return field;
  }

  public Field field(String name) {
    return field(name, name);
  }

  public Optional<Field> byId(String id) {
    return Optional.ofNullable(fields.get(id));
  }

  /** Returns the first field with one of the titles, in any letter case. */
  public Optional<Field> titled(String... titles) {
    return Arrays.stream(titles)
        .flatMap(title -> fields().stream().filter(field -> field.title.equalsIgnoreCase(title)))
        .findFirst();
  }

  public void remove(Field field) {
    fields.remove(field.id);
  }

  /** Adds a value for a while, or a while in which the row exists. */
  public void add(Field field, int row, Span span) {
    dataset.spend(lines[row]);
    field.add(row, span);
  }

  public Viz viz(int row) {
    return vizzes.computeIfAbsent(row, key -> new Viz());
  }

  public Optional<Viz> givenViz(int row) {
    return vizzes.isEmpty() ? Optional.empty() : Optional.ofNullable(vizzes.get(row));
  }
}
