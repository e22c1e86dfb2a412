package org.bookembed.solver.internal.model.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The biconnected blocks of a graph. Where any order is allowed each can be drawn alone, since a
 * block fits between two neighbours on the spine. O(n + m), after Hopcroft and Tarjan.
 *
 * <p>JGraphT's inspector recurses once per node and scans all edges for each block, which fails on
 * a path of some thousand nodes.
 */
public final class BiconnectedBlocks {
  /** The edges of each block; a block comes after the one that it hangs from. */
  public final List<int[]> edges = new ArrayList<>();

  /** The node by which each block hangs from an earlier one, or starts a component. */
  public final List<Integer> roots = new ArrayList<>();

  /** Searches depth first. */
  public BiconnectedBlocks(Net net) {
    int[] depth = new int[net.nodes];
    int[] low = new int[net.nodes];
    int[] next = net.start.clone();
    int[] path = new int[net.nodes + 1];
    int[] stackBefore = new int[net.nodes];
    int[] stack = new int[net.size];
    int height = 0;
    for (int root = net.nodes - 1; root >= 0; root--) {
      int top = depth[root] == 0 ? 1 : 0;
      path[1] = root;
      depth[root] = Math.max(depth[root], 1);
      while (top > 0) {
        int v = path[top];
        if (next[v] == net.start[v + 1]) {
          int parent = path[--top];
          if (top > 0 && low[v] >= top) {
            edges.add(Arrays.copyOfRange(stack, stackBefore[v], height));
            roots.add(parent);
            height = stackBefore[v];
          } else if (top > 0) {
            low[parent] = Math.min(low[parent], low[v]);
          }
          continue;
        }
        int u = net.neighbour[next[v]];
        if (depth[u] == 0) {
          path[++top] = u;
          depth[u] = top;
          low[u] = top;
          stackBefore[u] = height;
        } else if (depth[u] < depth[v]) {
          stack[height++] = net.edge[next[v]];
          low[v] = Math.min(low[v], depth[u]);
        }
        next[v]++;
      }
    }
    Collections.reverse(edges);
    Collections.reverse(roots);
  }
}
