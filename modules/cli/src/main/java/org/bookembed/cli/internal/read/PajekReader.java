package org.bookembed.cli.internal.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NumberText;
import org.bookembed.solver.OrderedGraph;
import org.gephi.graph.api.GraphModel;

/** Reads a Pajek network. Gephi's importer makes *Edges directed and fails on a line of spaces. */
final class PajekReader {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|([^\\s\\h]+)");

  private final RowCollector nodes = RowCollector.ofNodes();
  private final RowCollector edges = RowCollector.ofEdges();
  private String section = "";
  private int count = -1;
  private int firstMode;
  private int matrixRow;
  private int line;

  private PajekReader() {}

  static void read(InputFile source, GraphModel model, Consumer<String> warn) throws IOException {
    PajekReader pajek = new PajekReader();
    boolean links = false;
    try (BufferedReader text = source.text()) {
      for (String content = text.readLine(); content != null; content = text.readLine()) {
        pajek.line++;
        List<String> words =
            WORD.matcher(content)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .collect(Collectors.toList());
        if (!words.isEmpty() && !words.get(0).startsWith("%")) {
          pajek.take(words, warn);
        }
        links |= pajek.section.matches("(edges|arcs|matrix).*");
      }
    }
    if (!links) {
      throw pajek.fault("the file ends before any *Edges or *Arcs");
    }
    RowCollector.load(pajek.nodes, pajek.edges, model, warn);
  }

  private void take(List<String> words, Consumer<String> warn) {
    if (words.get(0).startsWith("*")) {
      startSection(words, warn);
    } else if (section.equals("vertices")) {
      String id = vertex(words.get(0));
      Map<String, String> attributes = nodes.find(id, line, Map.of(), id);
      int at = Math.min(2, words.size());
      attributes.put("label", words.get(at - 1));
      for (;
          at < Math.min(5, words.size()) && NumberText.parse(words.get(at), false) != null;
          at++) {
        attributes.put("xyz".substring(at - 2, at - 1), words.get(at));
      }
      putRest(attributes, words, at);
    } else if (section.equals("edges") || section.equals("arcs")) {
      if (words.size() < 2) {
        throw fault("expected an edge as two node numbers");
      }
      boolean weighted = words.size() > 2 && !words.get(2).matches("(?i)(?!nan|inf)[a-z\\[].*");
      Map<String, String> attributes = link(words.get(0), words.get(1));
      attributes.put("weight", weighted ? words.get(2) : "");
      putRest(attributes, words, weighted ? 3 : 2);
    } else if (section.endsWith("list")) {
      words.stream().skip(1).forEach(to -> link(words.get(0), to));
    } else if (section.equals("matrix")) {
      matrixRow++;
      if (words.size() != count - firstMode) {
        throw fault("expected a row of " + (count - firstMode) + " numbers");
      }
      for (int i = 0; i < words.size(); i++) {
        if (!words.get(i).matches("[0.]+")) {
          link(Integer.toString(matrixRow), Integer.toString(firstMode + i + 1))
              .put("weight", words.get(i));
        }
      }
    } else if (section.isEmpty()) {
      throw fault("expected *Vertices");
    }
  }

  private void startSection(List<String> words, Consumer<String> warn) {
    String name = words.get(0).substring(1).toLowerCase(Locale.ROOT);
    if (section.equals("other")
        || !name.matches("vertices|(edges|arcs)(list)?|matrix|network")
        || (count >= 0 && name.matches("vertices|network"))) {
      if (!section.equals("other")) {
        warn.accept(
            "Only the first network is read; "
                + words.get(0)
                + " in line "
                + line
                + " and what follows are left out.");
      }
      section = "other";
      return;
    }
    section = name;
    matrixRow = 0;
    if (name.equals("vertices")) {
      count =
          number(
              words.size() > 1 ? words.get(1) : "",
              0,
              OrderedGraph.MAX_NODES,
              "the number of nodes");
      firstMode =
          words.size() > 2 ? number(words.get(2), 0, count, "the size of the first mode") : 0;
      for (int v = 1; v <= count; v++) {
        nodes.find(
            Integer.toString(v),
            line,
            firstMode == 0 ? Map.of() : Map.of("mode", v <= firstMode ? "1" : "2"),
            Integer.toString(v));
      }
    }
  }

  /** Keeps Pajek's drawing instructions as text, and takes a label from them. */
  private static void putRest(Map<String, String> attributes, List<String> words, int from) {
    List<String> rest = words.subList(from, words.size());
    int label = rest.indexOf("l") + 1;
    if (label > 0 && label < rest.size()) {
      attributes.put("label", rest.get(label));
    }
    if (!rest.isEmpty()) {
      attributes.put("pajek", String.join(" ", rest));
    }
  }

  private Map<String, String> link(String from, String to) {
    return edges.add(
        line, vertex(from), vertex(to), RowCollector.type(!section.startsWith("edges")));
  }

  private String vertex(String word) {
    if (count < 0) {
      throw fault("expected *Vertices first");
    }
    return Integer.toString(number(word, 1, count, "a node number"));
  }

  private int number(String word, int min, int max, String what) {
    if (!word.matches("\\d{1,18}") || Long.parseLong(word) < min || Long.parseLong(word) > max) {
      throw fault(
          what
              + " must be from "
              + min
              + " to "
              + Words.number(max)
              + ", not "
              + Words.quote(word));
    }
    return Integer.parseInt(word);
  }

  private InputException fault(String cause) {
    return new InputException("line " + line + ": " + cause);
  }
}
