package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.NotApplicableException;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.InitialOrders;
import org.bookembed.solver.internal.engine.order.OrderRestoration;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.order.BiconnectedBlocks;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.FewestTracks;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;
import org.bookembed.solver.internal.run.Units;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem whose nodes may move: splits it into blocks where any order is allowed, has the
 * parts solved and joins their drawings.
 */
final class MovingSearch {
  private static final long HOMING_WORK = 20_000_000;

  private final Problem problem;
  private final Run run;
  private final Ledger ledger;
  private final Start start;
  private final OrderUse orderUse;
  private final WeightScaling weighing;
  private final OrderModel movable;
  private final Net net;
  private final int[] home;

  /** The blocks, each with the node that it hangs from; or all edges as one, without roots. */
  private final List<Block> blocks = new ArrayList<>();

  private final List<Integer> roots = new ArrayList<>();
  private final Optional<LessFreedom> lessFreedom;

  private MovingSearch(Problem problem, Run run, Ledger ledger, Start start, OrderUse orderUse) {
    this.problem = problem;
    this.run = run;
    this.ledger = ledger;
    this.start = start;
    this.orderUse = orderUse;
    weighing = new WeightScaling(problem, () -> independentEdges(problem, orderUse));
    movable = new OrderModel(problem, weighing.count, orderUse == OrderUse.SMALL_STEPS);
    net = movable.net;
    home = movable.ranks(start);
    lessFreedom =
        orderUse == OrderUse.PREFERRED && LessFreedom.applies(problem)
            ? Optional.of(new LessFreedom(problem, run, ledger))
            : Optional.empty();
  }

  private static boolean splits(OrderModel movable, OrderUse orderUse) {
    return movable.rules.isOpen && orderUse != OrderUse.SMALL_STEPS;
  }

  private static List<int[]> independentEdges(Problem problem, OrderUse orderUse) {
    OrderModel plain = new OrderModel(problem, new long[problem.graph().edgeCount()], false);
    List<int[]> groups =
        splits(plain, orderUse)
            ? new BiconnectedBlocks(plain.net).edges
            : List.of(Ints.range(plain.net.size));
    return groups.stream()
        .map(group -> Ints.filter(Ints.map(group, plain::edge), e -> e >= 0))
        .collect(Collectors.toList());
  }

  /**
   * Solves a problem as {@link Presolve} leaves it, and keeps the ledger up to date meanwhile.
   * Without a drawing the result means nothing.
   */
  static Answer solve(Problem problem, Run run, Ledger ledger, Start start, OrderUse orderUse) {
    if (OrderModel.isFixed(problem)
        && (problem.goal() != Goal.TRACKS || problem.rules().isEmpty())) {
      return FixedSearch.solve(problem, run, ledger, start);
    }
    if (run.algorithm() != Algorithm.AUTO) {
      throw new NotApplicableException(run.algorithm(), "cannot keep pins on tracks");
    }
    MovingSearch search = new MovingSearch(problem, run, ledger, start, orderUse);
    search.solve();
    return ledger.hasDrawing()
        ? FirstPages.fill(problem, search.weighing, ledger.answer(), run)
        : Answer.NONE;
  }

  private void solve() {
    if (splits(movable, orderUse)) {
      BiconnectedBlocks split = new BiconnectedBlocks(net);
      split.edges.forEach(edges -> blocks.add(new Block(edges, net.ends(edges))));
      roots.addAll(split.roots);
    } else if (net.size > 0) {
      int[] all = Ints.range(net.size);
      blocks.add(
          new Block(
              all,
              movable.rules.isRuled || orderUse == OrderUse.SMALL_STEPS
                  ? Ints.range(net.nodes)
                  : net.ends(all)));
    }
    OrderedGraph graph = problem.graph();
    boolean used =
        problem.goal() == Goal.TRACKS
            ? IntStream.range(0, graph.nodeCount()).anyMatch(v -> !problem.onSpine(v))
            : graph.edgeCount() > 0;
    ledger.open(
        problem.pageLimit() == 0 && used ? Math.max(1, movable.pins.pages) : 0,
        () -> {
          blocks.stream()
              .filter(block -> block.nodes.length > 3 || !splits(movable, orderUse))
              .forEach(this::addPart);
          if (!start.isEmpty()) {
            adopt(start, Search.RESUMED);
          }
        },
        this::assemble);
    run.reserveTimeToFinish(FirstPages.work(problem, run));
    Scheduler scheduler = new Scheduler(run);
    List<OrderPart> open =
        blocks.stream()
            .flatMap(block -> Stream.ofNullable(block.part))
            .filter(part -> !part.isClosed())
            .collect(Collectors.toList());
    int edges = open.stream().mapToInt(part -> part.net.size).sum();
    for (OrderPart part : open) {
      part.allot((long) ((double) part.net.size / edges * run.work()));
      OrderStrategy.plan(part, run, scheduler);
    }
    lessFreedom
        .filter(any -> edges > 0)
        .ifPresent(
            narrower ->
                scheduler.add(
                    new Part(ledger, new int[net.nodes + edges], Part.NO_DRAWING, ""),
                    edges,
                    () -> narrower.engine(this::adopt)));
    scheduler.run();
    lessFreedom.filter(any -> ledger.hasDrawing()).ifPresent(LessFreedom::conclude);
  }

  /** The first answer is the better of the given order and, if there is time, a depth-first one. */
  private void addPart(Block block) {
    Net own = net.subgraph(block.edges, block.nodes);
    Orders rules =
        movable.rules.isOpen ? Orders.open(own.nodes) : movable.rules.restricted(block.nodes);
    int first = movable.edge(block.edges[0]);
    OrderPart part =
        ledger.add(
            new OrderPart(
                ledger,
                own,
                rules,
                movable.pins.subset(block.edges),
                problem,
                orderUse == OrderUse.SMALL_STEPS),
            first < 0 ? Units.WHOLE : weighing.units(first));
    block.part = part;
    if (part.staysNear && !start.isEmpty()) {
      return;
    }
    offerFirst(part, rules.nearest(Ints.range(own.nodes)), "first-fit");
    if (part.value() > (problem.pageLimit() == 0 ? 1 : 0) && !run.isOver()) {
      Meter meter = run.meter();
      int[] deep = InitialOrders.depthFirst(own, rules, run.random());
      meter.attempt(
          Long.MAX_VALUE,
          () ->
              offerFirst(
                  part,
                  Ints.max(rules.zone) > 0 ? InitialOrders.centred(own, rules, deep, meter) : deep,
                  "depth-first"));
    }
  }

  private void offerFirst(OrderPart part, int[] order, String by) {
    int[] page = firstPages(part, order);
    if (part.hasRules()) {
      part.offerMended(order, part.pins.matched(page), by, Meter.endless());
    } else {
      part.offer(order, page, by);
    }
  }

  /**
   * For the fewest tracks, this also puts the free nodes in order; those with pins then get tracks
   * of their own.
   */
  private int[] firstPages(OrderPart part, int[] order) {
    Net own = part.net;
    if (!part.rules.hasTracks()) {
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
    return Ints.ranks(
        Ints.of(
            own.size,
            e ->
                part.pins.page(e) >= 0
                    ? part.pins.page(e) - part.pins.pages
                    : part.rules.slot[free.applyAsInt(e)] != 0
                        ? fans.size + free.applyAsInt(e)
                        : layout[fans.size + Ints.below(fans.origin, free.applyAsInt(e))]));
  }

  /** Offers each part what a drawing of the whole has for it. */
  private void adopt(Start drawing, String by) {
    int[] rank = movable.ranks(drawing);
    int[] page = movable.pages(drawing);
    for (Block block : blocks) {
      OrderPart part = block.part;
      if (part != null) {
        int[] order = part.rules.nearest(Ints.order(block.nodes.length, v -> rank[block.nodes[v]]));
        int[] own = Ints.map(block.edges, e -> page[e]);
        if (!part.offerMended(order, own, by, Meter.endless())) {
          offerFirst(part, order, "first-fit");
          part.suggest(order, own);
        }
      }
    }
  }

  private Answer assemble(List<int[]> assignments, double bound, String method) {
    int[] page = movable.pins.imposed(new int[net.size]);
    List<int[]> rings = new ArrayList<>();
    Iterator<int[]> next = assignments.iterator();
    for (Block block : blocks) {
      OrderPart part = block.part;
      int[] best = part == null ? new int[0] : next.next();
      rings.add(part == null ? block.nodes : Ints.map(part.order(best), v -> block.nodes[v]));
      for (int i = 0; part != null && i < block.edges.length; i++) {
        page[block.edges[i]] = best[block.nodes.length + i];
      }
    }
    Orders rules = movable.rules;
    Rotation turning = new Rotation(net, home, !start.isEmpty());
    int[] order =
        splits(movable, orderUse)
            ? turning.joined(rings, roots)
            : movable.completed(rings.isEmpty() ? new int[0] : rings.get(0));
    if (!splits(movable, orderUse)
        && !rules.isRuled
        && order.length > 0
        && Ints.max(rules.zone) == 0
        && problem.goal() != Goal.TRACKS) {
      order = turning.closest(order, v -> rules.isOpen ? v : rules.group[v]);
    }
    if (orderUse == OrderUse.SMALL_STEPS && problem.maxCrossings() == 0) {
      order =
          OrderRestoration.nearer(
              problem.countsCrossings() || rules.hasTracks() ? net : net.weighted(e -> 1),
              rules,
              order,
              page,
              home,
              HOMING_WORK);
    }
    Answer moved = movable.answer(order, page, weighing, bound, method);
    return lessFreedom
        .flatMap(LessFreedom::best)
        .filter(kept -> kept.value <= moved.value * (1 + Answer.NOISE))
        .map(
            kept ->
                new Answer(
                    kept.drawing,
                    Math.min(kept.value, moved.value),
                    Math.min(kept.value, moved.bound),
                    method,
                    new int[0]))
        .orElse(moved);
  }

  /** Edges that can be drawn without regard to the others. */
  private static final class Block {
    final int[] edges;
    final int[] nodes;

    /** None if it is too small to have a crossing. */
    @Nullable OrderPart part;

    Block(int[] edges, int[] nodes) {
      this.edges = edges;
      this.nodes = nodes;
    }
  }
}
