package org.bookembed.solver.internal.engine.order;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;

/**
 * The moves of the order search. One takes a node out and puts it into any allowed gap, each of its
 * edges choosing its own page; as they never cross each other, the price of a gap is exact. The
 * other does the same with a run of nodes that few edges leave, and may turn it over. There the
 * price only proposes a gap, and an exact count decides.
 */
final class Mover {
  private static final int RUNS_PER_THOUSAND = 150;

  /** Up to this many nodes every gap is tried; beyond, those among and near the neighbours. */
  private static final int ALL_GAPS = 120;

  private static final int MARGIN = 8;

  private static final int MOST_LEAVING = 40;
  private static final int MOST_LEAVING_GROUPS = 3000;

  /**
   * A node with many more edges than this is moved less often, as its move costs that much more.
   */
  private static final int USUAL_DEGREE = 24;

  private final Sketch sketch;
  private final Net net;
  private final Orders rules;
  private final SplittableRandom random;
  private final GapPrices prices;
  private final boolean grouped;
  private final int[] zoneStart;
  private final long[] load;
  private final double[] chance;
  private final RunPlacement runs;
  private final Hotspots focus;
  private final Optional<PinKeeper> keeper;
  private int low;
  private int high;
  private boolean bordersOnly;

  Mover(Sketch sketch, SplittableRandom random) {
    this.sketch = sketch;
    this.random = random;
    net = sketch.net;
    rules = sketch.rules;
    prices = new GapPrices(sketch);
    runs = new RunPlacement(sketch, prices, random);
    grouped = rules.hasGroups();
    focus = new Hotspots(sketch, random);
    keeper =
        rules.placed.length > 0 || rules.hasSlots()
            ? Optional.of(new PinKeeper(sketch, random))
            : Optional.empty();
    zoneStart =
        Ints.where(
            net.nodes + 1,
            i ->
                i == 0
                    || i == net.nodes
                    || rules.zone[sketch.order[i]] != rules.zone[sketch.order[i - 1]]);
    load = new long[sketch.pages];
    chance = new double[net.nodes + 1];
  }

  /** Makes one random move. The sketch stays whole if the meter stops it. */
  void move(double temperature, Meter meter) {
    if (keeper.isPresent()) {
      keeper.get().around(() -> moveFreely(temperature, meter), temperature, meter);
    } else {
      moveFreely(temperature, meter);
    }
  }

  private void moveFreely(double temperature, Meter meter) {
    meter.charge(30);
    int at = focus.next(meter);
    int kind = random.nextInt(1000);
    if (kind < RUNS_PER_THOUSAND) {
      moveRun(at, temperature, meter);
    } else if (kind < RUNS_PER_THOUSAND + 5 && rules.isOpen && at > 0 && !grouped) {
      meter.charge(2L * net.nodes);
      sketch.move(0, at - 1, net.nodes - at, false);
    } else if (net.degree(sketch.order[at]) * random.nextDouble()
        < USUAL_DEGREE + 4.0 * net.size / net.nodes) {
      moveNode(at, temperature, meter);
    }
  }

  private void moveNode(int at, double temperature, Meter meter) {
    prices.takeOut(at, at);
    offerGaps(at, at, meter);
    boolean otherTrack =
        rules.isFree(sketch.order[at])
            && sketch.pages > 1
            && prices.count > 0
            && sketch.pins.page(prices.edge[0]) < 0
            && random.nextBoolean();
    int track = otherTrack ? random.nextInt(sketch.pages) : -1;
    IntUnaryOperator forced =
        e -> otherTrack ? track : rules.hasTracks() ? sketch.page[e] : sketch.pins.page(e);
    price(at, forced, meter);
    int gap = pickGap(at, 1, temperature);
    if (sketch.pages == 1 && sketch.toll == 0) {
      sketch.cost += prices.price[gap] - prices.price[at];
      sketch.move(at, at, gap, false);
      return;
    }
    long change = 0;
    int[] chosen = new int[prices.count];
    for (int j = 0; j < chosen.length; j++) {
      int e = prices.edge[j];
      prices.loads(j, at, load, meter);
      change -= runs.cost(e, sketch.page[e], load);
      if (gap != at) {
        prices.loads(j, gap, load, meter);
      }
      chosen[j] = rules.hasTracks() ? forced.applyAsInt(e) : runs.choosePage(e, load, temperature);
      change += runs.cost(e, chosen[j], load);
    }
    if (!otherTrack || change <= temperature * Heat.allowance(random.nextInt())) {
      for (int j = 0; j < chosen.length; j++) {
        sketch.page[prices.edge[j]] = chosen[j];
      }
      sketch.cost += change;
      sketch.move(at, at, gap, false);
    }
  }

  private void moveRun(int at, double temperature, Meter meter) {
    boolean wholeGroups = grouped && random.nextInt(8) == 0;
    int first = at;
    while (wholeGroups && !sketch.isBorder(first)) {
      first--;
    }
    int last = endOfRun(first, wholeGroups, meter);
    if (last <= first || last - first + 1 >= net.nodes) {
      return;
    }
    prices.takeOut(first, last);
    if (prices.count * random.nextDouble() > MOST_LEAVING
        || prices.count > (wholeGroups ? MOST_LEAVING_GROUPS : MOST_LEAVING)) {
      return;
    }
    offerGaps(first, last, meter);
    price(first, e -> rules.hasTracks() ? sketch.page[e] : sketch.pins.page(e), meter);
    runs.tryAt(first, last, pickGap(first, last - first + 1, temperature), temperature, meter);
  }

  /** Where edges are long and many, most moves look at a few gaps, within a random reach. */
  private void price(int first, IntUnaryOperator forced, Meter meter) {
    if (high - low > ALL_GAPS && !bordersOnly && prices.prefersSamples()) {
      int reach = (int) Heat.between(GapSamples.EACH_SIDE, high - low, random.nextDouble());
      low = Math.max(low, first - reach);
      high = Math.min(high, first + reach);
      prices.sample(low, high, forced, random, meter);
    } else {
      prices.price(low, high, forced, meter);
    }
  }

  /** Extends a run by a random length, and cuts it where few edges leave for its size. */
  private int endOfRun(int first, boolean wholeGroups, Meter meter) {
    int zoneEnd = zoneStart[rules.zone[sketch.order[first]] + 1];
    int longest =
        (int) Heat.between(2, Math.max(3, 0.6 * net.nodes), Math.pow(random.nextDouble(), 1.3));
    int best = first;
    double least = Double.MAX_VALUE;
    int leaving = 0;
    for (int i = first;
        i < zoneEnd && (i <= first + longest || (wholeGroups && best == first));
        i++) {
      int v = sketch.order[i];
      if (grouped && !wholeGroups && i > first && sketch.isBorder(i)) {
        break;
      }
      for (int k = net.start[v]; k < net.start[v + 1]; k++) {
        int other = sketch.position[net.neighbour[k]];
        leaving += other >= first && other < i ? -1 : 1;
      }
      meter.charge(8L + 2L * net.degree(v));
      double score =
          leaving + (i - first < longest / 3 ? MOST_LEAVING : 0) + 2 * random.nextDouble();
      if (i > first && score < least && (!wholeGroups || sketch.isBorder(i + 1))) {
        least = score;
        best = i;
      }
    }
    return best;
  }

  /** A part of a group stays in it. Whole groups go between others, anywhere in their zone. */
  private void offerGaps(int first, int last, Meter meter) {
    int length = last - first + 1;
    int zone = rules.zone[sketch.order[first]];
    low = zoneStart[zone];
    high = zoneStart[zone + 1] - length;
    bordersOnly = grouped && sketch.isBorder(first) && sketch.isBorder(last + 1);
    if (grouped && !bordersOnly) {
      for (low = first; !sketch.isBorder(low); ) {
        low--;
      }
      for (high = first; !sketch.isBorder(high + length); ) {
        high++;
      }
      meter.charge(high - low);
    }
    keepRules(first, last, meter);
    if (high - low > ALL_GAPS && !bordersOnly && !rules.hasTracks()) {
      int from = first;
      int to = first;
      for (int j = 0; j < prices.count; j++) {
        from = Math.min(from, prices.outer[j]);
        to = Math.max(to, prices.outer[j] + 1);
      }
      int margin = MARGIN + (to - from) / 16;
      low = Math.max(low, from - margin);
      high = Math.min(high, to + margin);
    }
  }

  /** No arrow may turn round. Passing a pinned node seldom pays, so most moves stop before one. */
  private void keepRules(int first, int last, Meter meter) {
    int length = last - first + 1;
    for (int i = first; i <= last && !rules.arrows.isEmpty(); i++) {
      int v = sketch.order[i];
      meter.charge(5L + rules.arrows.before[v].length + rules.arrows.after[v].length);
      for (int u : rules.arrows.before[v]) {
        low = sketch.position[u] < first ? Math.max(low, sketch.position[u] + 1) : low;
      }
      for (int u : rules.arrows.after[v]) {
        high = sketch.position[u] > last ? Math.min(high, sketch.position[u] - length) : high;
      }
    }
    if (length == 1 && rules.place[sketch.order[first]] >= 0) {
      low = first;
      high = first;
    } else if (rules.placed.length > 0 && random.nextInt(3) > 0) {
      for (int v : rules.placed) {
        int at = rules.place[v];
        low = at < first ? Math.max(low, at + 1) : low;
        high = at > last ? Math.min(high, at - length) : high;
      }
    }
  }

  /** Draws a gap with a chance that falls exponentially with its price. */
  private int pickGap(int first, int length, double temperature) {
    long[] price = prices.price;
    long least = Long.MAX_VALUE;
    for (int gap = low; gap <= high; gap++) {
      if (bordersOnly && !sketch.isBorder(gap <= first ? gap : gap + length)) {
        price[gap] = Long.MAX_VALUE;
      }
      least = Math.min(least, price[gap]);
    }
    double total = 0;
    long limit = least + (long) (Heat.COLDEST_CHANCE * temperature);
    for (int gap = low; gap <= high; gap++) {
      total += price[gap] <= limit ? Heat.chance((price[gap] - least) / temperature) : 0;
      chance[gap] = total;
    }
    double drawn = total * random.nextDouble();
    int gap = low;
    while (gap < high && chance[gap] <= drawn) {
      gap++;
    }
    return gap;
  }
}
