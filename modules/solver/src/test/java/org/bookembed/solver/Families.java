package org.bookembed.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs with a known structure, as lists of pairs. */
public final class Families {
  private Families() {}

  /** Stacks nodes into random triangles, and then tries so many flips of edges. */
  public static List<List<Integer>> triangulation(int nodes, int flips, Random random) {
    Map<List<Integer>, Integer> apex = new HashMap<>();
    List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {2, 1, 0}));
    for (int v = 3; v < nodes; v++) {
      int[] face = faces.remove(random.nextInt(faces.size()));
      for (int i = 0; i < 3; i++) {
        faces.add(new int[] {face[i], face[(i + 1) % 3], v});
      }
    }
    Consumer<int[]> note =
        face ->
            IntStream.range(0, 3)
                .forEach(i -> apex.put(List.of(face[i], face[(i + 1) % 3]), face[(i + 2) % 3]));
    faces.forEach(note);
    List<List<Integer>> edges =
        apex.keySet().stream()
            .filter(edge -> edge.get(0) < edge.get(1))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < flips; i++) {
      int e = random.nextInt(edges.size());
      int a = edges.get(e).get(0);
      int b = edges.get(e).get(1);
      int c = apex.get(List.of(a, b));
      int d = apex.get(List.of(b, a));
      if (c != d && !apex.containsKey(List.of(c, d))) {
        apex.keySet().removeAll(Set.of(List.of(a, b), List.of(b, a)));
        note.accept(new int[] {a, d, c});
        note.accept(new int[] {b, c, d});
        edges.set(e, List.of(c, d));
      }
    }
    return edges;
  }

  /** Joins each new node to both ends of a random edge. */
  public static List<List<Integer>> twoTree(int nodes, Random random) {
    List<List<Integer>> edges = new ArrayList<>(List.of(List.of(0, 1)));
    for (int v = 2; v < nodes; v++) {
      for (int end : edges.get(random.nextInt(edges.size()))) {
        edges.add(List.of(end, v));
      }
    }
    return edges;
  }

  /** Numbers its nodes row by row. */
  public static List<List<Integer>> grid(int side) {
    return IntStream.range(0, side * side)
        .boxed()
        .flatMap(v -> Stream.of(List.of(v, v + 1), List.of(v, v + side)))
        .filter(
            edge ->
                edge.get(1) < side * side && (edge.get(1) % side > 0 || edge.get(0) % side == 0))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
