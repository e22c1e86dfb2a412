package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewer deletions by simulated annealing: an arc enters a page and evicts what is in its way.
 *
 * <p>Any p, d and weights; no guarantee. A table of each arc's load on each page dismisses most
 * moves in O(1); one that is made costs the crossings of the arcs it moves. Memory O(p m). Rounds
 * grow longer, and each starts from the best drawing or a hinted one, at a random heat. On a large
 * part most rounds melt only the region round one deleted arc, as a round over all regions seldom
 * gets each of them right.
 */
public final class DeletionAnnealing implements Engine {
  private static final int BATCH = 2000;
  private static final int GENTLE_ROUNDS = 4;

  /** The arcs of a region. A part must have room for two. */
  private static final int SMALLEST_REGION = 40;

  private static final int LARGEST_REGION = 300;
  private static final int ROUNDS_PER_WHOLE = 30;
  private static final long WORK_PER_REGION_ARC = 60_000;

  private final BookPart part;
  private final Arcs arcs;
  private final SplittableRandom random;
  private final DeletionHints hints;
  private final int[] page;
  private final long[][] load;
  private final int[] scratch;
  private final int[] crossed;
  private final int[] victims;
  private final double lightest;
  private int[] active = {};
  private int[] before = {};
  private long valueBefore = Long.MAX_VALUE;
  private long value;
  private long roundStart;
  private long roundLength;
  private double heat;
  private double cold;
  private int idleRounds;
  private long valueAtStart = Long.MAX_VALUE;

  /** Starts with every arc deleted. */
  public DeletionAnnealing(BookPart part, SplittableRandom random, DeletionHints hints) {
    this.hints = hints;
    this.part = part;
    this.random = random;
    arcs = part.arcs;
    page = Ints.filled(arcs.size, -1);
    load = new long[part.pages][arcs.size];
    scratch = new int[arcs.size];
    crossed = new int[arcs.size];
    victims = new int[arcs.size];
    lightest = part.allowed == 0 ? 1 : (double) Arrays.stream(arcs.weight).min().orElse(0);
    value = arcs.totalWeight();
  }

  /** Returns whether the table fits and can be filled in a fair part of the time. */
  public static boolean fits(BookPart part, Run run) {
    double kept = 1 - (double) part.arcs.deletedWeight(part.best()) / (part.arcs.totalWeight() + 1);
    return 8.0 * part.pages * part.arcs.size * run.threads() <= part.memory / 4.0
        && kept * part.pairs() * 20 <= run.work();
  }

  @Override
  public boolean step(Meter meter) {
    if (meter.used() >= roundStart + roundLength) {
      startRound(meter);
    }
    double fraction = (double) (meter.used() - roundStart) / roundLength;
    double temperature = Heat.between(heat, cold, fraction);
    meter.charge(12L * BATCH);
    for (int i = 0; i < BATCH; i++) {
      long bits = random.nextLong();
      int e = active[(int) (((bits >>> 32) * active.length) >>> 32)];
      int q = (int) ((((bits >>> 14) & 0x3ffff) * load.length) >>> 18);
      double slack = (page[e] < 0 ? arcs.weight[e] : 0) + temperature * Heat.allowance(bits);
      if (page[e] != q
          && (load[q][e] - part.allowed) * lightest <= slack
          && part.pins.allows(e, q)) {
        tryMove(e, q, slack, meter);
      }
    }
    return true;
  }

  private void startRound(Meter meter) {
    boolean regional =
        arcs.size > 2 * LARGEST_REGION && idleRounds > 0 && random.nextInt(ROUNDS_PER_WHOLE) > 0;
    // A drawing that is as good as the best is kept, so that the regions drift.
    int[] best =
        !regional && hints.drawing.length > 0 && random.nextInt(3) == 0
            ? hints.drawing
            : value <= part.value() ? page : valueBefore <= part.value() ? before : part.best();
    for (int e = 0; e < arcs.size; e++) {
      put(e, best[e], meter);
    }
    meter.charge(5L * arcs.size);
    before = page.clone();
    valueBefore = value;
    active = regional ? region(meter) : Ints.range(arcs.size);
    roundStart = meter.used();
    roundLength =
        regional
            ? WORK_PER_REGION_ARC * active.length
            : Math.max(20_000L * arcs.size, roundStart / 10);
    double typical = (double) Math.max(1, arcs.weight[active[random.nextInt(active.length)]]);
    // Where crossings are allowed, good drawings differ too much for a gentle heat to get across.
    idleRounds = part.value() < valueAtStart ? 0 : idleRounds + 1;
    valueAtStart = part.value();
    boolean melts = part.allowed > 0 && idleRounds > GENTLE_ROUNDS && random.nextInt(3) > 0;
    heat =
        typical
            * (melts
                ? Heat.between(1.4, 0.55, random.nextDouble())
                : Heat.between(0.34, 0.12, random.nextDouble()));
    cold = heat / (melts ? 5.5 : 1.8);
  }

  /** Returns a deleted arc with those that are nearest to it by crossings. */
  private int[] region(Meter meter) {
    int[] deleted = Ints.where(arcs.size, e -> page[e] < 0);
    int[] region =
        new int[(int) Heat.between(SMALLEST_REGION, LARGEST_REGION, random.nextDouble())];
    region[0] = deleted.length == 0 ? 0 : deleted[random.nextInt(deleted.length)];
    BitSet inside = new BitSet();
    inside.set(region[0]);
    int size = 1;
    for (int i = 0; i < size && size < region.length; i++) {
      for (int f : part.crossing(region[i], scratch, meter)) {
        if (size < region.length && !inside.get(f)) {
          inside.set(f);
          region[size++] = f;
        }
      }
    }
    return Arrays.copyOf(region, size);
  }

  private void tryMove(int e, int q, double slack, Meter meter) {
    int count = 0;
    if (load[q][e] > 0) {
      for (int f : part.crossing(e, scratch, meter)) {
        crossed[count] = f;
        count += page[f] == q ? 1 : 0;
      }
    }
    int evicted = 0;
    int kept = 0;
    long cost = 0;
    for (int i = 0, first = count > 1 ? random.nextInt(count) : 0;
        i < count && cost <= slack;
        i++) {
      int f = crossed[(first + i) % count];
      int victim = kept >= part.allowed ? f : roomFor(e, f, evicted, meter);
      kept += victim == f ? 0 : 1;
      if (victim >= 0) {
        victims[evicted++] = victim;
        cost += arcs.weight[victim];
      }
    }
    if (cost <= slack) {
      for (int i = 0; i < evicted; i++) {
        put(victims[i], -1, meter);
      }
      put(e, q, meter);
      if (value < part.value()) {
        part.offer(page, value, "annealing");
      }
    }
  }

  /** Returns an arc to evict so that f can take a crossing with e: f, another, or -1 for none. */
  private int roomFor(int e, int f, int evicted, Meter meter) {
    long crossings = load[page[f]][f];
    for (int i = 0; i < evicted; i++) {
      crossings -= arcs.cross(f, victims[i]) ? 1 : 0;
    }
    if (crossings < part.allowed) {
      return -1;
    }
    int victim = f;
    if (random.nextBoolean()) {
      int seen = 0;
      for (int g : part.crossing(f, scratch, meter)) {
        if (page[g] == page[f]
            && g != e
            && !arcs.cross(e, g)
            && !isVictim(g, evicted)
            && random.nextInt(++seen) == 0) {
          victim = g;
        }
      }
    }
    return victim;
  }

  private boolean isVictim(int e, int evicted) {
    for (int i = 0; i < evicted; i++) {
      if (victims[i] == e) {
        return true;
      }
    }
    return false;
  }

  private void put(int e, int q, Meter meter) {
    if (page[e] == q) {
      return;
    }
    int[] others = part.crossing(e, scratch, meter);
    long amount = part.allowed == 0 ? Math.max(1, arcs.weight[e]) : 1;
    if (page[e] >= 0) {
      addLoad(load[page[e]], others, -amount);
      value += arcs.weight[e];
    }
    if (q >= 0) {
      addLoad(load[q], others, amount);
      value -= arcs.weight[e];
    }
    page[e] = q;
  }

  private static void addLoad(long[] row, int[] others, long amount) {
    for (int f : others) {
      row[f] += amount;
    }
  }
}
