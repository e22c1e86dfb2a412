package org.bookembed.solver;

import org.bookembed.solver.internal.layers.LayerSearch;
import org.bookembed.solver.internal.layers.LayerVerifier;
import org.bookembed.solver.internal.run.Answer;

/**
 * An immutable layered drawing that passed an independent check, with its value and a proven bound.
 */
public final class LayeredSolution {
  private final LayeredDrawing drawing;
  private final LayerVerifier checked;
  private final Answer answer;
  private final Ending ending;

  LayeredSolution(LayerSearch.Result result, Ending ending) {
    drawing = result.drawing;
    checked = result.checked;
    answer = result.answer;
    this.ending = ending;
  }

  /** Returns the order of each layer. */
  public LayeredDrawing drawing() {
    return drawing;
  }

  /** Returns the crossings, or their cost. */
  public double value() {
    return answer.value;
  }

  /** Returns a value that no allowed order of these layers can beat. */
  public double lowerBound() {
    return answer.bound;
  }

  /** Returns whether the value meets the bound. */
  public boolean isOptimal() {
    return answer.bound >= answer.value;
  }

  /** Returns the crossings along the whole edge. */
  public int crossings(int edge) {
    return checked.crossings(edge);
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
