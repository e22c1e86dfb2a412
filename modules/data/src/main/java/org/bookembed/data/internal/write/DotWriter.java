package org.bookembed.data.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Writes Graphviz DOT with positions in points, for {@code neato -n}. Edges have their colours, and
 * deleted ones are dashed.
 */
public final class DotWriter {
  /** Graphviz would act on a column of such a name, and even open files for some. */
  private static final Pattern ACTIVE =
      Pattern.compile(
          "(head|tail|edge|label)?(URL|href|target|tooltip)|(x|head|tail)?label[a-z]*|font[a-z]*|[a-z]*color(scheme)?|image[a-z]*|shape(file)?|arrow[a-z]*|(head|tail)(port|clip)|same(head|tail)|l(head|tail)|(x|head_|tail_)?lp|"
              + "id|key|pos|pin|dir|len|width|height|style|layer|margin|penwidth|peripheries|sides|skew|distortion|orientation|regular|fixedsize|vertices|rects|class|comment|decorate|z");

  private DotWriter() {}

  /**
   * Quotes cannot hold a backslash before a quote or a line's end, so such a text stands in angle
   * brackets. If it has those too, the backslash is doubled.
   */
  public static void write(Network network, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    boolean directed = !network.isUndirected();
    int[] page = BookColumns.PAGE.read(network, -1);
    // No statement of defaults: Gephi's importer would pass over all that follows it.
    Members nodes =
        new Members(network.nodes)
            .with("shape", v -> "plain")
            .with("label", v -> shown(network.nodes.name(v)))
            .with("pos", v -> network.x(v) + "," + network.y(v))
            .withColumns(ACTIVE.asMatchPredicate());
    Members edges =
        new Members(network.edges)
            .with("id", e -> network.edges.id(e).toString().replace("\\", "\\\\"))
            .with("label", e -> shown(network.edges.label(e)))
            .with(
                "color",
                e ->
                    network.edges.color(e).getAlpha() == 0
                        ? null
                        : Colors.hex(network.edges.color(e)))
            .with("style", e -> page[e] == 0 ? "dashed" : null)
            .with("dir", e -> directed && !network.isDirected(e) ? "none" : null)
            .withWeights(network)
            .withColumns(ACTIVE.asMatchPredicate());
    text.append(directed ? "digraph" : "graph").append(" book {\n");
    for (int v = 0; v < network.nodes.size; v++) {
      text.append("  ").append(quote(network.nodes.id(v))).append(attributes(nodes, v));
    }
    for (int e = 0; e < network.edges.size; e++) {
      text.append("  ")
          .append(quote(network.nodes.id(network.source(e))))
          .append(directed ? " -> " : " -- ")
          .append(quote(network.nodes.id(network.target(e))))
          .append(attributes(edges, e));
    }
    text.append("}\n").flush();
  }

  private static String attributes(Members members, int row) {
    StringJoiner list = new StringJoiner(", ", " [", "];\n");
    members.values.forEach(
        (name, source) -> {
          Object value = source.apply(row);
          if (value != null) {
            list.add(
                (name.matches("(?i)(?!(node|edge|(sub|di)?graph|strict)$)[a-z_]\\w*")
                        ? name
                        : quote(name))
                    + "="
                    + quote(CellText.print(value)));
          }
        });
    return list.toString();
  }

  /** Graphviz reads escapes and entities in a label. */
  private static @Nullable String shown(@Nullable String label) {
    return label == null
        ? null
        : label.replace("\\", "\\\\").replace("&", "&amp;").replace("\n", "\\n");
  }

  private static String quote(Object value) {
    String text = value.toString().replace("\0", "");
    String escaped = text.replaceAll("(?<!\\\\)((?:\\\\\\\\)*+\\\\)(?=[\"\n]|\\z)", "$1\\\\");
    return !escaped.equals(text) && text.matches("[^<>]*")
        ? '<' + text + '>'
        : '"' + escaped.replace("\"", "\\\"") + '"';
  }
}
