package org.bookembed.solver;

import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.queues.Rainbow;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Verifier;

/**
 * An immutable queue layout that passed an independent check, with its number of queues and a
 * proven bound.
 */
public final class QueueSolution {
  private final Answer answer;
  private final Rainbow rainbow;
  private final boolean fixed;
  private final Ending ending;

  QueueSolution(Problem problem, Answer answer, Ending ending) {
    this.answer = answer;
    this.ending = ending;
    OrderedGraph graph = problem.graph();
    int[] position = answer.drawing.position;
    rainbow =
        new Rainbow(
            Ints.of(graph.edgeCount(), graph::left),
            Ints.of(graph.edgeCount(), graph::right),
            position);
    fixed = problem.moves() == Moves.NONE;
    Verifier.checkOrder(problem, position);
    Verifier.require(
        rainbow.queues == answer.value && answer.bound <= answer.value, "the value is miscounted");
    IntUnaryOperator left = e -> Math.min(position[graph.left(e)], position[graph.right(e)]);
    IntUnaryOperator right = e -> Math.max(position[graph.left(e)], position[graph.right(e)]);
    int[] reach = new int[rainbow.queues];
    for (int e :
        Ints.order(graph.edgeCount(), f -> Ints.pair(left.applyAsInt(f), right.applyAsInt(f)))) {
      if (graph.left(e) != graph.right(e)) {
        Verifier.require(
            right.applyAsInt(e) >= reach[rainbow.queue[e]], "two edges of a queue nest");
        reach[rainbow.queue[e]] = right.applyAsInt(e);
      }
    }
    for (int i = 1; i < rainbow.edges.length; i++) {
      int outer = rainbow.edges[i - 1];
      int inner = rainbow.edges[i];
      Verifier.require(
          left.applyAsInt(outer) < left.applyAsInt(inner)
              && right.applyAsInt(inner) < right.applyAsInt(outer),
          "the witness has a pair without a conflict");
    }
  }

  /** Returns the number of queues in use. */
  public int value() {
    return rainbow.queues;
  }

  /** Returns a number of queues that no allowed order can beat. */
  public int lowerBound() {
    return (int) answer.bound;
  }

  /** Returns whether the value meets the bound. */
  public boolean isOptimal() {
    return lowerBound() == value();
  }

  /**
   * Returns the edge's queue from 1: one more than the longest chain of edges that it lies inside.
   */
  public int queue(int edge) {
    return rainbow.queue[edge] + 1;
  }

  /** Returns the node's place from 1. */
  public int position(int node) {
    return answer.drawing.position[node];
  }

  /** Returns a longest rainbow, from the outside in. Where nodes may move, there is none. */
  public int[] witness() {
    return fixed ? rainbow.edges.clone() : new int[0];
  }

  /** Returns the method that settled the run. */
  public String algorithm() {
    return answer.algorithm;
  }

  /** Returns why the run ended. */
  public Ending ending() {
    return ending != Ending.RUNNING && isOptimal() ? Ending.DECIDED : ending;
  }
}
