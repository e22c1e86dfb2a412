package org.bookembed.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.bookembed.solver.internal.model.book.BookPart;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program over a {@link Sweep}: after each step, the cheapest way to every state of the
 * pages' memories. Pages are kept sorted, as their names do not matter.
 */
final class SweepTable {
  private static final int DELETED = -1;

  /** Past this, a table no longer fits the processor's cache. */
  private static final int CACHED_STATES = 20_000;

  private final BookPart part;
  private final Sweep sweep;
  private final PageMemory memory;
  private final State start;

  /** The step at which each slot has its next arc. */
  private final int[] due = new int[Sweep.WIDEST];

  private Map<State, State> states = new LinkedHashMap<>();
  private int step;
  private long cheapest;
  private long bytes;

  SweepTable(BookPart part, Sweep sweep, int pages) {
    this.part = part;
    this.sweep = sweep;
    memory =
        part.goal == Goal.CROSSINGS
            ? new PageMemory.Loads(sweep.width)
            : new PageMemory.Walls(part.allowed);
    start = new State(Collections.nCopies(pages, memory.empty()).toArray(long[][]::new), 0, null);
    states.put(start, start);
  }

  int stepsLeft() {
    return sweep.arc.length - step;
  }

  /** Returns whether no drawing costs less than the limit of the last step. */
  boolean isEmpty() {
    return states.isEmpty();
  }

  /** Returns a cost that every drawing under that limit has. */
  long cheapest() {
    return cheapest;
  }

  /**
   * Places one more arc, and keeps the states that cost less than the limit. Throws {@link Stopped}
   * if they outgrow the part's memory.
   */
  void advance(long limit, Meter meter) {
    wake(step);
    Map<State, State> next = new LinkedHashMap<>(2 * states.size());
    cheapest = limit;
    bytes = 0;
    for (State state : states.values()) {
      if (2 * bytes > part.memory) {
        throw new Stopped();
      }
      int free = freePage(state.pages, step);
      if (free >= 0) {
        meter.charge(100);
        keep(sweep.next[step] >= 0 ? state : moved(state, free, state.trail), limit, next);
        continue;
      }
      for (int q = part.goal == Goal.DELETE ? DELETED : 0; q < state.pages.length; q++) {
        if (q == DELETED
            || ((q == 0 || !Arrays.equals(state.pages[q], state.pages[q - 1]))
                && price(state.pages[q], step) >= 0)) {
          meter.charge(
              150
                  + 30L * state.pages.length
                  + 5L * state.pages[0].length
                  + (next.size() > CACHED_STATES ? 300 : 0));
          keep(moved(state, q, new Trail(q, state.trail)), limit, next);
        }
      }
    }
    states = next;
    step++;
  }

  private void wake(int at) {
    for (int first : sweep.waking[at]) {
      due[sweep.slot[first]] = first;
    }
    due[sweep.slot[at]] = sweep.next[at];
  }

  private long price(long[] page, int at) {
    return memory.price(page, sweep.slot[at], part.arcs.weight[sweep.arc[at]]);
  }

  private long[] with(long[] page, int at) {
    return memory.with(page, sweep.slot[at], sweep.crossed[at], part.arcs.weight[sweep.arc[at]]);
  }

  /** Returns a page on which the arc costs and changes nothing, which no choice can beat, or -1. */
  private int freePage(long[][] pages, int at) {
    for (int q = 0; q < pages.length; q++) {
      if (price(pages[q], at) == 0
          && memory.isUntouchedBy(pages[q], sweep.slot[at], sweep.crossed[at])) {
        return q;
      }
    }
    return -1;
  }

  private State moved(State state, int q, @Nullable Trail trail) {
    long[][] pages = state.pages.clone();
    long cost = state.cost + place(pages, q, step);
    Arrays.sort(pages, Arrays::compare);
    return new State(pages, cost, trail);
  }

  /** Changes the pages, and returns the cost. */
  private long place(long[][] pages, int q, int at) {
    long cost = q == DELETED ? part.arcs.weight[sweep.arc[at]] : price(pages[q], at);
    if (q != DELETED) {
      pages[q] = with(pages[q], at);
      for (long rest = sweep.crossed[at]; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        cost += memory.level(pages, slot) * sweep.waiting[due[slot]];
      }
    }
    for (int r = 0; r < pages.length && sweep.next[at] < 0; r++) {
      pages[r] = memory.without(pages[r], sweep.slot[at]);
    }
    return cost;
  }

  private void keep(State state, long limit, Map<State, State> next) {
    if (state.cost < limit) {
      State known = next.putIfAbsent(state, state);
      if (known == null) {
        bytes += 200 + state.pages.length * (24 + 8L * state.pages[0].length);
      } else if (state.cost < known.cost) {
        next.put(state, state);
      }
      cheapest = Math.min(cheapest, state.cost);
    }
  }

  /** After the last step, makes the moves of the best state again, with names for the pages. */
  int[] drawing() {
    Deque<Integer> moves = new ArrayDeque<>();
    for (Trail trail = states.values().iterator().next().trail;
        trail != null;
        trail = trail.before) {
      moves.push(trail.page);
    }
    long[][] pages = start.pages.clone();
    int[] page = new int[sweep.arc.length];
    for (int at = 0; at < page.length; at++) {
      wake(at);
      int[] name =
          IntStream.range(0, pages.length)
              .boxed()
              .sorted((q, r) -> Arrays.compare(pages[q], pages[r]))
              .mapToInt(q -> q)
              .toArray();
      int free = freePage(Arrays.stream(name).mapToObj(q -> pages[q]).toArray(long[][]::new), at);
      int move = free >= 0 ? free : moves.pop();
      page[sweep.arc[at]] = move == DELETED ? DELETED : name[move];
      place(pages, page[sweep.arc[at]], at);
    }
    return page;
  }

  /** The moves that were a matter of choice, the last one first. */
  private static final class Trail {
    final int page;
    final @Nullable Trail before;

    Trail(int page, @Nullable Trail before) {
      this.page = page;
      this.before = before;
    }
  }

  /** Equal to any other with the same pages. */
  private static final class State {
    final long[][] pages;
    final long cost;
    final @Nullable Trail trail;
    final int hash;

    State(long[][] pages, long cost, @Nullable Trail trail) {
      this.pages = pages;
      this.cost = cost;
      this.trail = trail;
      long mixed = 0;
      for (long[] page : pages) {
        for (long value : page) {
          mixed = (Long.rotateLeft(mixed, 29) + value + 1) * 0x9E3779B97F4A7C15L;
        }
      }
      hash = Long.hashCode(mixed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State && Arrays.deepEquals(pages, ((State) other).pages);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
