package org.bookembed.solver;

import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.paper.HittingSet;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;

/** What makes an ordered graph easy or hard to draw as a book. */
public final class Figures {
  private static final long TWIST_WORK = 300_000_000;

  private final long crossings;
  private final int twist;
  private final boolean twistIsLongest;
  private final int hittingSet;
  private final int components;

  private Figures(Arcs arcs) {
    crossings = Crossings.total(arcs);
    Twist found = new Twist(arcs, Meter.endless(), TWIST_WORK);
    twist = found.arcs().length;
    twistIsLongest = found.isLongest();
    int[] degree = Crossings.degrees(arcs);
    hittingSet = HittingSet.of(arcs.subset(Ints.where(arcs.size, e -> degree[e] > 0))).length;
    components = new ConflictComponents(arcs).components().size();
  }

  /** Measures a graph in near-linear time. */
  public static Figures of(OrderedGraph graph) {
    return new Figures(Arcs.of(graph, e -> 1));
  }

  /**
   * Recounts any drawing of the graph in its order: returns for each edge the total weight of those
   * that cross it on its page. Edges share a page if their numbers in {@code pages} are equal.
   */
  public static double[] crossingWeights(OrderedGraph graph, int[] pages) {
    Ranges.check("The number of pages given", pages.length, graph.edgeCount(), graph.edgeCount());
    int[] page = Ints.map(Ints.ranks(pages), q -> q + 1);
    Ranges.check("The number of different pages", Ints.max(page), 0, Problem.MAX_PAGES);
    Verifier counted =
        new Verifier(
            Problem.crossings(graph, Problem.MAX_PAGES).withWeightedCrossings(),
            new Drawing(page, new int[graph.nodeCount()], Ints.of(graph.nodeCount(), v -> v + 1)));
    return IntStream.range(0, page.length).mapToDouble(counted::crossedWeight).toArray();
  }

  /** Returns the crossings with all edges on one page. */
  public long crossingsOnOnePage() {
    return crossings;
  }

  /** Returns the size of the largest set found of edges that all cross each other. */
  public int twist() {
    return twist;
  }

  /** Returns whether no larger twist exists; on very large graphs the search is cut short. */
  public boolean isTwistLongest() {
    return twistIsLongest;
  }

  /** Returns the fewest points of the spine such that each crossed edge passes over one. */
  public int hittingSetSize() {
    return hittingSet;
  }

  /** Returns the number of groups of edges that are connected by crossings. */
  public int conflictComponents() {
    return components;
  }
}
