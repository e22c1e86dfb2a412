package org.bookembed.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brute force under rules, written from their definitions and sharing nothing with the solvers. */
public final class RulesOracle {
  private final Problem problem;
  private final OrderedGraph graph;
  private final Rules rules;
  private final int n;
  private final int[] position;
  private final int[] track;
  private final int[] page;
  private final List<int[]> arrows = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private RulesOracle(Problem problem) {
    this.problem = problem;
    graph = problem.graph();
    rules = problem.rules();
    n = graph.nodeCount();
    position = new int[n];
    track = new int[n];
    page = new int[graph.edgeCount()];
    for (int i = 0; i < rules.arrowCount(); i++) {
      int u = rules.earlier(i);
      int v = rules.later(i);
      boolean grouped = problem.moves() == Moves.GROUPS;
      if (problem.onSpine(u)
          && problem.onSpine(v)
          && rules.place(u) == 0
          && rules.place(v) == 0
          && !reaches(v, u, x -> x)
          && (grouped
              ? problem.key(u) == problem.key(v)
                  || !reaches(v, u, x -> problem.onSpine(x) ? problem.key(x) : -1)
              : problem.key(u) <= problem.key(v))) {
        arrows.add(new int[] {u, v});
      }
    }
  }

  /** Returns infinity if no drawing keeps the rules. */
  public static double optimum(Problem problem) {
    RulesOracle oracle = new RulesOracle(problem);
    oracle.orders(
        new ArrayList<>(), IntStream.range(0, oracle.n).filter(problem::onSpine).toArray());
    return oracle.best;
  }

  private boolean reaches(int from, int to, IntUnaryOperator label) {
    Set<Integer> seen = new HashSet<>(Set.of(label.applyAsInt(from)));
    for (int round = 0; round < n; round++) {
      for (int i = 0; i < rules.arrowCount(); i++) {
        if (seen.contains(label.applyAsInt(rules.earlier(i)))
            && label.applyAsInt(rules.later(i)) >= 0) {
          seen.add(label.applyAsInt(rules.later(i)));
        }
      }
    }
    return seen.contains(label.applyAsInt(to));
  }

  private boolean isPinnedRight(int v, int length) {
    return rules.place(v) == 0
        || rules.place(v) == position[v]
        || rules.place(v) == position[v] - length - 1;
  }

  private void orders(List<Integer> line, int[] spine) {
    if (line.size() == spine.length) {
      if (arrows.stream().allMatch(arrow -> position[arrow[0]] < position[arrow[1]])) {
        if (problem.goal() == Goal.TRACKS) {
          arrange(IntStream.range(0, n).filter(v -> !problem.onSpine(v)).toArray(), 0);
        } else {
          assign(0, 0);
        }
      }
      return;
    }
    List<Integer> keys =
        line.stream()
            .filter(v -> rules.place(v) == 0)
            .map(problem::key)
            .collect(Collectors.toList());
    for (int v : spine) {
      if (line.contains(v)) {
        continue;
      }
      position[v] = line.size() + 1;
      int key = problem.key(v);
      int last = keys.isEmpty() ? key : keys.get(keys.size() - 1);
      if (rules.place(v) != 0
          ? isPinnedRight(v, spine.length)
          : problem.moves() == Moves.GROUPS
              ? key == last || !keys.contains(key)
              : Arrays.stream(spine)
                  .noneMatch(
                      u -> rules.place(u) == 0 && problem.key(u) < key && !line.contains(u))) {
        line.add(v);
        orders(line, spine);
        line.remove(line.size() - 1);
      }
    }
  }

  private boolean cross(int e, int f) {
    if (problem.goal() == Goal.TRACKS) {
      return (position[end(e, true)] - position[end(f, true)])
              * (position[end(e, false)] - position[end(f, false)])
          < 0;
    }
    int a = position[graph.left(e)];
    int b = position[graph.right(e)];
    int c = position[graph.left(f)];
    int d = position[graph.right(f)];
    return (c - a) * (c - b) * (d - a) * (d - b) < 0;
  }

  private int end(int e, boolean onSpine) {
    return problem.onSpine(graph.left(e)) == onSpine ? graph.left(e) : graph.right(e);
  }

  /** Returns what the first edges cost. */
  private double cost(int edges) {
    double cost = 0;
    for (int e = 0; e < edges; e++) {
      int crossings = 0;
      if (page[e] == 0
          ? rules.isKept(e)
          : rules.isOut(e) || (rules.page(e) > 0 && rules.page(e) != page[e])) {
        return Double.POSITIVE_INFINITY;
      }
      for (int f = 0; f < edges; f++) {
        if (page[e] > 0 && page[e] == page[f] && cross(e, f)) {
          crossings++;
          cost +=
              !problem.countsCrossings()
                  ? 0
                  : problem.weighsCrossings() ? graph.weight(e) * graph.weight(f) / 2 : 0.5;
        }
      }
      if (!problem.countsCrossings() && crossings > problem.maxCrossings()) {
        return Double.POSITIVE_INFINITY;
      }
      cost =
          problem.pageLimit() == 0
              ? Math.max(cost, page[e])
              : cost + (problem.goal() == Goal.DELETE && page[e] == 0 ? graph.weight(e) : 0);
    }
    return cost;
  }

  private int lastNamed() {
    return IntStream.range(0, page.length).map(rules::page).max().orElse(0);
  }

  private void assign(int e, int used) {
    double cost = cost(e);
    if (cost >= best || e == page.length) {
      best = Math.min(best, cost);
      return;
    }
    int most =
        Math.min(
            problem.pageLimit() == 0 ? Integer.MAX_VALUE : problem.pageLimit(),
            Math.max(used, lastNamed()) + 1);
    for (int q = problem.goal() == Goal.DELETE || rules.isOut(e) ? 0 : 1; q <= most; q++) {
      page[e] = q;
      assign(e + 1, Math.max(used, q));
    }
  }

  /** Puts the i-th free node on every track, and there in every place. */
  private void arrange(int[] free, int i) {
    if (i == free.length) {
      Arrays.setAll(
          page,
          e ->
              rules.isOut(e) || problem.onSpine(graph.left(e)) == problem.onSpine(graph.right(e))
                  ? 0
                  : track[end(e, false)]);
      if (Arrays.stream(free)
          .allMatch(
              v ->
                  isPinnedRight(
                      v, (int) Arrays.stream(free).filter(u -> track[u] == track[v]).count()))) {
        best =
            Math.min(
                best,
                Math.max(
                    cost(page.length),
                    problem.pageLimit() == 0 ? Arrays.stream(track).max().orElse(0) : 0));
      }
      return;
    }
    for (int t = 1;
        t <= (problem.pageLimit() > 0 ? problem.pageLimit() : Math.max(lastNamed(), free.length));
        t++) {
      int own = t;
      int[] line = Arrays.stream(free, 0, i).filter(u -> track[u] == own).toArray();
      for (int at = 1; at <= line.length + 1; at++) {
        int[] before = position.clone();
        for (int u : line) {
          position[u] += position[u] >= at ? 1 : 0;
        }
        track[free[i]] = t;
        position[free[i]] = at;
        arrange(free, i + 1);
        System.arraycopy(before, 0, position, 0, n);
      }
    }
    track[free[i]] = 0;
  }
}
