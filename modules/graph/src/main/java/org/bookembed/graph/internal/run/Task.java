package org.bookembed.graph.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;

/** One kind of question about a network: a book, queues or layers. */
interface Task {
  /** Hears of a search. Any thread may call it. */
  interface Progress {
    boolean isCancelled();

    /** Takes the best value so far, its bound, and the way to that drawing. */
    void report(double value, double lowerBound, Supplier<Drawing> best);

    /** Returns options with which a solver stops when this is cancelled. */
    default Options stopping(Options options) {
      return options.withMonitor(
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return Progress.this.isCancelled();
            }
          });
    }
  }

  Remarks remarks();

  /** Returns the values that the first pages stand for. */
  default List<String> pageNames() {
    return List.of();
  }

  /** Throws {@link InputException} if the rules contradict each other. */
  Answer solve(Options options, Progress progress);
}
