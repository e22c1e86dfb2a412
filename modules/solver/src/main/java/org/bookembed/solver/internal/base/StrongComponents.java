package org.bookembed.solver.internal.base;

/**
 * The strong components of a directed graph on arrays, by Tarjan's search without recursion. O(n +
 * m). JGraphT would need an object for every arc.
 */
public final class StrongComponents {
  private StrongComponents() {}

  /** Returns for each node a number that is equal within a component. */
  public static int[] of(int nodes, int[] from, int[] to) {
    int[][] leaving = Ints.groups(from, nodes);
    int[] component = Ints.filled(nodes, -1);
    int[] seen = new int[nodes];
    int[] low = new int[nodes];
    int[] next = new int[nodes];
    int[] path = new int[nodes];
    int[] open = new int[nodes];
    int clock = 0;
    int waiting = 0;
    for (int root = 0; root < nodes; root++) {
      int depth = seen[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int v = path[depth];
        if (seen[v] == 0) {
          seen[v] = ++clock;
          low[v] = clock;
          open[waiting++] = v;
        }
        if (next[v] < leaving[v].length) {
          int u = to[leaving[v][next[v]]];
          if (seen[u] == 0) {
            path[++depth] = u;
          } else {
            low[v] = component[u] < 0 ? Math.min(low[v], low[u]) : low[v];
            next[v]++;
          }
        } else {
          while (low[v] == seen[v] && component[v] < 0) {
            component[open[--waiting]] = v;
          }
          depth--;
        }
      }
    }
    return component;
  }
}
