package org.bookembed.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The algorithms that can be asked for by name. See docs/algorithms.md for their reach. */
public enum Algorithm {
  /** Anytime search from above and below, for every problem. */
  AUTO,
  /** Exact deletion to one crossing-free page, by dynamic programming over the spine. */
  INTERVAL_DP,
  /** Pages by repeatedly taking a largest crossing-free set: a logarithmic approximation. */
  GREEDY_COVER,
  /** Exact for every goal, by dynamic programming over the subsets of a small component. */
  SUBSET_DP,
  /** Exact unweighted deletion to one page, by branching and balanced separators. */
  BRANCH_SEPARATOR,
  /** Exact deletion to crossing-free pages when one point of the spine lies under all edges. */
  FLOW,
  /** Exact deletion to crossing-free pages, exponential in the size of a hitting set. */
  HITTING_SET,
  /** Exact unweighted deletion to two crossing-free pages, by iterative compression. */
  ODD_CYCLE,
  /** Exact for every book goal, by a sweep along the spine, where few nodes have open edges. */
  PATHWIDTH_DP,
  /** Exact for every book goal, by a sweep around the hubs, where a few nodes touch all edges. */
  VERTEX_COVER,
  /**
   * Exact deletion to one page with two crossings per edge, by dynamic programming over the spine.
   *
   * @since 1.4.0
   */
  RING_DP;

  /** Returns the name used on the command line and in saved settings, such as "subset-dp". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the algorithm with this {@link #id}, in any letter case, or fails listing them all. */
  public static Algorithm byId(String id) {
    for (Algorithm algorithm : values()) {
      if (algorithm.id().equalsIgnoreCase(id.trim())) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        "There is no algorithm \""
            + id
            + "\". Choose from: "
            + Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", "))
            + ".");
  }
}
