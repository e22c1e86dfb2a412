package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;
import org.bookembed.solver.internal.run.Verifier;
import org.jspecify.annotations.Nullable;

/** Orders the layers of one problem: splits it into parts, and says which engines work on each. */
public final class LayerSearch {
  private static final long QUICK = 30_000_000;
  private static final double MOST_TRIPLES = 150_000;
  private static final double MOST_TERMS = 5_000_000;
  private static final int BYTES_PER_TERM = 200;

  /** A drawing that passed the verifier, with its value and bound. */
  public static final class Result {
    public final LayeredDrawing drawing;
    public final LayerVerifier checked;
    public final Answer answer;

    Result(LayeredDrawing drawing, LayerVerifier checked, Answer answer) {
      this.drawing = drawing;
      this.checked = checked;
      this.answer = answer;
    }
  }

  private final LayeredProblem problem;
  private final Run run;
  private final Subdivision whole;
  private final boolean keepsNodes;
  private final double knownBound;

  /** The start's rank of each vertex, or nothing. */
  private final int[] start;

  /** For each node the first edge that comes down to it. */
  private final int[] firstEdge;

  private final List<ProperGraph> graphs = new ArrayList<>();

  /** With {@code keepsNodes} and a start, only passing edges move. */
  public LayerSearch(
      LayeredProblem problem,
      Run run,
      LayeredDrawing start,
      boolean keepsNodes,
      double knownBound) {
    this.problem = problem;
    this.run = run;
    this.knownBound = knownBound;
    this.keepsNodes = keepsNodes && !start.isEmpty();
    whole = new Subdivision(problem);
    firstEdge = Ints.filled(whole.layer.length, Integer.MAX_VALUE);
    for (int e = problem.graph().edgeCount() - 1; e >= 0; e--) {
      int one = problem.graph().left(e);
      int other = problem.graph().right(e);
      firstEdge[problem.layer(one) > problem.layer(other) ? one : other] = e;
    }
    this.start = start.isEmpty() ? new int[0] : whole.ranks(start);
  }

  public int segments() {
    return whole.upper.length;
  }

  private LayerRules rules(ProperGraph graph) {
    return new LayerRules(graph, whole, problem::key, problem.moves() == Moves.GROUPS);
  }

  public Result solve(Ledger.Listener listener) {
    int size = whole.layer.length;
    int[] local = new int[size];
    ProperGraph all = new ProperGraph(whole, Ints.range(size), Ints.range(segments()), local);
    LayerRules rules = rules(all);
    if (rules.free && !keepsNodes) {
      int[] component = Ints.ranks(Layering.components(size, whole.upper, whole.lower));
      int[][] vertices = Ints.groups(component, Ints.max(component) + 1);
      int[][] segments = Ints.groups(Ints.map(whole.upper, v -> component[v]), vertices.length);
      IntStream.range(0, vertices.length)
          .forEach(
              c ->
                  graphs.add(
                      vertices.length == 1
                          ? all
                          : new ProperGraph(whole, vertices[c], segments[c], local)));
    } else {
      graphs.add(all);
    }
    Ledger ledger =
        new Ledger(
            Problem.crossings(problem.graph(), 2),
            new Ledger.Listener() {
              private volatile boolean met;

              @Override
              public void progress(double value, double bound, Supplier<Answer> best) {
                met = value <= knownBound;
                listener.progress(value, Math.min(value, Math.max(bound, knownBound)), best);
              }

              @Override
              public boolean hasEnough() {
                return met;
              }
            });
    Scheduler scheduler = new Scheduler(run);
    ledger.open(
        0,
        () ->
            graphs.forEach(
                graph -> add(graph, graph == all ? rules : rules(graph), ledger, scheduler)),
        this::assemble);
    run.reserveTimeToFinish(3000L * segments());
    scheduler.run();
    Result found = check(ledger.answer());
    if (start.length == 0 || keepsNodes) {
      return found;
    }
    int[] order = rules.order(v -> start[all.origin[v]]);
    long value = all.crossings(order);
    Result given =
        check(
            answer(
                Ints.map(order, v -> all.origin[v]),
                value,
                found.answer.bound,
                found.answer.algorithm));
    return given.answer.value <= found.answer.value ? given : found;
  }

  private void add(ProperGraph graph, LayerRules rules, Ledger ledger, Scheduler scheduler) {
    int[] first;
    if (start.length > 0) {
      first = rules.order(v -> start[graph.origin[v]]);
    } else {
      Barycentres sweeps = new Barycentres(graph, rules, run.random());
      IntStream.range(0, 3).forEach(i -> sweeps.sweep());
      // A tree keeps its children in the order of their edges, which may be that of a sentence.
      int[] reached = graph.depthFirst(v -> firstEdge[graph.origin[v]]);
      int[] asWritten = rules.order(v -> reached[v]);
      first =
          graph.crossings(asWritten) <= graph.crossings(sweeps.order) ? asWritten : sweeps.order;
    }
    Part part =
        ledger.add(new Part(ledger, first, graph.crossings(first), "barycentre"), whole.units);
    if (part.value() == 0) {
      return;
    }
    if (keepsNodes) {
      scheduler.add(part, 1, () -> Engine.once(meter -> reroute(graph, part, meter)));
    } else {
      plan(graph, rules, part, scheduler);
    }
  }

  private void plan(ProperGraph graph, LayerRules rules, Part part, Scheduler scheduler) {
    PermutationDp dp = new PermutationDp(graph, rules);
    boolean clustered = rules.clusters.count > 0;
    if (!clustered && dp.work() <= Math.max(QUICK, run.work() / 4.0)) {
      scheduler.add(
          part,
          1,
          () ->
              Engine.idle(dp.work() <= QUICK ? 0 : (long) dp.work() / 10)
                  .then(
                      Engine.once(
                          meter -> {
                            int[] order = dp.solve(meter);
                            part.close(order, graph.crossings(order), "permutation-dp");
                          })));
      if (dp.work() <= QUICK) {
        return;
      }
    }
    OneSided.of(graph, rules, part, run)
        .filter(any -> !clustered)
        .ifPresent(engine -> scheduler.add(part, 8, () -> engine));
    double siblings =
        Arrays.stream(rules.clusters.children())
            .mapToInt(children -> children.length)
            .max()
            .orElse(0);
    boolean provable =
        CoreSearch.triples(graph) + Math.pow(siblings, 3) / 6 <= MOST_TRIPLES
            && PairModel.size(graph) <= MOST_TRIPLES;
    // Where nothing binds the lines, reinserting them only takes time from annealing.
    boolean bound = LineReinsertion.suits(graph, rules) && (clustered || rules.grouped);
    for (int copies =
            provable ? scheduler.copies(part) : Math.min(run.threads(), scheduler.copies(part) + 1);
        copies > 0;
        copies--) {
      scheduler.add(part, bound ? 0.2 : 1, () -> new LayerAnnealing(graph, rules, part, run));
      if (bound) {
        scheduler.add(part, 2, () -> new LineReinsertion(graph, rules, part, run));
      }
    }
    if (PairModel.size(graph) + siblings * siblings
        <= Math.min(
            MOST_TERMS, (double) Run.memory(graph.size, whole.layer.length) / BYTES_PER_TERM)) {
      scheduler.add(
          part,
          provable ? 1 : 0.5,
          () ->
              new Engine() {
                private @Nullable Engine proof;

                @Override
                public boolean step(Meter meter) {
                  if (proof != null) {
                    return proof.step(meter);
                  }
                  PairModel model = new PairModel(graph, rules, meter);
                  long[] bound = {model.constant};
                  part.raise(bound[0], "odd-cycles");
                  meter.attempt(
                      run.work() / 4,
                      () ->
                          new FrustratedCycles(model)
                              .pack(
                                  model.weight.clone(),
                                  run.random(),
                                  meter,
                                  (cycle, amount) -> part.raise(bound[0] += amount, "odd-cycles")));
                  proof = new CoreSearch(model, part);
                  return provable;
                }
              });
    }
    if (rules.free || graph.segments() > 0) {
      part.raise(densityBound(graph), "density");
    }
  }

  /**
   * Without crossings, the segments between two layers form a forest, so each one beyond that is
   * crossed.
   */
  private static long densityBound(ProperGraph graph) {
    long sum = 0;
    for (int l = 0; l + 1 < graph.layers; l++) {
      int first = graph.first[l];
      int[] root = Ints.range(graph.first[l + 2] - first);
      long lightest = Long.MAX_VALUE;
      long beyond = 0;
      for (int v = first; v < graph.first[l + 1]; v++) {
        for (int s = graph.start[ProperGraph.DOWN][v];
            s < graph.start[ProperGraph.DOWN][v + 1];
            s++) {
          int a = Ints.follow(root, v - first);
          int b = Ints.follow(root, graph.other[ProperGraph.DOWN][s] - first);
          beyond += a == b ? 1 : 0;
          root[a] = b;
          lightest = Math.min(lightest, graph.weight[ProperGraph.DOWN][s]);
        }
      }
      sum += beyond == 0 ? 0 : beyond * lightest * lightest;
    }
    return sum;
  }

  /** Gives each long edge its best route, with the nodes' order as it is, until none gains. */
  private void reroute(ProperGraph graph, Part part, Meter meter) {
    LayerRules frozen = new LayerRules(graph, whole, v -> v, false);
    PathMover mover = new PathMover(graph, frozen, run.random());
    mover.load(part.best());
    int[] path = new int[PathMover.LONGEST];
    do {
      for (int v = 0; v < graph.size; v++) {
        int length = 0;
        for (int u = v;
            frozen.key[u] < 0 && graph.degree(ProperGraph.DOWN, u) > 0 && length < path.length;
            u = graph.other[ProperGraph.DOWN][graph.start[ProperGraph.DOWN][u]]) {
          path[length++] = u;
        }
        if (length > 0
            && frozen.key[graph.other[ProperGraph.UP][graph.start[ProperGraph.UP][v]]] >= 0) {
          mover.move(path, length, PathMover.WIDEST, 0, meter);
        }
      }
    } while (part.offer(mover.order, graph.crossings(mover.order), "rerouting"));
  }

  private Answer assemble(List<int[]> orders, double bound, String method) {
    int[] vertices =
        IntStream.range(0, orders.size())
            .boxed()
            .sorted(Comparator.comparingInt(c -> -orders.get(c).length))
            .flatMapToInt(c -> Arrays.stream(orders.get(c)).map(v -> graphs.get(c).origin[v]))
            .toArray();
    return answer(
        vertices,
        IntStream.range(0, orders.size())
            .mapToLong(c -> graphs.get(c).crossings(orders.get(c)))
            .sum(),
        bound,
        method);
  }

  /** The positions of such an answer list all vertices, each layer's in their order. */
  private Answer answer(int[] vertices, long units, double bound, String method) {
    return new Answer(
        new Drawing(new int[0], new int[0], vertices),
        whole.units.times(units).doubleValue(),
        bound,
        method,
        new int[0]);
  }

  /**
   * Has an answer of this search recounted. Where weights were rounded down, the recount is the
   * value.
   */
  public Result check(Answer claimed) {
    LayeredDrawing drawing = whole.drawing(claimed.drawing.position);
    LayerVerifier checked = new LayerVerifier(problem, drawing);
    boolean exact = whole.units.isExact();
    double value = exact ? claimed.value : checked.value();
    Verifier.require(Math.abs(value - checked.value()) <= 1e-9 * value, "the value is miscounted");
    Verifier.require(claimed.bound <= value * (1 + Answer.NOISE), "the bound exceeds the value");
    double bound = Math.max(claimed.bound, knownBound);
    return new Result(
        drawing,
        checked,
        new Answer(
            claimed.drawing,
            value,
            bound * (exact ? 1 : 1 + Answer.NOISE) >= value ? value : bound,
            claimed.algorithm,
            new int[0]));
  }
}
