package org.bookembed.data.internal.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frozen cell that holds more than one plain value: a list, values over time, or a set of times.
 */
public final class Compound {
  /** A stretch of time or a moment, spelt as GEXF does, with the value that holds then. */
  public static final class Spell {
    public final @Nullable String start;
    public final @Nullable String end;
    public final @Nullable String moment;
    public final @Nullable Object value;

    /** Null stands for an open end, for no moment and for no value. */
    public Spell(
        @Nullable String start,
        @Nullable String end,
        @Nullable String moment,
        @Nullable Object value) {
      this.start = start;
      this.end = end;
      this.moment = moment;
      this.value = value;
    }
  }

  /** Empty unless the copy was made for a file. */
  public final List<Spell> spells;

  /** What counts in the time that was visible; for a set of times, the earliest. */
  final @Nullable Object now;

  private final int hash;
  private final String text;

  /** Takes the hash and the text of the whole cell. Stored fingerprints rest on the hash. */
  public Compound(@Nullable Object now, int hash, String text, List<Spell> spells) {
    this.now = now;
    this.hash = hash;
    this.text = text;
    this.spells = spells;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Compound && ((Compound) other).hash == hash;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return text;
  }
}
