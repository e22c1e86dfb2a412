package org.bookembed.data.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** A source of one value per node: a column, the x position or the time of first appearance. */
public final class NodeColumn {
  /** Stands for the present x position. */
  public static final String X = "@x";

  /** Stands for the time at which a node first appears. */
  public static final String TIME = "@time";

  /** Stands for the order in which the nodes were added: that of the rows of their table. */
  public static final String ROW = "@row";

  public final String title;
  private final IntFunction<@Nullable Object> source;

  private NodeColumn(String title, IntFunction<@Nullable Object> source) {
    this.title = title;
    this.source = source;
  }

  /**
   * Finds a column by id or title in any letter case, or throws with the list of those there are.
   */
  public static NodeColumn named(Network network, String name) {
    Optional<Attribute> found = network.nodeColumn(name);
    if (found.isPresent() && found.get().timing != Attribute.Timing.SET_OF_TIMES) {
      return new NodeColumn(Words.quote(found.get().title), found.get()::value);
    }
    if (found.isPresent() || name.equalsIgnoreCase(TIME)) {
      if (!network.isDynamic()) {
        throw new InputException(
            "The graph has no time intervals, so it cannot be ordered by first appearance.");
      }
      Attribute times = network.nodes.byId("timeset").orElseThrow();
      // A node without any time is there from the beginning.
      return new NodeColumn(
          "first appearance",
          node -> Objects.requireNonNullElse(times.value(node), Double.NEGATIVE_INFINITY));
    }
    if (name.equalsIgnoreCase(ROW)) {
      return new NodeColumn("row", node -> node);
    }
    if (name.equalsIgnoreCase(X) || name.equalsIgnoreCase("x")) {
      return new NodeColumn("x position", network::x);
    }
    throw new InputException(
        network.nodes.lacks("node", name)
            + "; also "
            + String.join(", ", Totals.NAMES)
            + ", "
            + ROW
            + " (row of the table), "
            + X
            + " (x position)"
            + (network.isDynamic() ? " and " + TIME + " (first appearance)." : "."));
  }

  public @Nullable Object value(int node) {
    return source.apply(node);
  }

  /** Returns the values of these nodes; a negative number stands for one that is gone. */
  public List<@Nullable Object> values(int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> node < 0 ? null : value(node))
        .collect(Collectors.toList());
  }

  /** Returns the value as trimmed text, empty if there is none. */
  public String text(int node) {
    return Rows.canonical(Objects.toString(value(node), ""));
  }
}
