package org.bookembed.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.solver.internal.base.Ints;

/**
 * What the user has decided about a drawing, immutable. The solver does the rest, and its bound
 * speaks of all drawings that keep these rules. See {@link Problem#withRules}.
 */
public final class Rules {
  /** The pin of an edge that is left out under any goal. Deletion counts its weight. */
  public static final int OUT = 0;

  /** The pin of an edge that may lie on any page, but is never left out. */
  public static final int KEPT = -1;

  private static final Rules NONE = builder().build();

  private final int[] places;
  private final int[] pages;
  private final BitSet out;
  private final BitSet kept;
  private final int[] arrows;

  private Rules(Builder builder) {
    places = builder.places.clone();
    pages = builder.pages.clone();
    out = (BitSet) builder.out.clone();
    kept = (BitSet) builder.kept.clone();
    arrows = Arrays.copyOf(builder.arrows, 2 * builder.arrowCount);
  }

  /** Returns the rules that demand nothing. */
  public static Rules none() {
    return NONE;
  }

  /** Starts without any rule. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the place that the node is pinned to, or 0. */
  public int place(int node) {
    return node < places.length ? places[node] : 0;
  }

  /** Returns the only page that the edge may lie on, or 0. */
  public int page(int edge) {
    return edge < pages.length && !out.get(edge) ? pages[edge] : 0;
  }

  /** Returns whether the edge is left out. */
  public boolean isOut(int edge) {
    return out.get(edge);
  }

  /** Returns whether the edge must not be left out. */
  public boolean isKept(int edge) {
    return kept.get(edge);
  }

  /** Returns how many arrows there are. They are numbered in the order they were added. */
  public int arrowCount() {
    return arrows.length / 2;
  }

  /** Returns the node that an arrow wants first. */
  public int earlier(int arrow) {
    return arrows[2 * arrow];
  }

  /** Returns the node that an arrow wants second. */
  public int later(int arrow) {
    return arrows[2 * arrow + 1];
  }

  /** Returns whether nothing is demanded. */
  public boolean isEmpty() {
    return nodesNamed() == 0 && edgesNamed() == 0;
  }

  int nodesNamed() {
    return Math.max(used(places), arrows.length == 0 ? 0 : Ints.max(arrows) + 1);
  }

  int edgesNamed() {
    return Math.max(used(pages), Math.max(out.length(), kept.length()));
  }

  private static int used(int[] values) {
    int length = values.length;
    while (length > 0 && values[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** Collects rules. A later one for the same node or edge replaces an earlier one of its kind. */
  public static final class Builder {
    private int[] places = {};
    private int[] pages = {};
    private final BitSet out = new BitSet();
    private final BitSet kept = new BitSet();
    private int[] arrows = {};
    private int arrowCount;

    private Builder() {}

    private static int[] with(int[] values, int index, int value) {
      int[] room = index < values.length ? values : Arrays.copyOf(values, 2 * index + 1);
      room[index] = value;
      return room;
    }

    private static int node(int node) {
      return Ranges.check("A node number", node, 0, OrderedGraph.MAX_NODES - 1);
    }

    private static int edge(int edge) {
      return Ranges.check("An edge number", edge, 0, OrderedGraph.MAX_EDGES - 1);
    }

    /**
     * Pins a node to a place along its line: 1 is the first, -1 the last, -2 the last but one; 0
     * frees it. The other nodes fill the remaining places, and the problem's {@link Moves} apply to
     * their sequence.
     */
    public Builder pinNode(int node, int place) {
      places =
          with(
              places,
              node(node),
              Ranges.check("A place", place, -OrderedGraph.MAX_NODES, OrderedGraph.MAX_NODES));
      return this;
    }

    /**
     * Pins an edge to a page or track from 1, or makes it {@link #OUT} or {@link #KEPT}. Pages that
     * are named in rules keep their numbers.
     */
    public Builder pinEdge(int edge, int pin) {
      Ranges.check("The pin of an edge", pin, KEPT, Problem.MAX_PAGES);
      out.set(edge(edge), pin == OUT);
      kept.set(edge, pin != OUT);
      return pin > 0 ? pageOf(edge, pin) : this;
    }

    /**
     * Gives an edge its own page or track, as for one page per kind of edge. Unlike a pinned edge,
     * it may still be deleted.
     */
    public Builder pageOf(int edge, int page) {
      pages = with(pages, edge(edge), Ranges.check("A page", page, 1, Problem.MAX_PAGES));
      return this;
    }

    /**
     * Adds an arrow: one node is to come before another on the spine. Add one for each directed
     * edge to get an upward book embedding. Some arrows are exempt; see {@link Problem#binds}.
     */
    public Builder arrow(int earlier, int later) {
      Ranges.check("The number of arrows", arrowCount + 1, 0, OrderedGraph.MAX_EDGES);
      arrows = with(with(arrows, 2 * arrowCount, node(earlier)), 2 * arrowCount + 1, node(later));
      arrowCount++;
      return this;
    }

    /** Returns the rules. */
    public Rules build() {
      return new Rules(this);
    }
  }
}
