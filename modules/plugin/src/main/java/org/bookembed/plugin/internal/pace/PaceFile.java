package org.bookembed.plugin.internal.pace;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bookembed.solver.OrderedGraph;

/** A PACE 2024 instance of one-sided crossing minimisation. Its nodes are numbered from 1. */
public final class PaceFile {
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

  /** Nodes 1 to this number are the spine, in that order. */
  public final int spineSize;

  /** Has node v of the file as node v - 1. */
  public final OrderedGraph graph;

  private PaceFile(int spineSize, OrderedGraph graph) {
    this.spineSize = spineSize;
    this.graph = graph;
  }

  /** Reads an instance; a malformed one gives an {@link IOException} that names the line. */
  public static PaceFile read(Reader reader) throws IOException {
    LineNumberReader lines = new LineNumberReader(reader);
    String[] header = next(lines);
    if (header.length < 5
        || header.length > 6
        || !header[0].equalsIgnoreCase("p")
        || !header[1].equalsIgnoreCase("ocr")) {
      throw fault(lines, "expected the header \"p ocr n0 n1 m\"");
    }
    int spine = number(lines, header[2], 0, OrderedGraph.MAX_NODES, "the number of spine nodes");
    int nodes =
        spine
            + number(
                lines, header[3], 0, OrderedGraph.MAX_NODES - spine, "the number of free nodes");
    int edges = number(lines, header[4], 0, OrderedGraph.MAX_EDGES, "the number of edges");
    for (int i = 0; header.length == 6 && i < nodes; i++) {
      String[] words = next(lines);
      if (words.length != 1) {
        throw fault(lines, "expected one node of the cutwidth order");
      }
      number(lines, words[0], 1, nodes, "a node");
    }
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes);
    for (int e = 0; e < edges; e++) {
      String[] words = next(lines);
      if (words.length != 2) {
        throw fault(
            lines,
            words.length == 0
                ? "the file ends after " + e + " of its " + edges + " edges"
                : "expected an edge as two node numbers");
      }
      int u = number(lines, words[0], 1, nodes, "a node");
      int v = number(lines, words[1], 1, nodes, "a node");
      if ((u <= spine) == (v <= spine)) {
        throw fault(lines, "the edge " + u + " " + v + " does not join the spine to a free node");
      }
      builder.addEdge(u - 1, v - 1);
    }
    if (next(lines).length > 0) {
      throw fault(lines, "there are more edges than the " + edges + " in the header");
    }
    return new PaceFile(spine, builder.build());
  }

  /** Returns the words of the next line that is neither blank nor a comment; none at the end. */
  private static String[] next(LineNumberReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String[] words =
          SPACES
              .splitAsStream(line.replace("\ufeff", ""))
              .filter(word -> !word.isEmpty())
              .toArray(String[]::new);
      if (words.length > 0 && !words[0].startsWith("c")) {
        return words;
      }
    }
    return new String[0];
  }

  private static int number(LineNumberReader lines, String word, int min, int max, String what)
      throws IOException {
    boolean digits = word.length() <= 18 && word.chars().allMatch(c -> c >= '0' && c <= '9');
    if (!digits || Long.parseLong(word) < min || Long.parseLong(word) > max) {
      throw fault(
          lines,
          String.format(
              Locale.ROOT, "%s must be from %,d to %,d, not \"%.40s\"", what, min, max, word));
    }
    return Integer.parseInt(word);
  }

  private static IOException fault(LineNumberReader lines, String cause) {
    return new IOException("line " + Math.max(1, lines.getLineNumber()) + ": " + cause);
  }
}
