package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.StrongComponents;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;

/**
 * Recounts a layered drawing from the problem alone, and throws if it is none or breaks a rule.
 * With every second layer reversed it is a book of two pages, which the {@link Verifier} counts.
 */
public final class LayerVerifier {
  private final LayeredProblem problem;
  private final int[] crossings;
  private final double value;

  /** Pairs of clusters of which the first lies before the second in some layer. */
  private final List<int[]> before = new ArrayList<>();

  /** Throws {@link IllegalStateException} on a fault. */
  public LayerVerifier(LayeredProblem problem, LayeredDrawing drawing) {
    this.problem = problem;
    OrderedGraph graph = problem.graph();
    int[] layer = Ints.of(graph.nodeCount(), problem::layer);
    int[][] members = Ints.groups(layer, Ints.max(layer) + 1);
    int[] top =
        Ints.of(
            graph.edgeCount(),
            e -> layer[graph.left(e)] < layer[graph.right(e)] ? graph.left(e) : graph.right(e));
    int[] bottom = Ints.of(top.length, e -> graph.left(e) + graph.right(e) - top[e]);
    int[] width = Ints.of(members.length, l -> members[l].length);
    for (int e = 0; e < top.length; e++) {
      IntStream.range(layer[top[e]] + 1, layer[bottom[e]]).forEach(l -> width[l]++);
    }
    int[] offset = new int[width.length + 1];
    IntStream.range(0, width.length).forEach(l -> offset[l + 1] = offset[l] + width[l]);
    IntBinaryOperator onSpine =
        (l, place) -> {
          Verifier.require(place >= 1 && place <= width[l], "a place lies outside its layer");
          return offset[l] + (l % 2 == 0 ? place - 1 : width[l] - place);
        };
    BitSet taken = new BitSet();
    for (int e = 0; e < top.length; e++) {
      int[] route = drawing.route(e);
      Verifier.require(
          route.length == Math.max(0, layer[bottom[e]] - layer[top[e]] - 1),
          "a route has the wrong length");
      for (int i = 0; i < route.length; i++) {
        int at = onSpine.applyAsInt(layer[top[e]] + 1 + i, route[i]);
        Verifier.require(!taken.get(at), "routes clash");
        taken.set(at);
      }
    }
    int[] spot = new int[layer.length];
    for (int l = 0; l < members.length; l++) {
      int[] sorted = Ints.sorted(members[l], drawing::position);
      checkRules(sorted, drawing);
      checkClusters(sorted);
      for (int i = 0, place = 1; i < sorted.length; place++) {
        if (!taken.get(onSpine.applyAsInt(l, place))) {
          spot[sorted[i++]] = onSpine.applyAsInt(l, place);
        }
      }
    }
    int[] circles =
        StrongComponents.of(
            problem.clusterCount() + 1,
            Ints.of(before.size(), i -> before.get(i)[0]),
            Ints.of(before.size(), i -> before.get(i)[1]));
    Verifier.require(
        Ints.distinct(circles).length == circles.length, "clusters change their order");
    OrderedGraph.Builder book = OrderedGraph.builder(offset[width.length]);
    IntStream.Builder pages = IntStream.builder();
    for (int e = 0; e < top.length; e++) {
      int[] route = drawing.route(e);
      for (int l = layer[top[e]], i = 0, at = spot[top[e]]; l < layer[bottom[e]]; l++, i++) {
        int next = i < route.length ? onSpine.applyAsInt(l + 1, route[i]) : spot[bottom[e]];
        book.addEdge(at, next, problem.weighsCrossings() ? graph.weight(e) : 1);
        pages.add(1 + l % 2);
        at = next;
      }
    }
    Problem plain = Problem.crossings(book.build(), 2);
    Problem posed = problem.weighsCrossings() ? plain.withWeightedCrossings() : plain;
    Verifier.checkProducts(posed);
    int size = offset[width.length];
    Verifier counted =
        new Verifier(
            posed, new Drawing(pages.build().toArray(), new int[size], Ints.of(size, i -> i + 1)));
    counted.checkUnderflow();
    value = counted.value();
    crossings = new int[top.length];
    for (int e = 0, s = 0; e < top.length; e++) {
      for (int l = layer[top[e]]; l < layer[bottom[e]]; l++) {
        crossings[e] += counted.crossings(s++);
      }
    }
  }

  private void checkRules(int[] sorted, LayeredDrawing drawing) {
    Set<Integer> finished = new HashSet<>();
    Map<Integer, Integer> lastKey = new HashMap<>();
    for (int i = 0; i < sorted.length; i++) {
      int pin = problem.pin(sorted[i]);
      int key = problem.key(sorted[i]);
      Verifier.require(drawing.position(sorted[i]) == i + 1, "positions clash");
      Verifier.require(
          pin == 0 || pin == i + 1 || pin == i - sorted.length, "a node is off its pin");
      int last = lastKey.getOrDefault(problem.cluster(sorted[i]), -1);
      if (pin == 0 && key != last) {
        Verifier.require(
            problem.moves() == Moves.GROUPS ? finished.add(key) : key > last,
            "a layer is out of order");
        lastKey.put(problem.cluster(sorted[i]), key);
      }
    }
  }

  private void checkClusters(int[] sorted) {
    Map<Integer, Integer> lastIndex = new HashMap<>();
    Map<Integer, Integer> lastChild = new HashMap<>();
    for (int i = 0; i < sorted.length; i++) {
      for (int c = problem.cluster(sorted[i]); c > 0; c = problem.parent(c)) {
        Integer seen = lastIndex.put(c, i);
        Verifier.require(seen == null || seen == i - 1, "a cluster is split");
        Integer sibling = lastChild.put(problem.parent(c), c);
        if (sibling != null && sibling != c) {
          before.add(new int[] {sibling, c});
        }
      }
    }
  }

  public double value() {
    return value;
  }

  public int crossings(int edge) {
    return crossings[edge];
  }
}
