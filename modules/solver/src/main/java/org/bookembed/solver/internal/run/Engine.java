package org.bookembed.solver.internal.run;

import java.util.function.Consumer;
import org.bookembed.solver.internal.base.Meter;

/** One way of improving a {@link Part} from above or below, run in slices by the scheduler. */
public interface Engine {
  /** Does one slice of work, and returns whether more would be of use. */
  boolean step(Meter meter);

  /** Returns an engine that runs this one to its end and then the next. */
  default Engine then(Engine next) {
    boolean[] first = {true};
    return meter -> (first[0] = first[0] && step(meter)) || next.step(meter);
  }

  /** Makes an engine of a task that is run once, to its end. */
  static Engine once(Consumer<Meter> task) {
    return meter -> {
      task.accept(meter);
      return false;
    };
  }

  /** Makes an engine that only lets the others have this much work first; see {@link #then}. */
  static Engine idle(long work) {
    return meter -> {
      boolean waiting = meter.used() < work;
      meter.charge(Math.max(0, work - meter.used()));
      return waiting;
    };
  }

  /** Makes an engine of a task that cannot pause: it starts anew with three times the work. */
  static Engine restarting(Consumer<Meter> task) {
    return meter -> !meter.attempt(Meter.SLICE / 20 + 2 * meter.used(), () -> task.accept(meter));
  }
}
