package org.bookembed.data.internal.formats;

import java.util.List;
import java.util.Set;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.model.Item;

/** The formats whose files hold a row of items, by their extensions. */
public final class Sequences {
  public static final List<String> RNA = List.of("dbn", "db", "ct", "bpseq");
  public static final String SENTENCES = "conllu";

  /** Stockholm is read but not written. */
  public static final List<String> READ = List.of("dbn", "ct", "bpseq", "sto", SENTENCES);

  /** What a sentence may have beyond its tree. */
  public enum Arcs {
    /** A node before the first word, with the arc to the root. */
    ROOT,
    /** The enhanced dependencies instead of the basic ones. */
    ENHANCED
  }

  private Sequences() {}

  public static boolean has(String format) {
    return RNA.contains(format) || READ.contains(format);
  }

  /** Returns the items of a file, of which there is at least one. */
  public static List<Item> read(String format, Lines lines, Set<Arcs> arcs) {
    List<Item> items =
        format.equals(SENTENCES)
            ? Conllu.read(lines, arcs)
            : format.equals("sto")
                ? Stockholm.read(lines)
                : format.startsWith("db")
                    ? DotBracket.read(lines)
                    : PairTables.read(lines, format.equals("ct"));
    if (items.isEmpty()) {
      throw new InputException(
          "it holds no " + (format.equals(SENTENCES) ? "sentence" : "RNA structure"));
    }
    return items;
  }
}
