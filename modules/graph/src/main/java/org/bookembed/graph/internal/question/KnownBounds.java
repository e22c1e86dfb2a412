package org.bookembed.graph.internal.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.solver.Goal;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;

/**
 * The lower bounds that earlier runs proved, kept in a note of the graph. One still holds for a
 * problem with the same graph and goal, and with the same rules or more of those that only remove
 * drawings. Both are recognised by 64-bit hashes.
 */
public final class KnownBounds {
  private static final String NOTE = "bookembed.bounds";
  private static final int MOST_KEPT = 12;

  /** More pins than this are remembered as one, and so hold only while all stay as they are. */
  private static final int MOST_PINS = 60;

  /** Stands for the graph, the goal, and the rules that also add drawings or take edges away. */
  private final String base;

  /** Each stands for a rule that only removes drawings. */
  private final Set<String> rules = new TreeSet<>();

  private final Set<String> pins = new TreeSet<>();
  private final String allPins;

  /** Each is a bound, a base and its rules, separated by spaces. */
  private final List<List<String>> entries;

  /** Takes the network with the note, and the problem that is asked now. */
  public KnownBounds(Network network, Problem problem) {
    this(network, problem, 0);
  }

  /**
   * For layers, only the very same problem counts, or the same with more pins where any order is
   * allowed.
   */
  public KnownBounds(Network network, LayeredProblem problem) {
    this(
        network,
        asBook(problem),
        hash(
                IntStream.range(0, problem.graph().nodeCount())
                    .mapToLong(
                        v ->
                            hash(
                                problem.moves().name().hashCode(),
                                problem.layer(v),
                                problem.key(v),
                                problem.moves() == Moves.ALL ? 0 : problem.pin(v)))
                    .toArray())
            + IntStream.range(0, problem.clusterCount() == 0 ? 0 : problem.graph().nodeCount())
                .mapToLong(
                    v ->
                        hash(
                            v,
                            hash(
                                IntStream.iterate(problem.cluster(v), c -> c > 0, problem::parent)
                                    .asLongStream()
                                    .toArray())))
                .sum());
  }

  /** The salt stands for what else the bound rests on. */
  private KnownBounds(Network network, Problem problem, long salt) {
    entries =
        network
            .note(NOTE)
            .lines()
            .map(line -> List.of(line.split(" ", -1)))
            .filter(words -> words.size() > 1 && Typing.isPlainNumber(words.get(0)))
            .collect(Collectors.toList());
    OrderedGraph graph = problem.graph();
    Rules given = problem.rules();
    boolean placesOnlyRemove = placesOnlyRemove(problem);
    long hash =
        hash(
            problem.goal().name().hashCode(),
            problem.pageLimit(),
            problem.maxCrossings(),
            problem.moves().name().hashCode(),
            problem.weighsCrossings() ? 1 : 0,
            graph.nodeCount());
    for (int v = 0; v < graph.nodeCount(); v++) {
      boolean removes = placesOnlyRemove || !problem.onSpine(v);
      hash = hash(hash, problem.onSpine(v) ? problem.key(v) : -1, removes ? 0 : given.place(v));
      if (removes && given.place(v) != 0) {
        pins.add(text(hash(1, v, given.place(v))));
      }
    }
    long pages = 0;
    for (int e = 0; e < graph.edgeCount(); e++) {
      boolean gone = given.isOut(e) && problem.goal() != Goal.DELETE;
      hash =
          hash(
              hash,
              graph.left(e),
              graph.right(e),
              Double.doubleToLongBits(graph.weight(e)),
              gone ? 1 : 0);
      if (given.isKept(e) || (given.isOut(e) && !gone)) {
        pins.add(text(hash(2, e, given.page(e), given.isKept(e) ? 1 : 0)));
      } else if (given.page(e) > 0) {
        pages = hash(pages, 3, e, given.page(e));
      }
    }
    long arrows = 0;
    for (int i = 0; i < given.arrowCount(); i++) {
      arrows = problem.binds(i) ? hash(arrows, 4, given.earlier(i), given.later(i)) : arrows;
    }
    base = text(hash + salt);
    LongStream.of(pages, arrows)
        .filter(rule -> rule != 0)
        .mapToObj(KnownBounds::text)
        .forEach(rules::add);
    allPins = text(hash(pins.stream().mapToLong(pin -> Long.parseUnsignedLong(pin, 36)).toArray()));
  }

  private static Problem asBook(LayeredProblem problem) {
    Rules.Builder pins = Rules.builder();
    IntStream.range(0, problem.graph().nodeCount())
        .filter(v -> problem.pin(v) != 0)
        .forEach(v -> pins.pinNode(v, problem.pin(v)));
    Problem book =
        Problem.crossings(problem.graph(), 2).withMoves(Moves.ALL).withRules(pins.build());
    return problem.weighsCrossings() ? book.withWeightedCrossings() : book;
  }

  /**
   * A pin frees its node from the order, unless it lies among the node's ties or any order is
   * allowed.
   */
  private static boolean placesOnlyRemove(Problem problem) {
    int[] spine = Indices.where(problem.graph().nodeCount(), problem::onSpine);
    return Arrays.stream(spine)
        .allMatch(
            v -> {
              int pin = problem.rules().place(v);
              return pin == 0
                  || (problem.moves() != Moves.GROUPS
                      && Math.abs(pin) <= spine.length
                      && problem.key(spine[pin > 0 ? pin - 1 : spine.length + pin])
                          == problem.key(v));
            });
  }

  private static long hash(long... values) {
    long hash = 0;
    for (long value : values) {
      hash = ((hash + 0x9e3779b97f4a7c15L) ^ value) * 0xbf58476d1ce4e5b9L;
      hash = (hash ^ (hash >>> 29)) * 0x94d049bb133111ebL;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  private static String text(long hash) {
    return Long.toUnsignedString(hash, 36);
  }

  /** Returns the best bound that holds for the problem, or 0. */
  public double best() {
    return entries.stream()
        .filter(
            entry ->
                entry.get(1).equals(base)
                    && entry.stream()
                        .skip(2)
                        .allMatch(
                            rule ->
                                rules.contains(rule)
                                    || pins.contains(rule)
                                    || rule.equals(allPins)))
        .mapToDouble(entry -> Double.parseDouble(entry.get(0)))
        .filter(Double::isFinite)
        .reduce(0, Math::max);
  }

  /**
   * Returns the network with one more bound for the problem, if that is news. The oldest with rules
   * makes room.
   */
  public Network with(Network network, double bound) {
    if (bound <= best()) {
      return network;
    }
    List<String> entry = new ArrayList<>(List.of(Double.toString(bound), base));
    entry.addAll(rules);
    entry.addAll(pins.size() > MOST_PINS ? Set.of(allPins) : pins);
    List<List<String>> next = new ArrayList<>(entries);
    next.removeIf(old -> old.subList(1, old.size()).equals(entry.subList(1, entry.size())));
    if (next.size() >= MOST_KEPT) {
      next.remove(
          next.stream()
              .filter(old -> old.size() > 2 || !old.get(1).equals(base))
              .findFirst()
              .orElse(next.get(0)));
    }
    next.add(entry);
    return network.withNotes(
        Map.of(
            NOTE,
            next.stream().map(words -> String.join(" ", words)).collect(Collectors.joining("\n"))));
  }
}
