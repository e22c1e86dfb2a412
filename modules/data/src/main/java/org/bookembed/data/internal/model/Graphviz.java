package org.bookembed.data.internal.model;

import java.util.List;

/**
 * The columns in which a DOT file's graph and subgraphs leave their attributes with each node. They
 * survive any other format, and where they are, the further attributes mean what they do in DOT.
 */
public final class Graphviz {
  /** TB, BT, LR or RL. Every node of a DOT file has it. */
  public static final String RANKDIR = "rankdir";

  /** "min", "max", or "same" with the number of a set. */
  public static final String RANK = "rank";

  /** The attributes of a cluster that are kept, each in a column after that of its name. */
  public static final List<String> OF_CLUSTERS =
      List.of("label", "style", "color", "fillcolor", "bgcolor", "pencolor", "colorscheme");

  private Graphviz() {}

  /** Returns the column with the name of the cluster that holds a node at a depth from 1. */
  public static String cluster(int depth) {
    return "cluster " + depth;
  }
}
