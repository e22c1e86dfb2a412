package org.bookembed.solver;

import java.util.Optional;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Difference;
import org.bookembed.solver.internal.run.Verifier;

/** An immutable drawing that passed an independent check, with its value and a proven bound. */
public final class Solution {
  private final Problem problem;
  private final Answer answer;
  private final Verifier checked;

  private final Ending ending;

  Solution(Problem problem, Answer answer, Ending ending) {
    this.ending = ending;
    this.problem = problem;
    this.answer = answer;
    if (problem.weighsCrossings() && answer.value < Double.MIN_NORMAL) {
      new Verifier(problem, answer.drawing).checkUnderflow();
    }
    this.checked = Verifier.check(problem, answer);
  }

  /** Returns the problem that this solves. */
  public Problem problem() {
    return problem;
  }

  /** Returns what the goal minimises: pages, deleted weight, crossings or tracks. */
  public double value() {
    return answer.value;
  }

  /** Returns a value that no drawing can beat. */
  public double lowerBound() {
    return answer.bound;
  }

  /** Returns whether the value meets the bound. */
  public boolean isOptimal() {
    return answer.bound >= answer.value;
  }

  /** Returns why the run ended. */
  public Ending ending() {
    return ending != Ending.RUNNING && (isOptimal() || withinBudget().isPresent())
        ? Ending.DECIDED
        : ending;
  }

  /** Returns whether the budget suffices; empty if there is none or the run did not decide it. */
  public Optional<Boolean> withinBudget() {
    return Answer.decide(problem, answer.value, answer.bound);
  }

  /**
   * Returns the algorithm that was named or, under {@code auto}, the method that settled the run.
   */
  public String algorithm() {
    return answer.algorithm;
  }

  /** Returns the number of pages or tracks in use. */
  public int pageCount() {
    return checked.pageCount();
  }

  /**
   * Returns the edge's page or track, counted from 1 with the fullest first, but for those that
   * rules name; 0 if deleted.
   */
  public int page(int edge) {
    return answer.drawing.page[edge];
  }

  /** Returns the crossings of the edge on its page; 0 if deleted. */
  public int crossings(int edge) {
    return checked.crossings(edge);
  }

  /** Returns the node's track from 1, or 0 on the spine. */
  public int track(int node) {
    return answer.drawing.track[node];
  }

  /** Returns the node's place along its line, from 1. */
  public int position(int node) {
    return answer.drawing.position[node];
  }

  /**
   * Returns evidence that a person can check, or nothing. For a book: edges that all cross each
   * other. For the fewest tracks: nodes no two of which can share a crossing-free track. The bound
   * may be stronger than its witness. Where nodes may move, there is none.
   */
  public int[] witness() {
    return answer.witness.clone();
  }

  /** Returns the drawing, to carry on from. */
  public Start asStart() {
    return Start.of(answer.drawing.position, answer.drawing.track, answer.drawing.page);
  }

  /** Returns the fewest nodes that must be taken out for the others to lie as in the start. */
  public int movedNodes(Start start) {
    return new Difference(problem, start, answer.drawing).nodes;
  }

  /**
   * Returns how many edges have another page than in the start; 0 on tracks, where they follow
   * their nodes.
   */
  public int movedEdges(Start start) {
    return new Difference(problem, start, answer.drawing).edges;
  }
}
