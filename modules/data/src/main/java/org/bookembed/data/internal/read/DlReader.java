package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.table.Matrix;
import org.bookembed.data.internal.table.MatrixNames;
import org.bookembed.solver.OrderedGraph;

/** Reads UCINET's DL: one matrix, edge list or node list, of one mode or two. */
final class DlReader {
  private static final Pattern DATA = Pattern.compile("(?i)\\bdata\\s*:");
  private static final Pattern LABELS =
      Pattern.compile(
          "(?is)\\b(row |col(?:umn)? |matrix |level"
              + " )?labels\\s*:(.*?)(?=\\b(?:(?:row|col|column|matrix|level)\\s+)?labels\\s*(?::|embedded)|\\bformat\\s*[=:]|$)");

  private final Dataset dataset;
  private final String header;
  private final Map<String, List<String>> labels = new HashMap<>();
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final boolean embedded;

  private DlReader(String text, Dataset dataset) {
    this.dataset = dataset;
    Matcher data = DATA.matcher(text);
    if (!text.strip().regionMatches(true, 0, "dl", 0, 2) || !data.find()) {
      throw Lines.fault(1, "expected DL, and later DATA:");
    }
    String head = text.substring(0, data.start());
    LABELS
        .matcher(head)
        .results()
        .forEach(
            list ->
                labels.put(
                    Objects.toString(list.group(1), "")
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("(.).*", "$1"),
                    words(list.group(2))));
    header = LABELS.matcher(head).replaceAll(" ").toLowerCase(Locale.ROOT);
    embedded = header.contains("embedded");
    int line = 1 + (int) head.chars().filter(c -> c == '\n').count();
    for (String row : text.substring(data.end()).split("\n", -1)) {
      rows.put(line++, words(row));
    }
    rows.values().removeIf(List::isEmpty);
  }

  static void read(InputFile file, Dataset dataset) throws IOException {
    new DlReader(file.wholeText(), dataset).read();
  }

  private static List<String> words(String text) {
    return Pattern.compile("\"([^\"]*)\"|[^\\s\\h,]+")
        .matcher(text)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .collect(Collectors.toList());
  }

  private int number(String name, int absent) {
    Matcher number = Pattern.compile("\\b" + name + "[\\s=]+(\\d+)").matcher(header);
    return number.find()
        ? Lines.number(number.group(1), 0, OrderedGraph.MAX_NODES, name, 1)
        : absent;
  }

  private void read() {
    Matcher named = Pattern.compile("format[\\s=:]+(\\w+)").matcher(header);
    String format = named.find() ? named.group(1) : "fullmatrix";
    if (number("nm", 1) != 1
        || header.contains("absent")
        || !format.matches("fullmatrix|fm|(edgelist|el|nodelist|nl)[12]?")) {
      throw Lines.fault(
          1, "only one whole matrix, edge list or node list can be read; save the network as such");
    }
    boolean twoMode = number("nr", -1) >= 0;
    List<String> from = names("r", number("nr", number("n", 0)), twoMode ? "row " : "");
    List<String> to = twoMode ? names("c", number("nc", 0), "column ") : from;
    if (format.startsWith("f")) {
      matrix(from, to);
      return;
    }
    Stream.concat(from.stream(), to.stream())
        .filter(name -> !embedded || !labels.isEmpty())
        .forEach(name -> dataset.node(name, 1));
    rows.forEach(
        (line, words) -> {
          int source = node(words.get(0), from, line);
          boolean edges = format.startsWith("e");
          if (edges && words.size() > 3) {
            throw Lines.fault(line, "expected source, target and weight");
          }
          for (String target : words.subList(1, edges ? Math.min(2, words.size()) : words.size())) {
            dataset.edges.weights.set(
                dataset.edge(source, node(target, to, line), true, line),
                edges && words.size() > 2 ? words.get(2) : null);
          }
        });
  }

  private List<String> names(String side, int count, String prefix) {
    List<String> given = labels.getOrDefault(side, labels.get(""));
    if (given != null && given.size() != count) {
      throw Lines.fault(
          1,
          "there are " + Words.count(given.size(), "label") + " for " + Words.count(count, "node"));
    }
    return given != null
        ? given
        : Matrix.numbered(count, dataset, 1).stream()
            .map(name -> prefix + name)
            .collect(Collectors.toList());
  }

  private int node(String word, List<String> names, int line) {
    return dataset.node(
        embedded ? word : names.get(Lines.number(word, 1, names.size(), "a node number", line) - 1),
        line);
  }

  private void matrix(List<String> from, List<String> to) {
    List<String> cells = rows.values().stream().flatMap(List::stream).collect(Collectors.toList());
    int extra = embedded ? 1 : 0;
    int line = rows.isEmpty() ? 1 : rows.firstKey();
    if (cells.size() != (from.size() + (long) extra) * (to.size() + extra) - extra) {
      throw Lines.fault(
          line,
          "expected a matrix of "
              + from.size()
              + " rows and "
              + to.size()
              + " columns"
              + (embedded ? " with their labels embedded" : ""));
    }
    IntBinaryOperator at = (row, column) -> (row + extra) * (to.size() + extra) + column;
    Matrix matrix =
        new Matrix(
            new MatrixNames(
                embedded
                    ? IntStream.range(0, from.size())
                        .mapToObj(row -> cells.get(at.applyAsInt(row, -1)))
                        .collect(Collectors.toList())
                    : from,
                embedded ? cells.subList(0, to.size()) : to,
                dataset),
            dataset,
            line);
    for (int i = 0; i < from.size() * to.size(); i++) {
      matrix.set(
          i / to.size(),
          i % to.size(),
          cells.get(at.applyAsInt(i / to.size(), i % to.size())),
          line);
    }
    matrix.addTo(false, line);
  }
}
