package org.bookembed.data.internal.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Field;

/**
 * The enhanced dependencies of one CoNLL-U sentence: the field DEPS of its words and of its empty
 * nodes.
 */
final class Enhanced {
  private static final Pattern EMPTY_NODE = Pattern.compile("\\d+\\.\\d+(\t[^\t]*){9}");

  private final Dataset dataset;
  private final boolean wanted;
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<Integer, String> heads = new LinkedHashMap<>();
  private boolean differs;

  Enhanced(Dataset dataset, boolean wanted) {
    this.dataset = dataset;
    this.wanted = wanted;
  }

  /** Returns whether the line is an empty node that is to be drawn. */
  boolean wants(String line) {
    return wanted && EMPTY_NODE.matcher(line.strip()).matches();
  }

  void addEmpty(String line, int row) {
    String[] cells = line.strip().split("\t", -1);
    dataset.nodes.labels.set(row, "(" + (cells[1].equals("_") ? cells[0] : cells[1]) + ")");
    for (int i = 0; i < cells.length; i++) {
      if (i != 1 && !cells[i].equals("_")) {
        Field field = dataset.nodes.field(i == 0 ? Conllu.EMPTY_NODE : Conllu.COLUMNS.get(i));
        field.type = i == 6 ? null : String.class;
        field.set(row, cells[i]);
      }
    }
    add(cells[0], row, cells[8], "");
  }

  /** Takes the field DEPS, and the basic dependency in the same spelling. */
  void add(String id, int row, String deps, String basic) {
    rows.put(id, row);
    if (!deps.equals("_")) {
      heads.put(row, deps);
      differs |= !deps.equals(basic);
    }
  }

  /** Adds the arcs if they are wanted and there are any, and returns whether it did. */
  boolean draw() {
    if (!wanted || heads.isEmpty()) {
      if (wanted) {
        dataset.warnings.add("Sentences without enhanced dependencies have their basic ones.");
      } else if (differs) {
        dataset.warnings.add(
            "The file also has enhanced dependencies, which can be drawn instead (--enhanced).");
      }
      return false;
    }
    heads.forEach(
        (row, deps) -> {
          for (String arc : deps.split("\\|", -1)) {
            int colon = arc.indexOf(':');
            String head = arc.substring(0, Math.max(0, colon));
            Integer source = rows.get(head);
            if (source != null) {
              dataset.edges.labels.set(
                  dataset.edge(source, row, true, dataset.nodes.line(row)),
                  arc.substring(colon + 1));
            } else if (!head.equals("0")) {
              throw Lines.fault(
                  dataset.nodes.line(row),
                  "the enhanced dependency " + Words.quote(arc) + " has no head in its sentence");
            }
          }
        });
    return true;
  }
}
