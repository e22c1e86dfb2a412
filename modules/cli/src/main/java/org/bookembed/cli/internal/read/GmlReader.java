package org.bookembed.cli.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NumberText;
import org.gephi.graph.api.GraphModel;

/**
 * Reads GML; nested lists become columns such as "graphics.x". Gephi's importer names no line for a
 * fault and takes some stray characters as keys.
 */
final class GmlReader {
  private static final int DEEPEST = 50;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:[\\s\\h]++|#[^\\n]*+)*+(\"[^\"]*+\"|[\\[\\]]|[^\\s\\h\\[\\]\"]++|\"|\\z)");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(quot|amp|lt|gt|apos));");
  private static final Map<String, String> NAMED =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

  private final Matcher tokens;
  private final RowCollector nodes = RowCollector.ofNodes();
  private final RowCollector edges = RowCollector.ofEdges();
  private final List<Consumer<Boolean>> pendingEdges = new ArrayList<>();
  private int line = 1;
  private boolean directed;

  private GmlReader(String text) {
    tokens = TOKEN.matcher(text);
  }

  static void read(InputFile source, GraphModel model, Consumer<String> warn) throws IOException {
    GmlReader gml = new GmlReader(source.wholeText());
    int graphs = 0;
    for (String key = gml.next(); !key.isEmpty(); key = gml.next()) {
      if (key.equalsIgnoreCase("graph") && graphs++ == 0) {
        gml.graph();
      } else {
        gml.value(key, new HashMap<>(), 0);
      }
    }
    if (graphs != 1) {
      throw gml.fault("expected one \"graph [\" but found " + graphs);
    }
    gml.pendingEdges.forEach(edge -> edge.accept(gml.directed));
    RowCollector.load(gml.nodes, gml.edges, model, warn);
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
        nodes.add(start, take(found, "id")).putAll(found);
      } else if (key.equalsIgnoreCase("edge")) {
        String from = take(found, "source");
        String to = take(found, "target");
        String own = take(found, "directed");
        if (!found.containsKey("weight")
            && NumberText.parse(found.getOrDefault("value", ""), false) != null) {
          found.put("weight", found.getOrDefault("value", ""));
        }
        pendingEdges.add(
            all ->
                edges
                    .add(start, from, to, RowCollector.type(own.isEmpty() ? all : own.equals("1")))
                    .putAll(found));
      }
    }
  }

  private static String take(Map<String, String> attributes, String key) {
    return Objects.toString(attributes.remove(key), "");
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
          token.startsWith("\"") ? unescape(token.substring(1, token.length() - 1)) : token,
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

  private static String unescape(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(
                    entity.group(3) != null
                        ? NAMED.getOrDefault(entity.group(3), "")
                        : Character.toString(
                            entity.group(1) != null
                                ? Integer.parseInt(entity.group(1))
                                : Integer.parseInt(entity.group(2), 16))));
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
