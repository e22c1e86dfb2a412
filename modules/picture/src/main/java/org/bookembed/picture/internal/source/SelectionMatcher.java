package org.bookembed.picture.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.order.NaturalText;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * The rows that the selections of an option name. Each is a node's id or name, or COLUMN=VALUE for
 * nodes or else edges; {@code edge:COLUMN=VALUE} is always for edges.
 */
public final class SelectionMatcher {
  public static final String OF_EDGES = "edge:";

  final BitSet nodes = new BitSet();
  final BitSet edges = new BitSet();

  /** A sentence for each selection that matches nothing. */
  final List<String> faults = new ArrayList<>();

  /** Words for each of the others. */
  final List<String> names = new ArrayList<>();

  private final Network network;
  private final FigureSpec spec;

  SelectionMatcher(Network network, FigureSpec spec, FigureOption option) {
    this.network = network;
    this.spec = spec;
    Map<String, Integer> byId = new HashMap<>();
    IntStream.range(0, spec.has(option) ? network.nodes.size : 0)
        .forEach(v -> byId.put(network.nodes.id(v).toString(), v));
    for (String text :
        spec.text(option)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.toList())) {
      Integer exact = byId.get(text);
      int[] named = exact != null ? new int[] {exact} : named(text);
      Arrays.stream(named).forEach(nodes::set);
      if (named.length > 0) {
        names.add(network.nodes.name(named[0]));
      } else {
        byColumn(text, option)
            .ifPresent(
                remedy ->
                    faults.add(
                        option.named() + ": " + Words.quote(text) + " matches nothing. " + remedy));
      }
    }
  }

  private int[] named(String text) {
    Optional<Attribute> label = network.nodes.lookUp(spec.text(FigureOption.LABEL));
    int[] found = matching(network.nodes.size, network.nodes::name, text);
    return found.length > 0 || label.isEmpty()
        ? found
        : matching(network.nodes.size, label.get()::text, text);
  }

  /** Takes the same spelling if there is one, and else ignores case and accents. */
  private static int[] matching(int size, IntFunction<String> value, String wanted) {
    int[] same = Indices.where(size, row -> value.apply(row).strip().equals(wanted));
    String folded = NaturalText.fold(wanted);
    return same.length > 0
        ? same
        : Indices.where(size, row -> NaturalText.fold(value.apply(row).strip()).equals(folded));
  }

  /** Returns the remedy if nothing matches. */
  private Optional<String> byColumn(String text, FigureOption option) {
    int split = text.indexOf('=');
    if (split < 1) {
      String part = NaturalText.fold(text.substring(0, Math.min(text.length(), 4)));
      List<String> near =
          Arrays.stream(network.nodes.all())
              .mapToObj(network.nodes::name)
              .filter(name -> NaturalText.fold(name).contains(part))
              .sorted(
                  Comparator.comparing(
                      name -> !NaturalText.fold(name).contains(NaturalText.fold(text))))
              .limit(3)
              .collect(Collectors.toList());
      return Optional.of(
          "Give a node's id or name"
              + (near.isEmpty() ? "" : ", such as " + Words.examples(near))
              + ", or COLUMN=VALUE.");
    }
    String name = text.substring(0, split).strip();
    String value = text.substring(split + 1).strip();
    List<Attribute> tried = new ArrayList<>();
    Set<String> values = new TreeSet<>();
    for (boolean ofEdges :
        option == FigureOption.HIGHLIGHT ? List.of(false, true) : List.of(false)) {
      Optional<Attribute> column =
          ofEdges
              ? network.edgeColumn(
                  name.startsWith(OF_EDGES) ? name.substring(OF_EDGES.length()) : name)
              : network.nodeColumn(name);
      if (column.isPresent()) {
        int size = ofEdges ? network.edges.size : network.nodes.size;
        IntFunction<String> cell = row -> Words.value(column.get().value(row));
        int[] rows =
            matching(
                size,
                cell,
                Number.class.isAssignableFrom(column.get().type)
                    ? value.replaceFirst("\\.0+$", "")
                    : value);
        Arrays.stream(rows).forEach((ofEdges ? edges : nodes)::set);
        if (rows.length > 0) {
          names.add(
              ofEdges && column.get().id.equals("id")
                  ? network.describe(rows[0]).replace("\"", "")
                  : column.get().title + " " + cell.apply(rows[0]));
          return Optional.empty();
        }
        tried.add(column.get());
        IntStream.range(0, size)
            .mapToObj(cell)
            .filter(other -> !other.isEmpty())
            .distinct()
            .limit(1000)
            .forEach(values::add);
      }
    }
    return Optional.of(
        tried.isEmpty()
            ? network.nodes.lacks("node", name) + "."
            : "The values of "
                + Words.quote(tried.get(0).title)
                + " are: "
                + Words.list(values, 12)
                + ".");
  }
}
