package org.bookembed.data.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;

/** Finds the nodes of a table whose names are probably one name, typed in two ways. */
final class Spellings {
  private Spellings() {}

  /** Grades such as "a" and "A" may be meant to differ, so such nodes are not merged. */
  static void warn(Dataset dataset) {
    Map<String, String> first = new HashMap<>();
    Set<String> similar = new LinkedHashSet<>();
    for (int node = 0; node < dataset.nodes.size(); node++) {
      String id = dataset.nodes.id(node);
      String key = plain(id);
      if (!key.equals(id)) {
        String other = dataset.hasNode(key) ? key : first.putIfAbsent(key, id);
        if (other != null) {
          similar.add(other);
          similar.add(id);
        }
      }
    }
    if (!similar.isEmpty()) {
      dataset.warnings.add(
          "Values that are spelt almost alike are separate nodes: "
              + Words.examples(similar)
              + ". If they mean the same, spell them the same.");
    }
  }

  private static String plain(String id) {
    String key = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return key.indexOf(' ') < 0 && !key.endsWith(".")
        ? key
        : key.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
  }
}
