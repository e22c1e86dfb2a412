package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Fewest deletions for one page with at most d crossings per arc, exactly.
 *
 * <p>Precondition: no weights. For a budget k, the arcs shrink to their {@link DegreeKernel}.
 * There, an arc with at least d + √k crossings is deleted (the light branch) or keeps d of them
 * (the heavy branches). What is left has small separators and goes to {@link DegreeDp}. Budgets
 * rise from a bound, a packing of stars, which also prunes, and components are solved apart. 2^O(d
 * √k log(d + k)) branches. Source: the paper's subexponential theorem with its branching and
 * separator lemmas.
 */
public final class BranchSeparator {
  /** Deeper than this, the call stack is at risk and the search would never end anyway. */
  private static final int MAX_DEPTH = 400;

  private final BookPart part;
  private final Meter meter;
  private final int allowed;
  private boolean tooDeep;

  /** Returns whether no polynomial DP takes the problem, and deletions are few enough for a try. */
  public static boolean isInReach(BookPart part, Run run) {
    return part.pages == 1 && part.allowed > 1 && part.hasFewDeletions();
  }

  /** Does no work yet. */
  public BranchSeparator(BookPart part, Meter meter) {
    this.part = part;
    this.meter = meter;
    allowed = part.allowed;
  }

  /** Closes the part. Each budget that fails is a bound on the way. */
  public void solve() {
    String name = Algorithm.BRANCH_SEPARATOR.id();
    part.raise(stars(part.arcs), name);
    for (int budget = (int) part.bound(); !part.isClosed(); budget++) {
      BitSet deleted = leastOfKernel(budget);
      if (tooDeep) {
        return;
      }
      if (deleted != null) {
        part.close(Ints.of(part.arcs.size, e -> deleted.get(e) ? -1 : 0), name);
        return;
      }
      part.raise(budget + 1L, name);
    }
  }

  private @Nullable BitSet leastOfKernel(int budget) {
    DegreeKernel kernel = new DegreeKernel(part.arcs, allowed, budget, meter);
    if (kernel.exceedsBudget()) {
      return null;
    }
    Arcs left = part.arcs.subset(kernel.left());
    BitSet found = without(left, new BitSet(), budget - kernel.forced.cardinality(), 0);
    if (found == null) {
      return null;
    }
    found.stream().forEach(e -> kernel.forced.set(left.origin[e]));
    return kernel.forced;
  }

  /** Returns a smallest deletion for connected arcs, or null if it exceeds the budget. */
  private @Nullable BitSet least(Arcs arcs, int budget, int depth) {
    tooDeep |= depth > MAX_DEPTH;
    int[] degree = Crossings.degrees(arcs);
    int e = Ints.order(arcs.size, f -> -degree[f])[0];
    if (degree[e] <= allowed) {
      return new BitSet();
    }
    if (budget <= 0 || tooDeep) {
      return null;
    }
    if (degree[e] < allowed + Math.ceil(Math.sqrt(budget))) {
      DegreeDp dp = new DegreeDp(arcs, allowed, budget, meter);
      if (dp.run()) {
        return dp.deleted();
      }
    }
    BitSet light = new BitSet();
    light.set(e);
    BitSet best = without(arcs, light, budget, depth);
    int[] crossing = Ints.where(arcs.size, f -> arcs.cross(e, f));
    int[] spared = Ints.range(allowed);
    do {
      int limit = best == null ? budget : best.cardinality() - 1;
      if (degree[e] - allowed > limit || tooDeep) {
        break;
      }
      BitSet heavy = new BitSet();
      Arrays.stream(crossing).forEach(heavy::set);
      Arrays.stream(spared).forEach(i -> heavy.clear(crossing[i]));
      BitSet found = without(arcs, heavy, limit, depth);
      best = found == null ? best : found;
    } while (nextSubset(spared, crossing.length));
    return best;
  }

  /** Returns a smallest deletion that contains the given arcs, or null if it exceeds the budget. */
  private @Nullable BitSet without(Arcs arcs, BitSet removed, int budget, int depth) {
    meter.charge(500 + 600L * arcs.size);
    Arcs rest = arcs.subset(Ints.where(arcs.size, e -> !removed.get(e)));
    List<Arcs> components =
        new ConflictComponents(rest)
            .components().stream()
                .filter(c -> c.length > allowed + 1)
                .sorted(Comparator.comparingInt(c -> c.length))
                .map(rest::subset)
                .collect(Collectors.toList());
    int[] needed = components.stream().mapToInt(this::stars).toArray();
    int spare = budget - removed.cardinality() - Arrays.stream(needed).sum();
    BitSet deleted = (BitSet) removed.clone();
    for (int i = 0; i < needed.length && spare >= 0; i++) {
      Arcs component = components.get(i);
      BitSet found = least(component, needed[i] + spare, depth + 1);
      if (found == null) {
        return null;
      }
      spare -= found.cardinality() - needed[i];
      found.stream().forEach(e -> deleted.set(rest.origin[component.origin[e]]));
    }
    return spare >= 0 ? deleted : null;
  }

  /** Counts disjoint sets of an arc and d + 1 that cross it; each needs a deletion. */
  private int stars(Arcs arcs) {
    int[] degree = Crossings.degrees(arcs);
    CrossingIndex index = CrossingIndex.ofAll(arcs);
    boolean[] used = new boolean[arcs.size];
    int[] found = new int[arcs.size];
    int stars = 0;
    for (int e : Ints.order(arcs.size, f -> degree[f])) {
      if (degree[e] > allowed && !used[e]) {
        meter.charge(200 + 30L * degree[e]);
        int[] free = Ints.filter(Arrays.copyOf(found, index.crossing(e, found)), f -> !used[f]);
        if (free.length > allowed) {
          Arrays.stream(Ints.sorted(free, f -> degree[f]), 0, allowed + 1)
              .forEach(f -> used[f] = true);
          used[e] = true;
          stars++;
        }
      }
    }
    return stars;
  }

  private static boolean nextSubset(int[] chosen, int size) {
    for (int i = chosen.length - 1; i >= 0; i--) {
      if (chosen[i] < size - chosen.length + i) {
        chosen[i]++;
        for (int j = i + 1; j < chosen.length; j++) {
          chosen[j] = chosen[j - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }
}
