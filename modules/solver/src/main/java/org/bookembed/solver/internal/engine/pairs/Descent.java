package org.bookembed.solver.internal.engine.pairs;

import java.util.ArrayList;
import java.util.List;

/** Lowers a smooth function by limited-memory BFGS steps with backtracking (Liu and Nocedal). */
final class Descent {
  private static final int MEMORY = 6;

  /** Writes the gradient at a point, and returns the value. */
  interface Objective {
    double at(double[] point, double[] gradient);
  }

  private Descent() {}

  /** Moves the point; the objective was last asked there. The first step is so many gradients. */
  static void run(Objective objective, double[] point, int steps, double firstStep) {
    double[] gradient = new double[point.length];
    double value = objective.at(point, gradient);
    List<double[][]> history = new ArrayList<>();
    double scale = firstStep;
    for (int step = 0; step < steps; step++) {
      double[] direction = direction(gradient, history, scale);
      double slope = dot(direction, gradient);
      double[] change = gradient.clone();
      double length = 1;
      add(point, direction, -length);
      double next = objective.at(point, gradient);
      for (int tries = 0; next > value - 1e-4 * length * slope; tries++) {
        if (tries == 8) {
          return;
        }
        add(point, direction, 0.7 * length);
        length *= 0.3;
        next = objective.at(point, gradient);
      }
      value = next;
      add(change, gradient, -1);
      add(direction, direction, length - 1);
      double curvature = dot(direction, change);
      if (curvature > 1e-14) {
        scale = curvature / dot(change, change);
        history.add(new double[][] {direction, change, {curvature}});
        history.subList(0, Math.max(0, history.size() - MEMORY)).clear();
      }
    }
  }

  private static double[] direction(double[] gradient, List<double[][]> history, double scale) {
    double[] direction = gradient.clone();
    double[] share = new double[history.size()];
    for (int i = share.length - 1; i >= 0; i--) {
      double[][] past = history.get(i);
      share[i] = dot(past[0], direction) / past[2][0];
      add(direction, past[1], -share[i]);
    }
    add(direction, direction, scale - 1);
    for (int i = 0; i < share.length; i++) {
      double[][] past = history.get(i);
      add(direction, past[0], share[i] - dot(past[1], direction) / past[2][0]);
    }
    return direction;
  }

  private static double dot(double[] a, double[] b) {
    return SemidefiniteCertificate.dot(a, b, a.length);
  }

  private static void add(double[] sum, double[] term, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }
}
