package org.bookembed.solver;

import java.util.BitSet;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.StrongComponents;

/** Finds the arrows that no order could be asked to keep; see {@link Problem#binds}. */
final class Exemptions {
  private Exemptions() {}

  static BitSet of(Problem problem) {
    Rules rules = problem.rules();
    int nodes = problem.graph().nodeCount();
    int[] from = Ints.of(rules.arrowCount(), rules::earlier);
    int[] to = Ints.of(from.length, rules::later);
    int[] cycle = StrongComponents.of(nodes, from, to);
    boolean grouped = problem.moves() == Moves.GROUPS;
    int[] group = grouped ? Ints.ranks(Ints.of(nodes, problem::key)) : new int[nodes];
    int[] linking =
        Ints.where(from.length, i -> grouped && problem.onSpine(from[i]) && problem.onSpine(to[i]));
    int[] groupCycle =
        StrongComponents.of(
            nodes, Ints.map(linking, i -> group[from[i]]), Ints.map(linking, i -> group[to[i]]));
    BitSet exempt = new BitSet();
    for (int i = 0; i < from.length; i++) {
      int u = from[i];
      int v = to[i];
      exempt.set(
          i,
          !problem.onSpine(u)
              || !problem.onSpine(v)
              || rules.place(u) != 0
              || rules.place(v) != 0
              || cycle[u] == cycle[v]
              || (grouped
                  ? group[u] != group[v] && groupCycle[group[u]] == groupCycle[group[v]]
                  : problem.key(u) > problem.key(v)));
    }
    return exempt;
  }
}
