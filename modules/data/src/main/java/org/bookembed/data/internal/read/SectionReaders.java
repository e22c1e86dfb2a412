package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.order.NaturalText;

/**
 * Reads three formats that list their nodes and then their edges, a line each: GDF, VNA and TGF.
 */
final class SectionReaders {
  private static final Pattern GDF_CELL =
      Pattern.compile(
          "\\G\\h*+(?:'([^']*+(?:'(?!\\h*+(?:,|$))[^']*+){0,50})'|\"([^\"]*+)\"|([^,]*+))\\h*+(,|$)");
  private static final Map<String, Class<?>> GDF_TYPES =
      Map.of(
          "varchar",
          String.class,
          "boolean",
          Boolean.class,
          "integer",
          Integer.class,
          "int",
          Integer.class,
          "tinyint",
          Integer.class,
          "double",
          Double.class,
          "float",
          Float.class);

  private SectionReaders() {}

  /** GUESS: a line "nodedef>" or "edgedef>" declares the columns of the lines below it. */
  static void gdf(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    List<Field> fields = new ArrayList<>();
    boolean edges = false;
    boolean declared = false;
    for (int line = 1; line <= lines.last(); line++) {
      String text = NaturalText.trim(lines.get(line));
      if (text.matches("(?is)(node|edge)def>.*")) {
        declared = true;
        edges = text.regionMatches(true, 0, "edge", 0, 4);
        fields =
            gdfColumns(
                text.substring(8), edges ? dataset.edges : dataset.nodes, edges ? 2 : 1, line);
      } else if (!text.isEmpty()) {
        List<String> cells = gdfCells(text);
        int keys = edges ? 2 : 1;
        if (cells.size() < keys || cells.size() > keys + fields.size() || !declared) {
          throw Lines.fault(
              line,
              "the row does not fit the columns of a line \"nodedef>\" or \"edgedef>\" above it");
        }
        int node = dataset.node(cells.get(0), line);
        int row = edges ? dataset.edge(node, dataset.node(cells.get(1), line), false, line) : node;
        for (int i = keys; i < cells.size(); i++) {
          fields.get(i - keys).set(row, cells.get(i).isEmpty() ? null : cells.get(i));
        }
      }
    }
    dataset
        .edges
        .titled("directed")
        .ifPresent(
            field -> {
              IntStream.range(0, dataset.edges.size())
                  .forEach(
                      row ->
                          dataset.setDirected(row, Boolean.parseBoolean(field.textOrDefault(row))));
              dataset.edges.remove(field);
            });
    for (Elements rows : List.of(dataset.nodes, dataset.edges)) {
      rows.titled("color")
          .ifPresent(
              field ->
                  IntStream.range(0, rows.size())
                      .forEach(
                          row -> {
                            String[] parts = (field.text(row) + ",,").split(",", -1);
                            rows.viz(row).color = Colors.rgb(parts[0], parts[1], parts[2]);
                          }));
    }
  }

  private static List<Field> gdfColumns(String text, Elements rows, int keys, int line) {
    List<Field> fields = new ArrayList<>();
    for (String column : Arrays.stream(text.split(",")).skip(keys).collect(Collectors.toList())) {
      Matcher parts =
          Pattern.compile(
                  "(?is)\\s*(.+?)(?:\\s+(varchar|boolean|integer|int|tinyint|bigint|double|float)(?:\\(\\d+\\))?)?(?:\\s+default\\s+['\"]?(.*?)['\"]?)?\\s*")
              .matcher(column);
      if (!parts.matches() || fields.stream().anyMatch(field -> field.id.equals(parts.group(1)))) {
        throw Lines.fault(line, "a column has no name of its own");
      }
      Field field = rows.field(parts.group(1));
      field.type = GDF_TYPES.get(Objects.toString(parts.group(2)).toLowerCase(Locale.ROOT));
      field.initial = parts.group(3);
      fields.add(field);
    }
    return fields;
  }

  private static List<String> gdfCells(String text) {
    List<String> cells = new ArrayList<>();
    for (Matcher cell = GDF_CELL.matcher(text); cell.find(); ) {
      cells.add(
          cell.group(1) != null
              ? cell.group(1)
              : cell.group(2) != null ? cell.group(2) : cell.group(3).strip());
      if (cell.group(4).isEmpty()) {
        break;
      }
    }
    return cells;
  }

  /** Netdraw: "*Node data", "*Node properties" and "*Tie data", each with a line of titles. */
  static void vna(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    String section = "";
    List<String> titles = List.of();
    for (int line = 1; line <= lines.last(); line++) {
      List<String> words = PajekReader.words(lines.get(line));
      int keys = section.startsWith("*tie") ? 2 : 1;
      if (!words.isEmpty() && words.get(0).startsWith("*")) {
        section = String.join(" ", words).toLowerCase(Locale.ROOT);
        titles = List.of();
      } else if (!words.isEmpty() && !section.matches("\\*(node (data|properties)|tie data)")) {
        if (section.isEmpty()) {
          throw Lines.fault(line, "expected *Node data");
        }
        dataset.leaveOut(section, "Gephi has no place for it");
      } else if (titles.isEmpty()) {
        titles = words;
      } else if (!words.isEmpty()) {
        if (words.size() < keys || words.size() > titles.size()) {
          throw Lines.fault(line, "expected " + Words.count(titles.size(), "value"));
        }
        int node = dataset.node(words.get(0), line);
        int row =
            keys == 2 ? dataset.edge(node, dataset.node(words.get(1), line), true, line) : node;
        for (int i = keys; i < words.size(); i++) {
          String title = titles.get(i);
          (keys == 2 ? dataset.edges : dataset.nodes)
              .field(
                  keys == 2 && title.equalsIgnoreCase("strength")
                      ? "weight"
                      : title.equalsIgnoreCase("shortlabel") ? "label" : title)
              .set(row, words.get(i));
        }
      }
    }
  }

  /** Trivial Graph Format: ids with labels, a line "#", and pairs of ids with labels. */
  static void tgf(InputFile file, Dataset dataset) throws IOException {
    Lines lines = file.lines();
    boolean edges = false;
    for (int line = 1; line <= lines.last(); line++) {
      String[] parts = NaturalText.trim(lines.get(line)).split("[\\s\\h]+", edges ? 3 : 2);
      if (parts[0].equals("#")) {
        edges = true;
      } else if (edges && parts.length > 1) {
        dataset.edges.labels.set(
            dataset.edge(dataset.node(parts[0], line), dataset.node(parts[1], line), true, line),
            parts.length > 2 ? parts[2] : null);
      } else if (!parts[0].isEmpty() && edges) {
        throw Lines.fault(line, "expected an edge as two ids");
      } else if (!parts[0].isEmpty()) {
        dataset.nodes.labels.set(dataset.node(parts[0], line), parts.length > 1 ? parts[1] : null);
      }
    }
  }
}
