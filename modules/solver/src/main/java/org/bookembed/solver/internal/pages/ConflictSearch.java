package org.bookembed.solver.internal.pages;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.arcs.Crossings;
import org.bookembed.solver.internal.arcs.FirstFit;
import org.bookembed.solver.internal.book.Piece;
import org.bookembed.solver.internal.core.Engine;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;

/**
 * Tries to fit all arcs on a given number of pages: one fewer than the best, or the pages given.
 *
 * <p>Any arcs and any d; no guarantee. A homeless arc takes the page where it evicts least, and
 * arcs grow dearer to evict each time. A move costs the arc's crossings plus the pages. Source: the
 * conflict optimiser of Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo (CG:SHOP 2022).
 */
public final class ConflictSearch implements Engine {
  private static final String NAME = "conflict-search";

  private final Piece piece;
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

  /** Starts from the piece's best drawing. */
  public ConflictSearch(Piece piece, SplittableRandom random) {
    this.piece = piece;
    this.random = random;
    int m = piece.arcs.size;
    page = new int[m];
    crossings = new int[m];
    evictions = new int[m];
    dearness = new float[m];
    scratch = new int[m];
  }

  @Override
  public boolean step(Meter meter) {
    if (piece.goal != Goal.PAGES && piece.part.bound() > 0) {
      return false;
    }
    if (pages == 0 || (piece.goal == Goal.PAGES && pages >= piece.part.value())) {
      restart(meter);
    }
    if (pages == 0) {
      return false;
    }
    for (int moves = 0; moves < 100 && !homeless.isEmpty(); moves++) {
      place(homeless.remove(), meter);
    }
    if (homeless.isEmpty()) {
      piece.offer(page, NAME);
    }
    return true;
  }

  private void restart(Meter meter) {
    meter.charge(300L * page.length);
    int[] best = piece.goal == Goal.CROSSINGS ? FirstFit.pages(piece.arcs, 0) : piece.part.best();
    int[][] members = Ints.groups(best, Ints.max(best) + 1);
    pages = piece.goal == Goal.PAGES ? members.length - 1 : piece.pages;
    int[] fullest = Ints.order(members.length, q -> -members[q].length);
    Arrays.fill(page, -1);
    for (int q = 0; q < Math.min(pages, members.length); q++) {
      int[] onPage = members[fullest[q]];
      int[] degree = Crossings.degrees(piece.arcs.subset(onPage));
      for (int i = 0; i < onPage.length; i++) {
        page[onPage[i]] = q;
        crossings[onPage[i]] = degree[i];
      }
    }
    homeless.clear();
    for (int e : Ints.shuffle(Ints.where(page.length, f -> page[f] < 0), random)) {
      homeless.add(e);
    }
    Arrays.fill(evictions, 0);
    Arrays.fill(dearness, 1);
    cost = new float[pages + 1];
    spare = new float[pages + 1];
    spareCount = new int[pages + 1];
  }

  private void place(int e, Meter meter) {
    int[] others = piece.crossing(e, scratch, meter);
    meter.charge(60L + 12L * pages + 2L * others.length);
    int q = cheapestPage(others);
    int count = 0;
    for (int f : others) {
      if (page[f] == q) {
        scratch[count++] = f;
      }
    }
    int[] crossed = Arrays.copyOf(scratch, count);
    if (piece.allowed > 0) {
      crossed = Ints.sorted(crossed, f -> crossings[f] >= piece.allowed ? 0 : 1L + evictions[f]);
    }
    for (int f : crossed) {
      if (count > piece.allowed || crossings[f] >= piece.allowed) {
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
    int allowed = piece.allowed;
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
        float noisy = (cost[q + 1] + 0.001f) * (0.85f + 0.3f * (float) random.nextDouble());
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
      for (int g : piece.crossing(f, scratch, meter)) {
        crossings[g] -= page[g] == page[f] ? 1 : 0;
      }
    }
    page[f] = -1;
    dearness[f] = 1 + (float) Math.pow(++evictions[f], 1.2);
    homeless.add(f);
  }
}
