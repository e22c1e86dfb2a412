package org.bookembed.solver.internal.engine.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/** Finds {@link Cut}s that a table of products breaks. */
final class Separation {
  private static final double LEAST_BREACH = 0.01;

  private final double[] products;
  private final int size;
  private final int groups;
  private final Meter meter;
  private final List<Cut> found = new ArrayList<>();

  Separation(double[] products, int size, int groups, Meter meter) {
    this.products = products;
    this.size = size;
    this.groups = groups;
    this.meter = meter;
  }

  /** Returns up to so many of the worst, and forgets all. */
  List<Cut> worst(int most) {
    meter.charge(100L * found.size());
    int[] order = Ints.order(found.size(), i -> (long) (1000 * found.get(i).slack(products)));
    List<Cut> worst =
        Arrays.stream(order).limit(most).mapToObj(found::get).collect(Collectors.toList());
    found.clear();
    return worst;
  }

  /** With more than two groups, no product is under that of two different groups. */
  Separation pairs() {
    for (int i = 0; i < size && groups > 2; i++) {
      for (int j = 0; j < i; j++) {
        if (products[i * size + j] < Cut.least(groups, 2) - LEAST_BREACH) {
          found.add(new Cut(size, groups, i, j));
        }
      }
    }
    return this;
  }

  /** Takes the worst third item for each pair, or for a sample of them. */
  Separation triangles(int mostPairs, SplittableRandom random) {
    double share = 2.0 * mostPairs / size / size;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (share >= 1 || random.nextDouble() < share) {
          triangle(i, j, 1);
          if (groups == 2) {
            triangle(i, j, -1);
          }
        }
      }
    }
    return this;
  }

  private void triangle(int i, int j, int sign) {
    meter.charge(30 + size);
    double most = sign * products[i * size + j] + 1 + LEAST_BREACH;
    double sum = 0;
    int third = -1;
    for (int k = 0; k < size; k++) {
      double both = products[i * size + k] + sign * products[j * size + k];
      if ((groups == 2 ? Math.abs(both) : both) > most && k != i && k != j) {
        most = Math.abs(both);
        sum = both;
        third = k;
      }
    }
    if (third >= 0) {
      found.add(new Cut(size, groups, i, sign > 0 ? j : ~j, sum > 0 ? ~third : third));
    }
  }

  /** Looks for sets of this many members by exchanging one at a time; it is odd for two groups. */
  Separation cliques(int members, int tries, SplittableRandom random) {
    for (int attempt = 0; attempt < tries && members <= size; attempt++) {
      int[] set = new int[members];
      double[] pull = new double[size];
      for (int i = 0, item = random.nextInt(size); i < members; i++) {
        set[i] = item % size;
        add(pull, set[i], 1);
        item += 1 + random.nextInt(size / members);
      }
      for (int turn = 0, idle = 0; idle < members && turn < 6 * members; turn++) {
        meter.charge(4L * size);
        int old = set[turn % members];
        add(pull, old, -1);
        set[turn % members] = bestMember(pull, set, turn % members);
        add(pull, set[turn % members], 1);
        idle = set[turn % members] == old ? idle + 1 : 0;
      }
      Cut cut = new Cut(size, groups, set);
      if (cut.slack(products) < -LEAST_BREACH) {
        found.add(cut);
      }
    }
    return this;
  }

  private int bestMember(double[] pull, int[] set, int open) {
    int best = set[open];
    double least = (best < 0 ? -pull[~best] : pull[best]) - 1e-9;
    for (int k = 0; k < size; k++) {
      double value = groups == 2 ? -Math.abs(pull[k]) : pull[k];
      if (value < least && !isTaken(set, open, k)) {
        least = value;
        best = groups == 2 && pull[k] > 0 ? ~k : k;
      }
    }
    return best;
  }

  private static boolean isTaken(int[] set, int open, int item) {
    boolean taken = false;
    for (int i = 0; i < set.length; i++) {
      taken |= i != open && Cut.item(set[i]) == item;
    }
    return taken;
  }

  private void add(double[] pull, int member, int factor) {
    int row = Cut.item(member) * size;
    double sign = member < 0 ? -factor : factor;
    for (int k = 0; k < size; k++) {
      pull[k] += sign * products[row + k];
    }
  }
}
