package org.bookembed.data.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.jspecify.annotations.Nullable;

/**
 * Nested sets of a network's nodes, each of which gets a frame. They count from 1; 0 is the whole.
 */
public final class Clusters {
  public static final Clusters NONE = new Clusters(new int[0], 0, row -> List.of());

  /** By cluster: the one that holds it, which has a smaller number, and its name. */
  private final List<Integer> parents = new ArrayList<>(List.of(-1));

  private final List<String> names = new ArrayList<>(List.of(""));
  private final int[] innermost;

  /** Takes for each of some rows the names of the clusters that hold it, the outermost first. */
  public Clusters(int[] rows, int size, IntFunction<List<String>> path) {
    Map<List<Object>, Integer> known = new HashMap<>();
    innermost = new int[size];
    for (int v : rows) {
      for (String name : path.apply(v)) {
        innermost[v] =
            known.computeIfAbsent(
                List.of(innermost[v], name),
                key -> {
                  parents.add(innermost[v]);
                  names.add(name);
                  return names.size() - 1;
                });
      }
    }
  }

  public int count() {
    return names.size() - 1;
  }

  /** Returns the innermost cluster of a row, or 0. */
  public int of(int row) {
    return row < innermost.length ? innermost[row] : 0;
  }

  public int parent(int cluster) {
    return parents.get(cluster);
  }

  public String name(int cluster) {
    return names.get(cluster);
  }

  /** Returns a cluster and those that hold it, the outermost first. */
  public int[] chain(int cluster) {
    int[] outwards = IntStream.iterate(cluster, c -> c > 0, this::parent).toArray();
    return Indices.map(outwards.length, i -> outwards[outwards.length - 1 - i]);
  }

  /**
   * Returns the cell of {@code book_cluster}: the names from the outermost, with "/" between them.
   */
  @Nullable String path(int row) {
    return of(row) == 0
        ? null
        : Arrays.stream(chain(of(row)))
            .mapToObj(c -> name(c).replace("%", "%25").replace("/", "%2F"))
            .collect(Collectors.joining("/"));
  }

  /** Reads such a cell. */
  static List<String> names(String path) {
    return Arrays.stream(path.split("/", -1))
        .filter(name -> !name.isEmpty())
        .limit(200)
        .map(name -> name.replace("%2F", "/").replace("%25", "%"))
        .collect(Collectors.toList());
  }
}
