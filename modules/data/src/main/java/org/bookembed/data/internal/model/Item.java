package org.bookembed.data.internal.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;

/**
 * One sentence, record or graph of a file. It is read only when asked for, so a bad one spoils no
 * other.
 */
public final class Item {
  /** The node column that tells the items of one dataset apart. */
  public static final String COLUMN = "item";

  /** Its own name, or else its number. */
  public final String name;

  private final Consumer<Dataset> reader;
  private boolean onRequest;
  private String code = "";

  /**
   * The reader adds the item's nodes behind those that are there, or throws {@link InputException}.
   */
  public Item(String name, Consumer<Dataset> reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Marks an item that only repeats a part of another, and so is read only if it is picked. */
  public Item onRequest() {
    onRequest = true;
    return this;
  }

  /** Returns the items that are read if none is picked. */
  public static List<Item> usual(List<Item> items) {
    return items.stream().filter(item -> !item.onRequest).collect(Collectors.toList());
  }

  /** Lays items end to end on one spine. */
  public static void join(List<Item> items, Dataset dataset) {
    for (int i = 0; i < items.size(); i++) {
      int first = dataset.nodes.size();
      items.get(i).reader.accept(dataset);
      for (int row = first; row < dataset.nodes.size() && items.size() > 1; row++) {
        dataset.nodes.field(COLUMN).set(row, Integer.toString(i + 1));
      }
    }
  }

  /** Gives the item the line that encodes it, and returns it. */
  public Item withCode(String line) {
    code = line;
    return this;
  }

  /** Returns its graph6 text, or nothing. */
  public String code() {
    return code;
  }
}
