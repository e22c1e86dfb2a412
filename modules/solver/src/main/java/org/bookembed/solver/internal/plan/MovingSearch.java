package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.NotApplicableException;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.Starts;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.order.Blocks;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Rules;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.FewestTracks;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * Runs a problem whose nodes may move: splits it into blocks where any order is allowed, has the
 * parts solved and joins their drawings.
 */
public final class MovingSearch {
  private final Problem problem;
  private final Run run;
  private final Ledger ledger;
  private final Weighing weighing;
  private final Movable movable;
  private final Net net;
  private final List<Block> blocks = new ArrayList<>();
  private final List<OrderPart> parts = new ArrayList<>();

  private MovingSearch(Problem problem, Run run, Ledger ledger) {
    this.problem = problem;
    this.run = run;
    this.ledger = ledger;
    weighing = new Weighing(problem, () -> independentEdges(problem));
    movable = new Movable(problem, weighing.count);
    net = movable.net;
  }

  private static List<int[]> independentEdges(Problem problem) {
    Movable plain = new Movable(problem, new long[problem.graph().edgeCount()]);
    List<int[]> groups =
        plain.rules.isOpen ? new Blocks(plain.net).edges : List.of(Ints.range(plain.net.size));
    return groups.stream().map(group -> Ints.map(group, plain::edge)).collect(Collectors.toList());
  }

  /** Solves any problem, and keeps the ledger up to date meanwhile. */
  public static Answer solve(Problem problem, Run run, Ledger ledger) {
    if (problem.moves() != Moves.NONE && run.algorithm() != Algorithm.AUTO) {
      throw new NotApplicableException(
          run.algorithm(), "keeps the order as it is, and cannot move nodes");
    }
    if (Movable.isFixed(problem)) {
      return FixedSearch.solve(problem, run, ledger, new int[0]);
    }
    MovingSearch search = new MovingSearch(problem, run, ledger);
    search.solve();
    return FirstPages.fill(problem, search.weighing, ledger.answer(), run);
  }

  private void solve() {
    if (movable.rules.isOpen) {
      Blocks split = new Blocks(net);
      IntStream.range(0, split.edges.size())
          .forEach(i -> blocks.add(new Block(split.edges.get(i), split.roots.get(i))));
    } else if (net.size > 0) {
      blocks.add(new Block(Ints.range(net.size), -1));
    }
    OrderedGraph graph = problem.graph();
    boolean used =
        problem.goal() == Goal.TRACKS
            ? IntStream.range(0, graph.nodeCount()).anyMatch(v -> !problem.onSpine(v))
            : graph.edgeCount() > 0;
    ledger.open(
        problem.pageLimit() == 0 && used ? 1 : 0,
        () -> blocks.stream().filter(Block::mayCross).forEach(this::addPart),
        this::assemble);
    run.reserveTimeToFinish(FirstPages.work(problem, run));
    Scheduler scheduler = new Scheduler(run);
    double edges =
        parts.stream().filter(part -> !part.isClosed()).mapToInt(part -> part.net.size).sum();
    for (OrderPart part : parts) {
      if (!part.isClosed() && !run.isOver()) {
        OrderStrategy.plan(part, part.net.size / edges, run, scheduler);
      }
    }
    scheduler.run();
  }

  /** The first answer is the better of the given order and, if there is time, a depth-first one. */
  private void addPart(Block block) {
    Net own = net.subgraph(block.edges, block.nodes);
    Rules rules =
        movable.rules.isOpen ? Rules.open(own.nodes) : movable.rules.restricted(block.nodes);
    int[] given = Ints.range(own.nodes);
    OrderPart part =
        ledger.add(
            new OrderPart(ledger, own, rules, problem, given, firstPages(own, rules, given)),
            weighing.units(movable.edge(block.edges[0])));
    parts.add(part);
    if (part.value() > (problem.pageLimit() == 0 ? 1 : 0) && !run.isOver()) {
      Meter meter = run.meter();
      int[] deep = rules.nearest(Starts.depthFirst(own, run.random()));
      meter.attempt(
          Long.MAX_VALUE,
          () -> {
            int[] order = Ints.max(rules.zone) > 0 ? Starts.centred(own, rules, deep, meter) : deep;
            part.offer(order, firstPages(own, rules, order), "depth-first");
          });
    }
  }

  /** For the fewest tracks, this also puts the free nodes in order. */
  private int[] firstPages(Net own, Rules rules, int[] order) {
    if (!rules.hasTracks()) {
      Arcs arcs = own.arcs(order);
      return arcs.toOrigin(FirstAnswer.of(arcs, problem, run.meter()));
    }
    int[] position = Ints.inverse(order);
    IntUnaryOperator free = e -> Math.max(own.from[e], own.to[e]);
    if (problem.pageLimit() > 0) {
      return Ints.of(own.size, e -> position[free.applyAsInt(e)] % problem.pageLimit());
    }
    Fans fans =
        Fans.of(
            Ints.of(own.size, free),
            Ints.of(own.size, e -> position[Math.min(own.from[e], own.to[e])]));
    int[] layout = new FewestTracks(fans).layout;
    IntStream.range(0, fans.size).forEach(i -> order[own.nodes - 1 - i] = fans.origin[layout[i]]);
    return Ints.of(own.size, e -> layout[fans.size + Ints.below(fans.origin, free.applyAsInt(e))]);
  }

  private Answer assemble(List<int[]> assignments, double bound, String method) {
    int[] page = new int[net.size];
    // A linked list of the nodes, into which each block is spliced behind its root.
    int[] next = Ints.filled(net.nodes + 1, -1);
    int tail = net.nodes;
    boolean[] placed = new boolean[net.nodes];
    int index = 0;
    for (Block block : blocks) {
      int[] ring = block.nodes;
      if (block.mayCross()) {
        int[] best = assignments.get(index);
        ring = Ints.map(parts.get(index++).order(best), v -> block.nodes[v]);
        for (int i = 0; i < block.edges.length; i++) {
          page[block.edges[i]] = best[ring.length + i];
        }
      }
      boolean hangs = block.root >= 0 && placed[block.root];
      int shift = 0;
      while (hangs && ring[shift] != block.root) {
        shift++;
      }
      int before = hangs ? block.root : tail;
      for (int i = hangs ? 1 : 0; i < ring.length; i++) {
        int v = ring[(shift + i) % ring.length];
        next[v] = next[before];
        next[before] = v;
        placed[v] = true;
        tail = before == tail ? v : tail;
        before = v;
      }
    }
    int[] order = IntStream.iterate(next[net.nodes], v -> v >= 0, v -> next[v]).toArray();
    return movable.answer(
        movable.rules.isOpen && problem.moves() == Moves.ALL ? bestCut(order) : order,
        page,
        weighing,
        bound,
        method);
  }

  /**
   * Cuts the circle where the arcs come out shortest, and reads it in the direction that agrees
   * more with the given order. Crossings stay, and a drawing does not spin while it is watched.
   */
  private int[] bestCut(int[] order) {
    int n = order.length;
    int[] position = new int[net.nodes];
    IntStream.range(0, n).forEach(i -> position[order[i]] = i);
    long[] longer = new long[n + 1];
    for (int e = 0; e < net.size; e++) {
      int a = Math.min(position[net.from[e]], position[net.to[e]]);
      int b = Math.max(position[net.from[e]], position[net.to[e]]);
      longer[a + 1] += n - 2L * (b - a);
      longer[b + 1] -= n - 2L * (b - a);
    }
    Arrays.parallelPrefix(longer, Long::sum);
    int cut = IntStream.range(0, n).reduce((c, d) -> longer[d] < longer[c] ? d : c).orElse(0);
    boolean forward =
        IntStream.range(0, n).mapToDouble(i -> (i - (n - 1) / 2.0) * order[(cut + i) % n]).sum()
            >= 0;
    return Ints.of(n, i -> order[(cut + (forward ? i : n - 1 - i)) % n]);
  }

  /** Edges that can be drawn without regard to the others. */
  private final class Block {
    final int[] edges;
    final int[] nodes;
    final int root;

    Block(int[] edges, int root) {
      this.edges = edges;
      this.root = root;
      nodes = net.ends(edges);
    }

    boolean mayCross() {
      return nodes.length > 3;
    }
  }
}
