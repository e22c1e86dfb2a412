package org.bookembed.picture.internal.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Scale;

/** The groups of a book's order column, and how much runs between each two of them. */
final class Groups {
  /**
   * The order of more groups than this is left as it is; one round of sifting costs their number
   * cubed.
   */
  private static final int MOST_SIFTED = 150;

  /** All edges between two groups. */
  static final class Flow {
    final int one;
    final int other;
    double amount;

    Flow(int one, int other) {
      this.one = one;
      this.other = other;
    }
  }

  final List<String> names = new ArrayList<>();

  /** The nodes of each group, along the spine. */
  final List<List<Integer>> members = new ArrayList<>();

  /** The group of each node. */
  final int[] of;

  /** The largest first. */
  final List<Flow> flows;

  /** The sum of each group's flows. */
  final double[] total;

  /** Whether amounts are sums of weights, not numbers of edges. */
  final boolean weighted;

  /** The number of edges within groups. */
  final int within;

  Groups(Book book) {
    Scale scale = book.spine.scale.orElseThrow();
    Map<String, Integer> index = new HashMap<>();
    of = new int[book.nodes.size()];
    for (int v : Indices.sorted(of.length, u -> book.nodes.get(u).position)) {
      String value = scale.at(book.nodes.get(v).position);
      of[v] = index.computeIfAbsent(value.toLowerCase(Locale.ROOT), any -> index.size());
      if (of[v] == names.size()) {
        names.add(value.isEmpty() ? "no value" : Words.shorten(value, Integer.MAX_VALUE));
        members.add(new ArrayList<>());
      }
      members.get(of[v]).add(v);
    }
    List<Book.Link> links =
        book.edges.stream()
            .filter(link -> link.row >= 0 && link.stub == 0 && Double.isFinite(link.weight))
            .collect(Collectors.toList());
    weighted = links.stream().anyMatch(link -> link.weight != 1);
    within = (int) links.stream().filter(link -> of[link.source] == of[link.target]).count();
    total = new double[names.size()];
    Map<Long, Flow> between = new TreeMap<>();
    for (Book.Link link : links) {
      int one = Math.min(of[link.source], of[link.target]);
      int other = Math.max(of[link.source], of[link.target]);
      if (one != other && link.weight != 0) {
        between.computeIfAbsent((long) one << 32 | other, any -> new Flow(one, other)).amount +=
            Math.abs(link.weight);
        total[one] += Math.abs(link.weight);
        total[other] += Math.abs(link.weight);
      }
    }
    flows =
        between.values().stream()
            .sorted(Comparator.comparingDouble(flow -> -flow.amount))
            .collect(Collectors.toList());
  }

  /**
   * Returns the groups in an order whose ribbons cross little, weighed by the product of their
   * widths.
   */
  int[] sifted() {
    int count = names.size();
    List<Integer> order =
        IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
    double[][] amount = new double[count > MOST_SIFTED ? 0 : count][count];
    flows.stream()
        .filter(any -> amount.length > 0)
        .forEach(
            flow -> {
              amount[flow.one][flow.other] = flow.amount / flows.get(0).amount;
              amount[flow.other][flow.one] = amount[flow.one][flow.other];
            });
    boolean improved = amount.length > 0;
    for (int round = 0; improved && round < 8; round++) {
      improved = false;
      for (int group = 0; group < count; group++) {
        Collections.rotate(order, -order.indexOf(group));
        order.remove(0);
        int best = bestPlace(group, order, amount);
        order.add(best, group);
        improved |= best > 0;
      }
    }
    Collections.rotate(
        order,
        -order.indexOf(
            IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(g -> total[g]))
                .orElse(0)));
    return order.stream().mapToInt(g -> g).toArray();
  }

  /**
   * Moves a group past each of the others on a circle, and returns after how many it crosses least.
   */
  private static int bestPlace(int group, List<Integer> others, double[][] amount) {
    int best = 0;
    double least = -1e-12;
    double change = 0;
    for (int i = 0; i + 1 < others.size(); i++) {
      int passed = others.get(i);
      double ownSoFar = 0;
      double theirsSoFar = 0;
      for (int k = 1; k < others.size(); k++) {
        int next = others.get((i + k) % others.size());
        change += amount[group][next] * theirsSoFar - amount[passed][next] * ownSoFar;
        ownSoFar += amount[group][next];
        theirsSoFar += amount[passed][next];
      }
      if (change < least) {
        least = change;
        best = i + 1;
      }
    }
    return best;
  }
}
