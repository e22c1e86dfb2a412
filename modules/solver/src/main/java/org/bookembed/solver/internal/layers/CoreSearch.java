package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.SatMetering;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * Proves the fewest crossings between layers by core-guided MaxSAT on a {@link PairModel}, with
 * Sat4j.
 *
 * <p>Any rules. A core is a set of terms of which one must be paid for. Each raises the bound by
 * its least weight and is replaced by a counter of the terms paid beyond the first (OLL: Morgado,
 * Dodaro and Marques-Silva). Heavy terms come first, and one that costs more than the gap to the
 * best order is forbidden. O(w³) clauses for a layer of w vertices, and exponential time.
 */
final class CoreSearch implements Engine {
  private static final String NAME = "layer-maxsat";
  private static final int CONFLICTS_TO_SHRINK = 30;
  private final PairModel model;
  private final Part part;
  private final ISolver sat = SolverFactory.newDefault();

  /** What it costs if a literal holds. */
  private final Map<Integer, Long> prices = new LinkedHashMap<>();

  /** For an output of a counter, what adds the next output to the prices. */
  private final Map<Integer, Runnable> successors = new HashMap<>();

  /**
   * Cores are relaxed only when no further one is found, so that the formula stays easy for long.
   */
  private final List<Runnable> waiting = new ArrayList<>();

  private long bound;
  private long stratum = Long.MAX_VALUE;
  private int conflicts = 1000;
  private boolean refuted;
  private int clauses;

  CoreSearch(PairModel model, Part part) {
    this.model = model;
    this.part = part;
    bound = model.constant;
  }

  /** Returns the number of triples of vertices in a layer, each of which needs two clauses. */
  static double triples(ProperGraph graph) {
    return IntStream.range(0, graph.layers).mapToDouble(l -> Math.pow(graph.width(l), 3) / 6).sum();
  }

  private void encode(Meter meter) {
    sat.newVar(model.variables());
    add(PairModel.TRUE);
    ProperGraph graph = model.graph;
    for (int w = 0; w < graph.size; w++) {
      for (int v = graph.first[graph.layer[w]]; v < w; v++) {
        for (int u = graph.first[graph.layer[w]]; u < v; u++) {
          meter.charge(600);
          add(model.before(u, v), model.before(v, w), model.before(w, u));
          add(model.before(v, u), model.before(w, v), model.before(u, w));
        }
      }
      if (model.rules.pin[w] >= 0) {
        int pinned = w;
        int[] earlier =
            Arrays.stream(model.rules.nodes(graph.layer[w]))
                .filter(v -> v != pinned)
                .map(v -> model.before(v, pinned))
                .toArray();
        atMost(earlier, model.rules.pin[w]);
        atMost(Ints.map(earlier, literal -> -literal), earlier.length - model.rules.pin[w]);
      }
    }
    // Clusters that never meet in one layer, all three, must still have an order.
    for (int[] siblings : model.rules.clusters.children()) {
      for (int a : siblings) {
        for (int b : Ints.filter(siblings, other -> other > a)) {
          meter.charge(600L * siblings.length);
          for (int c : Ints.filter(siblings, other -> other > a && other != b)) {
            add(model.siblingBefore(a, b), model.siblingBefore(b, c), model.siblingBefore(c, a));
          }
        }
      }
    }
    int heaviest = 0;
    for (int t = 0; t < model.one.length; t++) {
      int paid = sat.nextFreeVarId(true);
      add(paid, model.one[t], -model.two[t]);
      add(paid, -model.one[t], model.two[t]);
      prices.put(paid, model.weight[t]);
      heaviest = model.weight[t] > model.weight[heaviest] ? t : heaviest;
    }
    if (model.rules.free && model.one.length > 0) {
      // The mirror image of an order is as good.
      add(model.one[heaviest]);
    }
    lowerStratum();
  }

  private void atMost(int[] literals, int most) {
    if (most < literals.length) {
      add(-new Counter(literals).atLeast(most + 1));
    }
  }

  private void add(int... literals) {
    try {
      clauses++;
      sat.addClause(new VecInt(literals));
    } catch (ContradictionException none) {
      refuted = true;
    }
  }

  @Override
  public boolean step(Meter meter) {
    if (clauses == 0) {
      encode(meter);
    }
    part.raise(Math.min(bound, part.value()), NAME);
    long gap = part.value() - bound;
    prices.entrySet().stream()
        .filter(price -> price.getValue() >= gap)
        .forEach(price -> add(-price.getKey()));
    prices.values().removeIf(price -> price >= gap);
    sat.setSearchListener(new SatMetering(meter, 15_000 + clauses / 2));
    int[] assumed =
        prices.entrySet().stream()
            .filter(price -> price.getValue() >= stratum)
            .mapToInt(price -> -price.getKey())
            .toArray();
    Optional<int[]> core;
    try {
      core = refuted ? Optional.of(new int[0]) : core(assumed, conflicts, meter);
    } catch (TimeoutException undecided) {
      conflicts += Math.min(conflicts / 2, 1 << 20);
      return true;
    }
    if (core.isEmpty()) {
      return satisfied(assumed.length == prices.size());
    }
    int[] small = shrink(core.get(), meter);
    if (small.length == 0) {
      part.raise(part.value(), NAME);
      return false;
    }
    pay(Ints.map(small, literal -> -literal));
    return true;
  }

  private Optional<int[]> core(int[] assumed, int budget, Meter meter) throws TimeoutException {
    meter.charge(20_000 + 300L * assumed.length + 2L * clauses);
    sat.setTimeoutOnConflicts(budget);
    if (sat.isSatisfiable(new VecInt(assumed))) {
      return Optional.empty();
    }
    IVecInt why = sat.unsatExplanation();
    return Optional.of(why == null ? new int[0] : Ints.of(why.size(), why::get));
  }

  /** Drops the literals without which the core is quickly refuted too, the cheapest first. */
  private int[] shrink(int[] given, Meter meter) {
    int[] core = given;
    for (int literal : Ints.sorted(given, assumed -> prices.getOrDefault(-assumed, 0L))) {
      int[] rest = Ints.filter(core, other -> other != literal);
      try {
        core =
            rest.length == core.length || rest.length == 0
                ? core
                : core(rest, CONFLICTS_TO_SHRINK, meter).orElse(core);
      } catch (TimeoutException undecided) {
        // The literal stays.
      }
    }
    return core;
  }

  private void pay(int[] core) {
    long amount =
        Arrays.stream(core)
            .mapToLong(literal -> Objects.requireNonNull(prices.get(literal)))
            .min()
            .orElseThrow();
    bound += amount;
    for (int literal : core) {
      prices.computeIfPresent(literal, (any, price) -> price == amount ? null : price - amount);
      Optional.ofNullable(successors.remove(literal)).ifPresent(waiting::add);
    }
    waiting.add(
        () -> {
          add(core.clone());
          price(new Counter(core), 2, amount);
        });
  }

  private void price(Counter counter, int paid, long amount) {
    if (paid <= counter.size) {
      int literal = counter.atLeast(paid);
      prices.put(literal, amount);
      successors.put(literal, () -> price(counter, paid + 1, amount));
    }
  }

  private boolean satisfied(boolean all) {
    ProperGraph graph = model.graph;
    IntPredicate holds = literal -> sat.model(Math.abs(literal)) == literal > 0;
    int[] order =
        model.rules.order(
            v ->
                (int)
                    IntStream.range(graph.first[graph.layer[v]], graph.first[graph.layer[v] + 1])
                        .filter(u -> u != v && holds.test(model.before(u, v)))
                        .count());
    part.offer(order, graph.crossings(order), NAME);
    if (waiting.isEmpty()) {
      lowerStratum();
      return !all;
    }
    waiting.forEach(Runnable::run);
    waiting.clear();
    return true;
  }

  private void lowerStratum() {
    stratum =
        prices.values().stream().filter(price -> price < stratum).max(Long::compare).orElse(0L) / 2;
  }

  /** A totalizer whose outputs are made when they are needed. */
  private final class Counter {
    final int size;
    private final List<Integer> outputs = new ArrayList<>();
    private final List<Counter> halves = new ArrayList<>();

    Counter(int[] inputs) {
      size = inputs.length;
      if (size == 1) {
        outputs.add(inputs[0]);
      } else {
        halves.add(new Counter(Arrays.copyOf(inputs, size / 2)));
        halves.add(new Counter(Arrays.copyOfRange(inputs, size / 2, size)));
      }
    }

    /** Returns a literal that holds if at least so many inputs do. */
    int atLeast(int count) {
      while (outputs.size() < count) {
        int output = sat.nextFreeVarId(true);
        outputs.add(output);
        int sum = outputs.size();
        for (int a = Math.max(0, sum - halves.get(1).size);
            a <= Math.min(sum, halves.get(0).size);
            a++) {
          add(-halves.get(0).atLeast(a), -halves.get(1).atLeast(sum - a), output);
        }
      }
      return count == 0 ? PairModel.TRUE : outputs.get(count - 1);
    }
  }
}
