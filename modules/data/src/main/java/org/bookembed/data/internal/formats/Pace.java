package org.bookembed.data.internal.formats;

import org.bookembed.data.internal.model.Dataset;
import org.bookembed.solver.OrderedGraph;

/** Reads an instance of one-sided crossing minimisation from the PACE 2024 challenge. */
public final class Pace {
  /** The node column that tells the spine from the free nodes. */
  public static final String SIDE = "pace_side";

  public static final String SPINE = "spine";

  private final Lines lines;
  private int line;

  private Pace(Lines lines) {
    this.lines = lines;
  }

  /** Adds node v of the file as row v - 1. */
  public static void read(Lines lines, Dataset dataset) {
    new Pace(lines).read(dataset);
  }

  private void read(Dataset dataset) {
    String[] header = next();
    if (header.length < 5
        || header.length > 6
        || !header[0].equalsIgnoreCase("p")
        || !header[1].equalsIgnoreCase("ocr")) {
      throw Lines.fault(line, "expected the header \"p ocr n0 n1 m\"");
    }
    int spine =
        Lines.number(header[2], 0, OrderedGraph.MAX_NODES, "the number of spine nodes", line);
    int nodes =
        spine
            + Lines.number(
                header[3], 0, OrderedGraph.MAX_NODES - spine, "the number of free nodes", line);
    int edges = Lines.number(header[4], 0, OrderedGraph.MAX_EDGES, "the number of edges", line);
    dataset.expect(nodes, edges, line);
    for (int v = 1; v <= nodes; v++) {
      dataset
          .nodes
          .field(SIDE)
          .set(dataset.node(Integer.toString(v), line), v <= spine ? SPINE : "free");
    }
    for (int i = 1; header.length == 6 && i <= nodes; i++) {
      String[] words = next();
      if (words.length != 1) {
        throw Lines.fault(line, "expected one node of the cutwidth order");
      }
      dataset
          .nodes
          .field("pace_cutwidth_order")
          .set(Lines.number(words[0], 1, nodes, "a node", line) - 1, Integer.toString(i));
    }
    for (int e = 0; e < edges; e++) {
      String[] words = next();
      if (words.length != 2) {
        throw Lines.fault(
            line,
            words.length == 0
                ? "the file ends after " + e + " of its " + edges + " edges"
                : "expected an edge as two node numbers");
      }
      int u = Lines.number(words[0], 1, nodes, "a node", line);
      int v = Lines.number(words[1], 1, nodes, "a node", line);
      if ((u <= spine) == (v <= spine)) {
        throw Lines.fault(
            line, "the edge " + u + " " + v + " does not join the spine to a free node");
      }
      dataset.edges.ids.set(
          dataset.edge(Math.min(u, v) - 1, Math.max(u, v) - 1, false, line),
          Integer.toString(e + 1));
    }
    if (next().length > 0) {
      throw Lines.fault(line, "there are more edges than the " + edges + " in the header");
    }
  }

  /** Returns the words of the next line that is neither blank nor a comment; none at the end. */
  private String[] next() {
    while (line < lines.last()) {
      String[] words = lines.words(++line);
      if (words.length > 0 && !words[0].startsWith("c")) {
        return words;
      }
    }
    return new String[0];
  }
}
