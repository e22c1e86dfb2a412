package org.bookembed.solver.internal.engine.pairs;

import java.util.OptionalDouble;
import org.bookembed.solver.internal.base.Meter;

/**
 * The rigorous step of a semidefinite bound. If W + diag(u) is positive semidefinite, then any unit
 * vectors have Σ W(i, j) v(i)·v(j) over the pairs j &lt; i at least -Σu / 2. A Cholesky
 * factorisation shows that, with a margin that covers its rounding (Rump). O(n³).
 */
final class SemidefiniteCertificate {
  /** The lower half of a symmetric table whose diagonal is 0. */
  interface Table {
    double at(int row, int column);
  }

  private SemidefiniteCertificate() {}

  /** Returns that bound, or nothing if the diagonal is too small. */
  static OptionalDouble least(Table table, double[] diagonal, Meter meter) {
    int size = diagonal.length;
    double[][] factor = new double[size][];
    double trace = 0;
    for (int i = 0; i < size; i++) {
      meter.charge(20 + (long) i * i / 3);
      double[] row = new double[i + 1];
      factor[i] = row;
      for (int j = 0; j < i; j++) {
        row[j] = (table.at(i, j) - dot(row, factor[j], j)) / factor[j][j];
      }
      trace += diagonal[i];
      row[i] = Math.sqrt(diagonal[i] - dot(row, row, i));
      if (!Double.isFinite(row[i]) || row[i] == 0) {
        return OptionalDouble.empty();
      }
    }
    // A factorisation that succeeds is exact for a matrix within about n·ε·trace of this one.
    return OptionalDouble.of(-trace / 2 - 2e-15 * (size + 2.0) * (size + 2.0) * trace);
  }

  static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = length % 2 == 1 ? a[length - 1] * b[length - 1] : 0;
    for (int k = 1; k < length; k += 2) {
      even += a[k - 1] * b[k - 1];
      odd += a[k] * b[k];
    }
    return even + odd;
  }
}
