package org.bookembed.data.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Gives parallel edges kinds of their own, such as "letter (parallel 2)". Gephi's import merges
 * edges of one kind as the user's preference says, and stores any strategy that an importer asks
 * for as that preference. Edges of different kinds it always keeps.
 */
public final class ParallelKinds {
  private static final Pattern SUFFIX = Pattern.compile(" ?\\(parallel \\d+\\)$");

  private ParallelKinds() {}

  /** Returns the kind of each edge of a finished dataset, and adds a warning if any is new. */
  public static @Nullable String[] of(Dataset dataset) {
    @Nullable String[] kinds = new String[dataset.edges.size()];
    Map<List<Object>, Integer> seen = new HashMap<>();
    int renamed = 0;
    for (int e = 0; e < kinds.length; e++) {
      String kind = Objects.toString(plain(dataset.edges.kinds.text(e)), "");
      boolean turned = !dataset.isDirected(e) && dataset.source(e) > dataset.target(e);
      int copy =
          seen.merge(
              List.of(
                  turned ? dataset.target(e) : dataset.source(e),
                  turned ? dataset.source(e) : dataset.target(e),
                  kind),
              1,
              Integer::sum);
      if (copy > Short.MAX_VALUE) {
        throw dataset.fault(
            dataset.edges.line(e),
            "Gephi cannot import more than "
                + Words.count(Short.MAX_VALUE, "parallel edge")
                + " apart");
      }
      kinds[e] =
          copy > 1 ? (kind + " (parallel " + copy + ")").strip() : kind.isEmpty() ? null : kind;
      renamed += copy > 1 ? 1 : 0;
    }
    if (renamed > 0) {
      dataset.warnings.add(
          "So that none is merged, "
              + Words.count(renamed, "parallel edge")
              + " got a Kind that ends like \"(parallel 2)\".");
    }
    return kinds;
  }

  /** Returns a kind without that ending, or null if nothing else is in it. */
  public static @Nullable Object plain(@Nullable Object kind) {
    if (!(kind instanceof String) || !((String) kind).endsWith(")")) {
      return kind;
    }
    String plain = SUFFIX.matcher((String) kind).replaceFirst("");
    return plain.isEmpty() ? null : plain;
  }
}
