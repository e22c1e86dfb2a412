package org.bookembed.graph.internal.edit;

import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.bookembed.graph.internal.gate.Patch;

/**
 * The runs and edits of one graph, to undo and redo. It forgets the oldest so as to stay small. Any
 * thread may use it.
 */
public final class History {
  private static final int MOST_STEPS = 200;

  /** About 60 MB. The latest step is kept whatever its size. */
  private static final long MOST_VALUES = 1_500_000;

  private final AtomicInteger version = new AtomicInteger();
  private final long mostValues;
  private final Deque<Map.Entry<String, Patch>> done = new ConcurrentLinkedDeque<>();
  private final Deque<Map.Entry<String, Patch>> undone = new ConcurrentLinkedDeque<>();

  public History() {
    this(MOST_VALUES);
  }

  History(long mostValues) {
    this.mostValues = mostValues;
  }

  /** Records a step, unless it changed nothing. */
  public synchronized void add(String name, Patch patch) {
    if (patch.size() > 0) {
      version.incrementAndGet();
      undone.clear();
      done.push(Map.entry(name, patch));
      while (done.size() > MOST_STEPS
          || (done.size() > 1
              && done.stream().mapToLong(step -> step.getValue().size()).sum() > mostValues)) {
        done.removeLast();
      }
    }
  }

  /** Returns a number that changes with each step, undo and redo. */
  public int version() {
    return version.get();
  }

  /** Returns the name of the step that would be undone, or redone. This never waits. */
  public Optional<String> next(boolean back) {
    return Optional.ofNullable((back ? done : undone).peek()).map(Map.Entry::getKey);
  }

  /**
   * Undoes or redoes a step, and returns 0; or, unless told to overwrite them, how many values that
   * have been changed since are in the way.
   */
  public synchronized long step(boolean back, boolean overwrite) {
    Map.Entry<String, Patch> step = (back ? done : undone).peek();
    long inTheWay = step == null ? 0 : step.getValue().apply(back, overwrite);
    if (step != null && inTheWay == 0) {
      version.incrementAndGet();
      (back ? undone : done).push((back ? done : undone).pop());
    }
    return inTheWay;
  }
}
