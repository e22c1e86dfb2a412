package org.bookembed.solver.internal.paper;

import java.util.Arrays;

/** What a page remembers during a {@link Sweep}. A memory is an array that is never changed. */
interface PageMemory {
  long[] empty();

  /** Returns the cost of an arc of this slot and weight on the page, or -1 if it does not fit. */
  long price(long[] page, int slot, long weight);

  /** Returns whether later arcs could not tell if this arc, which fits, is on the page. */
  boolean isUntouchedBy(long[] page, int slot, long crossed);

  /** Returns the page with the arc. */
  long[] with(long[] page, int slot, long crossed, long weight);

  /** Returns the page once the slot is free again. */
  long[] without(long[] page, int slot);

  /** Takes from all pages what an arc of the slot would pay on any of them, and returns that. */
  default long level(long[][] pages, int slot) {
    return 0;
  }

  /** For crossings: the weight that an arc of each slot would cross. */
  final class Loads implements PageMemory {
    private final int width;

    Loads(int width) {
      this.width = width;
    }

    @Override
    public long[] empty() {
      return new long[width];
    }

    @Override
    public long price(long[] page, int slot, long weight) {
      return page[slot] * weight;
    }

    @Override
    public boolean isUntouchedBy(long[] page, int slot, long crossed) {
      return crossed == 0;
    }

    @Override
    public long[] with(long[] page, int slot, long crossed, long weight) {
      long[] next = crossed == 0 ? page : page.clone();
      for (long rest = crossed; rest != 0; rest &= rest - 1) {
        next[Long.numberOfTrailingZeros(rest)] += weight;
      }
      return next;
    }

    @Override
    public long[] without(long[] page, int slot) {
      return less(page, slot, page[slot]);
    }

    @Override
    public long level(long[][] pages, int slot) {
      long least = Long.MAX_VALUE;
      for (long[] page : pages) {
        least = Math.min(least, page[slot]);
      }
      for (int q = 0; q < pages.length; q++) {
        pages[q] = less(pages[q], slot, least);
      }
      return least;
    }

    private static long[] less(long[] page, int slot, long amount) {
      if (amount == 0) {
        return page;
      }
      long[] next = page.clone();
      next[slot] -= amount;
      return next;
    }
  }

  /**
   * For at most d crossings per arc: the slots that are shut out, and then triples of a set of
   * slots, the number of arcs that cross just these, and the least room that one of those has left.
   */
  final class Walls implements PageMemory {
    private final int allowed;

    Walls(int allowed) {
      this.allowed = allowed;
    }

    @Override
    public long[] empty() {
      return new long[1];
    }

    @Override
    public long price(long[] page, int slot, long weight) {
      return -(page[0] >>> slot & 1);
    }

    @Override
    public boolean isUntouchedBy(long[] page, int slot, long crossed) {
      return (crossed & ~page[0]) == 0 && count(page, 1L << slot) == 0;
    }

    @Override
    public long[] with(long[] page, int slot, long crossed, long weight) {

      if (allowed == 0) {
        return new long[] {page[0] | crossed};
      }
      long[] next = Arrays.copyOf(page, page.length + 3);
      for (int i = 1; i < page.length; i += 3) {
        next[i + 2] -= next[i] >>> slot & 1;
      }
      next[page.length] = crossed;
      next[page.length + 1] = 1;
      next[page.length + 2] = allowed - count(page, 1L << slot);
      for (int i = 1; i < next.length; i += 3) {
        next[0] |= next[i + 2] == 0 ? next[i] : 0;
      }
      for (long rest = crossed & ~next[0]; rest != 0; rest &= rest - 1) {
        next[0] |= count(next, Long.lowestOneBit(rest)) > allowed ? Long.lowestOneBit(rest) : 0;
      }
      return tidied(next, next[0]);
    }

    @Override
    public long[] without(long[] page, int slot) {
      long bit = 1L << slot;
      if ((page[0] & bit) == 0 && count(page, bit) == 0) {
        return page;
      }
      long[] next = page.clone();
      next[0] &= ~bit;
      return tidied(next, bit);
    }

    private static long count(long[] page, long bit) {
      long count = 0;
      for (int i = 1; i < page.length; i += 3) {
        count += (page[i] & bit) == 0 ? 0 : page[i + 1];
      }
      return count;
    }

    /** Drops slots from the triples, and sorts and merges them in place. */
    private static long[] tidied(long[] page, long dropped) {
      int length = 1;
      for (int i = 1; i < page.length; i += 3) {
        long slots = page[i] & ~dropped;
        long arcs = page[i + 1];
        long room = page[i + 2];
        int at = 1;
        while (at < length && page[at] < slots) {
          at += 3;
        }
        if (at < length && page[at] == slots) {
          page[at + 1] += arcs;
          page[at + 2] = Math.min(page[at + 2], room);
        } else if (slots != 0) {
          System.arraycopy(page, at, page, at + 3, length - at);
          page[at] = slots;
          page[at + 1] = arcs;
          page[at + 2] = room;
          length += 3;
        }
      }
      return length == page.length ? page : Arrays.copyOf(page, length);
    }
  }
}
