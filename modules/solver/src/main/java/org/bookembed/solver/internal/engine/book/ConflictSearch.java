package org.bookembed.solver.internal.engine.book;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Tries to fit all arcs on a given number of pages: one fewer than the best, or the pages given.
 *
 * <p>Any arcs and any d; no guarantee. A homeless arc takes the page where it evicts least, and
 * arcs grow dearer to evict each time, and stay so for the next page count. A move costs the arc's
 * crossings plus the pages. Source: the conflict optimiser of Crombez, da Fonseca, Gerard and
 * Gonzalez-Lorenzo (CG:SHOP 2022).
 */
public final class ConflictSearch implements Engine {
  private static final String NAME = "conflict-search";

  private final BookPart part;
  private final SplittableRandom random;
  private final int[] page;
  private final int[] crossings;
  private final int[] evictions;
  private final float[] dearness;
  private final int[] scratch;
  private final Deque<Integer> homeless = new ArrayDeque<>();
  private int pages;
  private float[] cost = {};
  private float[] spare = {};
  private int[] spareCount = {};

  /** Starts from the part's best drawing. */
  public ConflictSearch(BookPart part, SplittableRandom random) {
    this.part = part;
    this.random = random;
    int m = part.arcs.size;
    page = new int[m];
    crossings = new int[m];
    evictions = new int[m];
    dearness = new float[m];
    Arrays.fill(dearness, 1);
    scratch = new int[m];
  }

  /** Returns whether it can serve a goal with given pages; for two, a linear test has said no. */
  public static boolean mayReachZero(BookPart part, Run run) {
    return part.pages > 2 || (part.pages == 2 && !part.pins.isEmpty());
  }

  @Override
  public boolean step(Meter meter) {
    if (part.goal != Goal.PAGES && part.bound() > 0) {
      return false;
    }
    if (pages == 0 || (part.goal == Goal.PAGES && pages >= part.value())) {
      restart(meter);
    }
    if (pages == 0) {
      return false;
    }
    for (int moves = 0; moves < 100 && !homeless.isEmpty(); moves++) {
      place(homeless.remove(), meter);
    }
    if (homeless.isEmpty()) {
      part.offer(page, NAME);
    }
    return true;
  }

  private void restart(Meter meter) {
    meter.charge(300L * page.length);
    int[] best =
        part.goal == Goal.CROSSINGS ? part.pins.matched(FirstFit.pages(part.arcs, 0)) : part.best();
    int[][] members = Ints.groups(best, Ints.max(best) + 1);
    pages = part.goal == Goal.PAGES ? members.length - 1 : part.pages;
    int[] fullest =
        Ints.order(members.length, q -> q < part.pins.pages ? Long.MIN_VALUE : -members[q].length);
    Arrays.fill(page, -1);
    for (int q = 0; q < Math.min(pages, members.length); q++) {
      int own = q;
      int[] onPage = Ints.filter(members[fullest[q]], e -> part.pins.allows(e, own));
      int[] degree = Crossings.degrees(part.arcs.subset(onPage));
      for (int i = 0; i < onPage.length; i++) {
        page[onPage[i]] = q;
        crossings[onPage[i]] = degree[i];
      }
    }
    homeless.clear();
    for (int e : Ints.shuffle(Ints.where(page.length, f -> page[f] < 0), random)) {
      homeless.add(e);
    }

    cost = new float[pages + 1];
    spare = new float[pages + 1];
    spareCount = new int[pages + 1];
  }

  private void place(int e, Meter meter) {
    int[] others = part.crossing(e, scratch, meter);
    meter.charge(60L + 12L * pages + 2L * others.length);
    int q = part.pins.page(e) >= 0 ? part.pins.page(e) : cheapestPage(others);
    int count = 0;
    for (int f : others) {
      if (page[f] == q) {
        scratch[count++] = f;
      }
    }
    int[] crossed = Arrays.copyOf(scratch, count);
    if (part.allowed > 0) {
      crossed = Ints.sorted(crossed, f -> crossings[f] >= part.allowed ? 0 : 1L + evictions[f]);
    }
    for (int f : crossed) {
      if (count > part.allowed || crossings[f] >= part.allowed) {
        evict(f, meter);
        count--;
      }
    }
    for (int f : crossed) {
      crossings[f]++;
    }
    crossings[e] = count;
    page[e] = q;
  }

  private int cheapestPage(int[] others) {
    Arrays.fill(cost, 0);
    int allowed = part.allowed;
    if (allowed == 0) {
      for (int f : others) {
        cost[page[f] + 1] += dearness[f];
      }
    } else {
      Arrays.fill(spare, 0);
      Arrays.fill(spareCount, 0);
      for (int f : others) {
        int slot = page[f] + 1;
        if (crossings[f] >= allowed) {
          cost[slot] += dearness[f];
        } else {
          spare[slot] += dearness[f];
          spareCount[slot]++;
        }
      }
      for (int slot = 1; slot <= pages; slot++) {
        int count = spareCount[slot];
        cost[slot] +=
            (count > allowed ? spare[slot] * (count - allowed) / count : 0) + 0.01f * count;
      }
    }
    int best = 0;
    float least = Float.MAX_VALUE;
    for (int q = 0; q < pages; q++) {
      if (cost[q + 1] < least * 1.25f) {
        float noisy = (cost[q + 1] + 0.001f) * (0.93f + 0.14f * (float) random.nextDouble());
        if (noisy < least) {
          least = noisy;
          best = q;
        }
      }
    }
    return best;
  }

  private void evict(int f, Meter meter) {
    if (crossings[f] > 0) {
      for (int g : part.crossing(f, scratch, meter)) {
        crossings[g] -= page[g] == page[f] ? 1 : 0;
      }
    }
    page[f] = -1;
    dearness[f] = 1 + (float) Math.pow(++evictions[f], 1.2);
    homeless.add(f);
  }
}
