package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;

/**
 * A part of a problem whose nodes may move. An assignment lists the nodes in order and goes on with
 * a page from 0 for each edge, or -1 where it is deleted.
 */
public final class OrderPart extends Part {
  public final Net net;
  public final Rules rules;

  /** For tracks, the goal of the book that they are: {@code PAGES} or {@code CROSSINGS}. */
  public final Goal goal;

  /** The pages given, or 0 if they are minimised. */
  public final int pages;

  public final int allowed;

  /** Starts with the nodes in their given order. */
  public OrderPart(Ledger ledger, Net net, Rules rules, Problem problem, int[] order, int[] page) {
    super(ledger, joined(order, page), value(goal(problem), net, order, page), "first-fit");
    this.net = net;
    this.rules = rules;
    goal = goal(problem);
    pages = problem.pageLimit();
    allowed = problem.maxCrossings();
  }

  private static Goal goal(Problem problem) {
    return problem.goal() != Goal.TRACKS
        ? problem.goal()
        : problem.pageLimit() == 0 ? Goal.PAGES : Goal.CROSSINGS;
  }

  private static long value(Goal goal, Net net, int[] order, int[] page) {
    if (goal == Goal.CROSSINGS) {
      Arcs arcs = net.arcs(order);
      return Crossings.total(arcs, Ints.map(arcs.origin, e -> page[e]));
    }
    return goal == Goal.PAGES
        ? Ints.max(page) + 1L
        : IntStream.range(0, net.size).filter(e -> page[e] < 0).mapToLong(e -> net.weight[e]).sum();
  }

  private static int[] joined(int[] order, int[] page) {
    int[] assignment = Arrays.copyOf(order, order.length + page.length);
    System.arraycopy(page, 0, assignment, order.length, page.length);
    return assignment;
  }

  public int[] order(int[] assignment) {
    return Arrays.copyOf(assignment, net.nodes);
  }

  public int[] pages(int[] assignment) {
    return Arrays.copyOfRange(assignment, net.nodes, assignment.length);
  }

  /** Offers a valid drawing, and returns whether it is the new best. */
  public boolean offer(int[] order, int[] page, String by) {
    int[] used = Arrays.stream(page).distinct().sorted().toArray();
    int[] compact = goal == Goal.PAGES ? Ints.map(page, q -> Ints.below(used, q)) : page;
    return offer(joined(order, compact), value(goal, net, order, compact), by);
  }

  /** Offers a valid drawing whose value is known. */
  public boolean offer(int[] order, int[] page, long value, String by) {
    return value < value() && offer(joined(order, page), value, by);
  }

  /** Records that the graph does not fit on so many crossing-free pages. */
  public void exclude(int plainPages, String by) {
    if (goal == Goal.PAGES) {
      raise(Twist.pagesFor(plainPages + 1, allowed), by);
    } else if (pages * (allowed + 1L) <= plainPages) {
      raise(Arrays.stream(net.weight).min().orElse(0), by);
    }
  }
}
