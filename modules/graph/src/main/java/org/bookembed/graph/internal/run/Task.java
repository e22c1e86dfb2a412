package org.bookembed.graph.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;

/** One kind of question about a network: a book, queues or layers. */
interface Task {
  /** Hears of a search. Any thread may call it. */
  interface Progress {
    boolean isCancelled();

    /**
     * Takes the best value so far, its bound, and the way to the network with that drawing in its
     * columns.
     */
    void report(double value, double lowerBound, Supplier<Network> best);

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

  /** Returns the rows of the nodes that take part. */
  int[] nodes();

  int[] edges();

  Remarks remarks();

  /** Returns the values that the first pages stand for. */
  default List<String> pageNames() {
    return List.of();
  }

  /** Returns a value with its unit, such as "12 pages". */
  String amount(double value);

  /** Throws {@link InputException} if the rules contradict each other. */
  TaskResult solve(Options options, Progress progress);
}
