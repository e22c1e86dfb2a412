package org.bookembed.solver.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Run;

/**
 * Deletion to p crossing-free pages by a minimum-cost flow, exactly and with weights.
 *
 * <p>Precondition: all arcs span one gap, so a page is a chain of nested arcs. Each arc is a pair
 * of network nodes joined at minus its weight, and links lead from each arc to those around it. The
 * links are tested, not stored. Successive shortest paths take O(p m²) time and O(m) memory.
 * Source: the paper's theorem and lemma for a hitting set of size 1.
 */
public final class Flow {
  private static final int NONE = -2;
  private static final int TERMINAL = -1;
  private static final long FAR = Long.MAX_VALUE / 4;

  private final Arcs arcs;
  private final int[] members;
  private final IntPredicate mayStart;
  private final IntPredicate mayEnd;
  private final int size;
  private final int[] previous;
  private final int[] next;
  private final long[] potential;
  private final long[] distance;
  private final int[] via;
  private final boolean[] done;

  /** Builds the network of some arcs, in rising order, with limits on how chains start and end. */
  Flow(Arcs arcs, int[] members, IntPredicate mayStart, IntPredicate mayEnd) {
    this.arcs = arcs;
    this.members = members;
    this.mayStart = mayStart;
    this.mayEnd = mayEnd;
    size = members.length;
    previous = Ints.filled(size, NONE);
    next = Ints.filled(size, NONE);
    // Node 2i enters arc i, node 2i + 1 leaves it, and the last node is the sink.
    potential = new long[2 * size + 1];
    for (int i = 0; i < size; i++) {
      potential[2 * i + 1] = potential[2 * i] - arcs.weight[members[i]];
      potential[2 * i + 2] = potential[2 * i + 1];
    }
    distance = new long[potential.length];
    via = new int[potential.length];
    done = new boolean[potential.length];
  }

  /** Returns about the work needed. */
  public static double work(BookPart part) {
    return 8.0 * part.pages * part.arcs.size * part.arcs.size;
  }

  /** Closes the part. */
  public static void solve(BookPart part, Meter meter) {
    Flow flow = new Flow(part.arcs, Ints.range(part.arcs.size), e -> true, e -> true);
    flow.send(part.pages, meter);
    int[] page = Ints.filled(part.arcs.size, -1);
    List<int[]> chains = flow.chains();
    for (int q = 0; q < chains.size(); q++) {
      for (int e : chains.get(q)) {
        page[e] = q;
      }
    }
    part.close(page, Algorithm.FLOW.id());
  }

  /** Sends up to this many units, each as cheaply as possible, and returns how many got through. */
  int send(int units, Meter meter) {
    int sent = 0;
    while (sent < units && augment(meter)) {
      sent++;
    }
    return sent;
  }

  /** Returns the weight of the arcs that carry flow. */
  long keptWeight() {
    long total = 0;
    for (int i = 0; i < size; i++) {
      total += previous[i] == NONE ? 0 : arcs.weight[members[i]];
    }
    return total;
  }

  /** Returns the paths of the flow, each from its innermost arc outwards. */
  List<int[]> chains() {
    List<int[]> chains = new ArrayList<>();
    for (int first : Ints.where(size, i -> previous[i] == TERMINAL)) {
      chains.add(
          IntStream.iterate(first, i -> i != TERMINAL, i -> next[i])
              .map(i -> members[i])
              .toArray());
    }
    return chains;
  }

  private boolean augment(Meter meter) {
    int sink = 2 * size;
    Arrays.fill(distance, FAR);
    Arrays.fill(done, false);
    for (int i = 0; i < size; i++) {
      if (previous[i] != TERMINAL && mayStart.test(members[i])) {
        distance[2 * i] = -potential[2 * i];
        via[2 * i] = TERMINAL;
      }
    }
    for (int node = nearest(); node != sink; node = nearest()) {
      if (node < 0) {
        return false;
      }
      meter.charge(4L * size);
      done[node] = true;
      relaxFrom(node);
    }
    for (int node = 0; node <= sink; node++) {
      potential[node] += Math.min(distance[node], distance[sink]);
    }
    for (int node = sink; node != TERMINAL; node = via[node]) {
      int from = via[node];
      if (node == sink) {
        next[from / 2] = TERMINAL;
      } else if (from == TERMINAL) {
        previous[node / 2] = TERMINAL;
      } else if (from == node + 1 && node % 2 == 0) {
        previous[node / 2] = NONE;
        next[node / 2] = NONE;
      } else if (node % 2 == 0) {
        previous[node / 2] = from / 2;
        next[from / 2] = node / 2;
      }
    }
    return true;
  }

  private int nearest() {
    int best = -1;
    long least = FAR;
    for (int node = 0; node < distance.length; node++) {
      if (distance[node] < least && !done[node]) {
        least = distance[node];
        best = node;
      }
    }
    return best;
  }

  private void relaxFrom(int node) {
    int i = node / 2;
    long weight = arcs.weight[members[i]];
    if (node % 2 == 0) {
      if (previous[i] == NONE) {
        relax(node, node + 1, -weight);
      } else if (previous[i] != TERMINAL) {
        relax(node, 2 * previous[i] + 1, 0);
      }
      return;
    }
    if (previous[i] != NONE) {
      relax(node, node - 1, weight);
    }
    if (next[i] != TERMINAL && mayEnd.test(members[i])) {
      relax(node, 2 * size, 0);
    }
    for (int j = i + 1; j < size; j++) {
      if (j != next[i] && arcs.inside(members[i], members[j])) {
        relax(node, 2 * j, 0);
      }
    }
  }

  private void relax(int from, int to, long cost) {
    long length = distance[from] + cost + potential[from] - potential[to];
    if (length < distance[to]) {
      distance[to] = length;
      via[to] = from;
    }
  }

  /** Returns whether one gap lies under all arcs, and an eighth of the time is enough. */
  public static boolean isInReach(BookPart part, Run run) {
    return part.allowed == 0
        && work(part) <= run.work() / 8.0
        && HittingSet.of(part.arcs).length == 1;
  }
}
