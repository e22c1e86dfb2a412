package org.bookembed.solver.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Shares the threads of a run among engines. The engine that has had the least work for its share
 * goes next. An engine is built when first needed and dropped when its part is closed.
 */
public final class Scheduler {
  private static final long BYTES_PER_COPY = 100_000_000;

  private final Run run;
  private final PriorityQueue<Task> queue =
      new PriorityQueue<>(
          Comparator.<Task>comparingDouble(t -> t.meter.used() / t.share)
              .thenComparingInt(t -> t.number));
  private int added;
  private int running;
  private volatile @Nullable Throwable failure;

  /** Creates a scheduler without engines. */
  public Scheduler(Run run) {
    this.run = run;
  }

  /** Adds an engine. Its share is relative to the part's other engines; large parts get more. */
  public synchronized void add(Part part, double share, Supplier<Engine> engine) {
    if (!part.isClosed()) {
      queue.add(new Task(part, share * Math.sqrt(part.best().length + 1.0), engine));
    }
  }

  /** Adds a randomised engine, with further copies for threads that would otherwise idle. */
  public void addSearch(Part part, double share, Supplier<Engine> engine) {
    for (int i = copies(part); i > 0; i--) {
      add(part, share, engine);
    }
  }

  /** Returns how many copies of a randomised engine the threads and the memory have room for. */
  public int copies(Part part) {
    return (int)
        Math.max(
            1,
            Math.min(
                run.threads() - 1, Run.memory() / (BYTES_PER_COPY + 1000L * part.best().length)));
  }

  /** Runs until every engine is done or the run is over; rethrows an engine's failure. */
  public void run() {
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(run.threads(), added); i++) {
      Thread helper = new Thread(this::work, "bookembed-solver-" + i);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    work();
    helpers.forEach(Scheduler::join);
    Throwable cause = failure;
    if (cause instanceof Error) {
      throw (Error) cause;
    }
    if (cause != null) {
      throw (RuntimeException) cause;
    }
  }

  private static void join(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    for (Task task = take(); task != null; task = take()) {
      boolean more = false;
      try {
        more = task.step();
      } catch (Stopped stopped) {
        // The run is over or the part is closed; either way this engine is done.
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      giveBack(task, more);
    }
  }

  private synchronized @Nullable Task take() {
    while (failure == null && !run.isOver()) {
      Task task = queue.poll();
      if (task == null) {
        if (running == 0) {
          break;
        }
        try {
          wait();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          break;
        }
      } else if (!task.part.isClosed()) {
        running++;
        return task;
      }
    }
    return null;
  }

  private synchronized void giveBack(Task task, boolean more) {
    running--;
    if (more) {
      queue.add(task);
    }
    notifyAll();
  }

  private final class Task {
    final int number = added++;
    final Part part;
    final double share;
    final Supplier<Engine> factory;
    final Meter meter;
    @Nullable Engine engine;

    Task(Part part, double share, Supplier<Engine> factory) {
      this.part = part;
      this.share = share;
      this.factory = factory;
      meter = run.meter(() -> part.isClosed() || failure != null);
    }

    boolean step() {
      if (engine == null) {
        engine = factory.get();
      }
      // Short first turns let thousands of small parts all have one.
      long end = meter.used() + Math.min(Meter.SLICE, Meter.SLICE / 100 + meter.used());
      while (engine.step(meter)) {
        meter.charge(100);
        if (meter.used() >= end || part.isClosed()) {
          return true;
        }
      }
      return false;
    }
  }
}
