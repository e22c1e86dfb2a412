package org.bookembed.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Checks that each added clause of a DRAT proof follows by unit propagation, which is all that
 * Sat4j needs. Deletions are passed over.
 */
final class DratChecker {
  private final Map<Integer, List<int[]>> containing = new HashMap<>();
  private final List<Integer> units = new ArrayList<>();

  private static Stream<int[]> clauses(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.matches("[pd].*"))
        .map(
            line ->
                Arrays.stream(line.split(" "))
                    .mapToInt(Integer::parseInt)
                    .filter(literal -> literal != 0)
                    .toArray());
  }

  static boolean refutes(List<String> formula, List<String> proof) {
    DratChecker checker = new DratChecker();
    clauses(formula).forEach(checker::add);
    for (int[] clause : clauses(proof).toArray(int[][]::new)) {
      if (!checker.follows(clause)) {
        return false;
      }
      if (clause.length == 0) {
        return true;
      }
      checker.add(clause);
    }
    return false;
  }

  private void add(int[] clause) {
    Arrays.stream(clause)
        .forEach(
            literal -> containing.computeIfAbsent(literal, any -> new ArrayList<>()).add(clause));
    if (clause.length == 1) {
      units.add(clause[0]);
    }
  }

  private static int index(int literal) {
    return 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);
  }

  private boolean follows(int[] clause) {
    BitSet holds = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>(units);
    Arrays.stream(clause).forEach(literal -> queue.add(-literal));
    while (!queue.isEmpty()) {
      int literal = queue.remove();
      if (holds.get(index(-literal))) {
        return true;
      }
      if (!holds.get(index(literal))) {
        holds.set(index(literal));
        for (int[] other : containing.getOrDefault(-literal, List.of())) {
          int open = 0;
          int last = other[0];
          for (int i = 0; i < other.length && open < 2; i++) {
            if (!holds.get(index(-other[i]))) {
              open++;
              last = other[i];
            }
          }
          if (open < 2) {
            queue.add(last);
          }
        }
      }
    }
    return false;
  }
}
