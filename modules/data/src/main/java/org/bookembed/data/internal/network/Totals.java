package org.bookembed.data.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.data.internal.model.Amounts;

/** The columns of the nodes that follow from their edges. They stand wherever a node column can. */
public final class Totals {
  public static final String DEGREE = "@degree";
  public static final String IN = "@in";
  public static final String OUT = "@out";

  /** The largest of what flows in, what flows out, and a node's {@link #RECORDS}. */
  public static final String TOTAL = "@total";

  /** The total as a percentage of the node's layer. */
  public static final String SHARE = "@share";

  public static final List<String> NAMES = List.of(DEGREE, IN, OUT, TOTAL, SHARE);

  /** The column with the number of records that a node of a flow stands for. */
  public static final String RECORDS = "records";

  private Totals() {}

  /**
   * Returns the column of one of the {@link #NAMES}. It counts all edges, whatever the filter
   * shows.
   */
  static Attribute of(Network network, String name) {
    double[] values =
        name.equals(SHARE)
            ? shares(network)
            : name.equals(TOTAL) ? totals(network) : sums(network, name);
    return new Attribute(
        name,
        name.substring(1),
        Double.class,
        Attribute.Timing.NONE,
        false,
        null,
        Arrays.stream(values)
            .mapToObj(
                value ->
                    Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(13)).doubleValue()
                        : value)
            .toArray());
  }

  /** An undirected edge flows from its first node to its second. */
  private static double[] sums(Network network, String name) {
    double[] sums = new double[network.nodes.size];
    for (int e = 0; e < network.edges.size; e++) {
      double amount = name.equals(DEGREE) ? 1 : network.weight(e);
      sums[network.source(e)] += name.equals(IN) ? 0 : amount;
      sums[network.target(e)] += name.equals(OUT) ? 0 : amount;
    }
    return sums;
  }

  /** Returns the records of each node, or 0. */
  public static double[] records(Network network) {
    Optional<Attribute> column = network.nodes.byId(RECORDS);
    return IntStream.range(0, network.nodes.size)
        .mapToDouble(
            v ->
                column
                    .map(cells -> Amounts.parse(cells.text(v), false))
                    .filter(Double::isFinite)
                    .orElse(0.0))
        .toArray();
  }

  private static double[] totals(Network network) {
    double[] in = sums(network, IN);
    double[] out = sums(network, OUT);
    double[] totals = records(network);
    // Where no edge has a direction, a node has no two sides.
    boolean sides = !network.isUndirected() || BookColumns.LAYER.in(network).isPresent();
    Arrays.setAll(
        totals, v -> Math.max(totals[v], sides ? Math.max(in[v], out[v]) : in[v] + out[v]));
    return totals;
  }

  private static double[] shares(Network network) {
    double[] totals = totals(network);
    int[] layer = BookColumns.LAYER.read(network, 0);
    Map<Integer, Double> sums = new HashMap<>();
    IntStream.range(0, layer.length).forEach(v -> sums.merge(layer[v], totals[v], Double::sum));
    Arrays.setAll(
        totals, v -> totals[v] == 0 ? 0 : 100 * (totals[v] / sums.getOrDefault(layer[v], 1.0)));
    return totals;
  }
}
