package org.bookembed.data.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.model.Dataset;

/** Reads GML; nested lists become columns such as "graphics.x". */
final class GmlReader {
  private static final int DEEPEST = 50;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:[\\s\\h]++|#[^\\n]*+)*+(\"[^\"]*+\"|[\\[\\]]|[^\\s\\h\\[\\]\"]++|\"|\\z)");

  private final Matcher tokens;
  private final Dataset dataset;

  private final List<Runnable> pendingEdges = new ArrayList<>();
  private int line = 1;
  private boolean directed;

  private GmlReader(String text, Dataset dataset) {
    this.dataset = dataset;
    tokens = TOKEN.matcher(text);
  }

  static void read(InputFile source, Dataset dataset) throws IOException {
    GmlReader gml = new GmlReader(source.wholeText(), dataset);
    int graphs = 0;
    for (String key = gml.next(); !key.isEmpty(); key = gml.next()) {
      if (key.equalsIgnoreCase("graph") && graphs++ == 0) {
        gml.graph();
      } else {
        Map<String, String> found = new LinkedHashMap<>();
        gml.value(key, found, 0);
        Optional.ofNullable(found.get("Creator"))
            .ifPresent(creator -> dataset.meta.put("creator", creator));
      }
    }
    if (graphs != 1) {
      throw gml.fault("expected one \"graph [\" but found " + graphs);
    }
    gml.pendingEdges.forEach(Runnable::run);
  }

  private void graph() {
    if (!needed().equals("[")) {
      throw fault("expected [ after graph");
    }
    for (String key = needed(); !key.equals("]"); key = needed()) {
      int start = line;
      Map<String, String> found = new LinkedHashMap<>();
      value("", found, 0);
      if (key.equalsIgnoreCase("directed")) {
        directed = "1".equals(found.get(""));
      } else if (key.equalsIgnoreCase("node")) {
        node(found, start);
      } else if (key.equalsIgnoreCase("edge")) {
        pendingEdges.add(() -> edge(found, start));
      } else if (!key.equals("multigraph")) {
        dataset.leaveOut(key, "it describes the whole graph");
      }
    }
  }

  private void node(Map<String, String> found, int start) {
    String id = take(found, "id", start);
    if (dataset.hasNode(id)) {
      throw Lines.fault(start, "the id " + Words.quote(id) + " is used twice");
    }
    int row = dataset.node(id, start);
    found.forEach((name, value) -> dataset.nodes.field(name).set(row, value));
    dataset.nodes.labels.set(
        row, found.containsKey("label") ? null : found.get("LabelGraphics.text"));
    dataset.nodes.viz(row).color = Colors.fromHex(found.get("graphics.fill"));
  }

  private void edge(Map<String, String> found, int start) {
    String own = found.remove("directed");
    int row =
        dataset.edge(
            dataset.node(take(found, "source", start), start),
            dataset.node(take(found, "target", start), start),
            own == null ? directed : own.equals("1"),
            start);
    dataset.edges.ids.set(row, found.remove("id"));
    if (!found.containsKey("weight")
        && Amounts.parse(found.getOrDefault("value", ""), false) != null) {
      dataset.edges.weights.set(row, found.get("value"));
    }
    found.forEach((name, value) -> dataset.edges.field(name).set(row, value));
  }

  private static String take(Map<String, String> attributes, String key, int start) {
    return Optional.ofNullable(attributes.remove(key))
        .orElseThrow(() -> Lines.fault(start, "the " + key + " is missing"));
  }

  private void value(String path, Map<String, String> into, int depth) {
    String token = needed();
    if (token.equals("]") || depth > DEEPEST) {
      throw fault(
          depth > DEEPEST
              ? "lists are nested too deeply"
              : "a key has no value, or a ] closes nothing");
    }
    if (!token.equals("[")) {
      into.merge(
          path,
          token.startsWith("\"")
              ? DotLabels.entities(token.substring(1, token.length() - 1))
              : token,
          (a, b) -> a + "; " + b);
      return;
    }
    for (String key = needed(); !key.equals("]"); key = needed()) {
      if (!Character.isLetter(key.codePointAt(0)) && key.charAt(0) != '_') {
        throw fault("expected a key, not " + Words.quote(key));
      }
      value(path.isEmpty() ? key : path + "." + key, into, depth + 1);
    }
  }

  private String next() {
    if (!tokens.find()) {
      return "";
    }
    line += (int) tokens.group().chars().filter(c -> c == '\n').count();
    return tokens.group(1);
  }

  private String needed() {
    String token = next();
    if (token.isEmpty() || token.equals("\"")) {
      throw fault(
          "the file is cut short; a " + (token.isEmpty() ? "[" : "quote") + " is never closed");
    }
    return token;
  }

  private InputException fault(String cause) {
    return new InputException("line " + line + ": " + cause);
  }
}
