package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.solver.OrderedGraph;

/**
 * Reads a Pajek network or project. Relations become the kinds of the edges, and partitions,
 * vectors and permutations become node columns. Of several networks, the first is read.
 */
final class PajekReader {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([^\\s\\h]+)");

  private final Dataset dataset;
  private final Map<String, String> relations = new HashMap<>();
  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private List<String> column = new ArrayList<>();
  private String object = "network";
  private String section = "";
  private String relation = "";
  private boolean links;
  private int count = -1;
  private int firstMode;
  private int matrixRow;
  private int line;

  private PajekReader(Dataset dataset) {
    this.dataset = dataset;
  }

  static void read(InputFile file, Dataset dataset) throws IOException {
    PajekReader pajek = new PajekReader(dataset);
    Lines lines = file.lines();
    dataset.strictWeights = true;
    while (pajek.line < lines.last()) {
      List<String> words = words(lines.get(++pajek.line));
      if (!words.isEmpty() && !lines.get(pajek.line).strip().matches("(?s)[%#].*")) {
        if (words.size() == 1 && words.get(0).equalsIgnoreCase("*vertices")) {
          words = List.of(words.get(0), highestListed(lines, pajek.line));
        }
        pajek.take(words);
      }
    }
    if (!pajek.links) {
      throw Lines.fault(pajek.line, "the file ends before any *Edges or *Arcs");
    }
    pajek.columns.forEach(
        (name, values) -> {
          if (values.size() == pajek.count) {
            IntStream.range(0, pajek.count)
                .forEach(row -> dataset.nodes.field(name).set(row, values.get(row)));
          } else {
            dataset.leaveOut(name, "it does not have one value for each node");
          }
        });
  }

  /** Splits a line at spaces, but not inside quotes. */
  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 2 : 1))
        .collect(Collectors.toList());
  }

  private void take(List<String> words) {
    if (words.get(0).startsWith("*")) {
      start(words.get(0).substring(1).toLowerCase(Locale.ROOT), words.subList(1, words.size()));
    } else if (!object.equals("network")) {
      column.addAll(words);
    } else if (section.equals("vertices")) {
      vertex(words);
    } else if (section.equals("edges") || section.equals("arcs")) {
      edge(words);
    } else if (section.endsWith("list")) {
      words.stream().skip(1).forEach(to -> link(words.get(0), to, relation));
    } else if (section.equals("matrix")) {
      matrixRow++;
      if (words.size() != count - firstMode) {
        throw Lines.fault(line, "expected a row of " + (count - firstMode) + " numbers");
      }
      IntStream.range(0, words.size())
          .filter(i -> !words.get(i).matches("[0.]+"))
          .forEach(
              i ->
                  dataset.edges.weights.set(
                      link(
                          Integer.toString(matrixRow),
                          Integer.toString(firstMode + i + 1),
                          relation),
                      words.get(i)));
    } else {
      throw Lines.fault(line, "expected *Vertices");
    }
  }

  private void start(String name, List<String> rest) {
    boolean inNetwork = name.matches("vertices|(edges|arcs)(list)?|matrix");
    if (!inNetwork || (object.equals("network") && name.equals("vertices") && count >= 0)) {
      String title = rest.isEmpty() || inNetwork ? name : String.join(" ", rest);
      column = new ArrayList<>();
      object = name.equals("network") && count < 0 ? name : "other";
      if (name.matches("partition|vector|permutation")) {
        columns.put(columns.containsKey(title) ? title + " " + line : title, column);
      } else if (!object.equals("network")) {
        dataset.leaveOut("*" + name + " in line " + line, "only the first network is read");
      }
    } else if (object.equals("network") && name.equals("vertices")) {
      section = name;
      count =
          Lines.number(
              rest.isEmpty() ? "" : rest.get(0),
              0,
              OrderedGraph.MAX_NODES,
              "the number of nodes",
              line);
      firstMode =
          rest.size() > 1
              ? Lines.number(rest.get(1), 0, count, "the size of the first mode", line)
              : 0;
      dataset.expect(count, 0, line);
      for (int v = 0; v < count; v++) {
        dataset.node(Integer.toString(v + 1), line);
        if (firstMode > 0) {
          dataset.nodes.field("mode").set(v, v < firstMode ? "1" : "2");
        }
      }
    } else if (object.equals("network")) {
      section = name;
      links = true;
      matrixRow = 0;
      relation = rest.isEmpty() || !rest.get(0).startsWith(":") ? "" : rest.get(0).substring(1);
      if (!relation.isEmpty() && rest.size() > 1) {
        relations.put(relation, rest.get(1));
      }
    }
  }

  private void vertex(List<String> words) {
    int row = node(words.get(0));
    int at = Math.min(2, words.size());
    dataset.nodes.labels.set(row, words.get(at - 1));
    for (; at < Math.min(5, words.size()) && Typing.isPlainNumber(words.get(at)); at++) {
      dataset.nodes.field("xyz".substring(at - 2, at - 1)).set(row, words.get(at));
    }
    putRest(dataset.nodes, row, words.subList(at, words.size()));
  }

  private void edge(List<String> all) {
    boolean prefixed = all.get(0).matches("\\d+:");
    List<String> words = all.subList(prefixed ? 1 : 0, all.size());
    if (words.size() < 2) {
      throw Lines.fault(line, "expected an edge as two node numbers");
    }
    int row = link(words.get(0), words.get(1), prefixed ? all.get(0).replace(":", "") : relation);
    boolean weighted = words.size() > 2 && !words.get(2).matches("(?i)(?!nan|inf)[a-z\\[].*");
    dataset.edges.weights.set(row, weighted ? words.get(2) : null);
    putRest(dataset.edges, row, words.subList(weighted ? 3 : 2, words.size()));
  }

  /** Keeps Pajek's drawing instructions and times as text, and takes a label from them. */
  private static void putRest(Elements rows, int row, List<String> rest) {
    int label = rest.indexOf("l") + 1;
    if (label > 0 && label < rest.size()) {
      rows.labels.set(row, rest.get(label));
    }
    if (!rest.isEmpty()) {
      rows.field("pajek").set(row, String.join(" ", rest));
    }
  }

  private int link(String from, String to, String kind) {
    int row = dataset.edge(node(from), node(to), !section.startsWith("edges"), line);
    dataset.edges.kinds.set(row, kind.isEmpty() ? null : relations.getOrDefault(kind, kind));
    return row;
  }

  private int node(String word) {
    if (count < 0) {
      throw Lines.fault(line, "expected *Vertices first");
    }
    return Lines.number(word, 1, count, "a node number", line) - 1;
  }

  /**
   * Returns the highest number in the list after a line, which stands in for a count that is
   * missing.
   */
  private static String highestListed(Lines lines, int after) {
    return IntStream.rangeClosed(after + 1, lines.last())
        .mapToObj(lines::words)
        .filter(words -> words.length > 0)
        .map(words -> words[0])
        .takeWhile(word -> !word.startsWith("*"))
        .filter(Lines::isWhole)
        .max(Comparator.comparingLong(Long::parseLong))
        .orElse("");
  }
}
