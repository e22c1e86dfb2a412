package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;

/** Reads Tulip's TLP. Properties of the whole graph become columns; subgraphs are left out. */
final class TulipReader {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:[\\s\\h]++|;[^\\n]*+)*+(\"(?:[^\"\\\\]++|\\\\.)*+\"|[()]|[^\\s\\h()\"]++|\"|\\z)",
          Pattern.DOTALL);

  private final Matcher tokens;
  private final Dataset dataset;
  private final Map<String, Integer> edges = new HashMap<>();
  private int line = 1;

  private TulipReader(String text, Dataset dataset) {
    tokens = TOKEN.matcher(text);
    this.dataset = dataset;
  }

  static void read(InputFile file, Dataset dataset) throws IOException {
    TulipReader tulip = new TulipReader(file.wholeText(), dataset);
    if (!tulip.next().equals("(") || !tulip.next().equals("tlp")) {
      throw Lines.fault(1, "expected (tlp");
    }
    for (String token = tulip.next(); !token.equals(")"); token = tulip.next()) {
      if (token.equals("(")) {
        tulip.entry(tulip.next());
      }
    }
  }

  private String next() {
    if (!tokens.find() || tokens.group(1).isEmpty() || tokens.group(1).equals("\"")) {
      throw Lines.fault(line, "the file is cut short");
    }
    line += (int) tokens.group().chars().filter(c -> c == '\n').count();
    return tokens.group(1);
  }

  /** Reads to the closing bracket, and returns the words outside any inner ones. */
  private List<String> rest() {
    List<String> words = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      String token = next();
      depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if (depth == 1 && !token.equals(")")) {
        words.add(unquoted(token));
      }
    }
    return words;
  }

  private static String unquoted(String token) {
    return token.startsWith("\"")
        ? token.substring(1, token.length() - 1).replaceAll("\\\\(.)", "$1")
        : token;
  }

  private void entry(String name) {
    if (name.equals("property")) {
      boolean root = next().equals("0");
      next();
      property(unquoted(next()), root);
      return;
    }
    List<String> words = rest();
    if (name.equals("nodes")) {
      for (String word : words) {
        String[] range = word.split("\\.\\.", -1);
        int first = Lines.number(range[0], 0, Integer.MAX_VALUE - 1, "a node", line);
        int last =
            Lines.number(range[range.length - 1], first, Integer.MAX_VALUE - 1, "a node", line);
        dataset.expect(last - first + 1L, 0, line);
        IntStream.rangeClosed(first, last).forEach(id -> dataset.node(Integer.toString(id), line));
      }
    } else if (name.equals("edge") && words.size() == 3) {
      edges.put(
          words.get(0),
          dataset.edge(
              dataset.node(words.get(1), line), dataset.node(words.get(2), line), true, line));
      dataset.edges.ids.set(dataset.edges.size() - 1, words.get(0));
    } else if (name.equals("edge")) {
      throw Lines.fault(line, "expected an edge as its id and two nodes");
    } else if (!name.startsWith("nb_")) {
      dataset.leaveOut(name, "Gephi has no place for it");
    }
  }

  private void property(String name, boolean root) {
    String title = name.equals("viewLabel") ? "label" : name;
    while (next().equals("(")) {
      String kind = next();
      List<String> words = rest();
      if (!root || words.size() != 2) {
        dataset.leaveOut(name, "it belongs to a subgraph");
      } else if (kind.equals("default")) {
        dataset.nodes.field(title).initial = words.get(0).isEmpty() ? null : words.get(0);
        dataset.edges.field(title).initial = words.get(1).isEmpty() ? null : words.get(1);
      } else if (kind.equals("node")) {
        dataset.nodes.field(title).set(dataset.node(words.get(0), line), words.get(1));
      } else {
        dataset
            .edges
            .field(title)
            .set(
                Optional.ofNullable(edges.get(words.get(0)))
                    .orElseThrow(
                        () -> Lines.fault(line, "there is no edge " + Words.quote(words.get(0)))),
                words.get(1));
      }
    }
  }
}
