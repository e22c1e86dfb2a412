package org.bookembed.plugin.internal.graph;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NaturalText;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimeSet;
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
  private final BiFunction<Node, Graph, @Nullable Object> source;

  private NodeColumn(String title, BiFunction<Node, Graph, @Nullable Object> source) {
    this.title = title;
    this.source = source;
  }

  /**
   * Finds a column by id or title in any letter case, or throws with the list of those there are.
   */
  public static NodeColumn named(GraphModel model, String name) {
    Optional<Column> found = lookUp(model, name);
    if (found.isPresent() && !isTimeSet(found.get())) {
      Column column = found.get();
      return new NodeColumn(
          Words.quote(title(column)),
          (node, graph) ->
              column.isDynamic()
                  ? node.getAttribute(column, graph.getView())
                  : node.getAttribute(column));
    }
    if (found.isPresent() || name.equalsIgnoreCase(TIME)) {
      if (!model.isDynamic()) {
        throw new InputException(
            "The graph has no time intervals, so it cannot be ordered by first appearance.");
      }
      return new NodeColumn("first appearance", (node, graph) -> firstAppearance(node));
    }
    if (name.equalsIgnoreCase(ROW)) {
      return new NodeColumn("row", (node, graph) -> node.getStoreId());
    }
    if (name.equalsIgnoreCase(X) || name.equalsIgnoreCase("x")) {
      return new NodeColumn("x position", (node, graph) -> node.x());
    }
    throw new InputException(
        "There is no node column "
            + Words.quote(name)
            + ". The columns are: "
            + Words.list(
                offered(model).stream().map(NodeColumn::title).collect(Collectors.toList()), 100)
            + "; also "
            + ROW
            + " (row of the table), "
            + X
            + " (x position)"
            + (model.isDynamic() ? " and " + TIME + " (first appearance)." : "."));
  }

  /** Prefers an exact id, then an exact title, then either in another letter case. */
  public static Optional<Column> lookUp(GraphModel model, String name) {
    Column[] columns = model.getNodeTable().toArray();
    String wanted = canonical(name);
    return Stream.<Predicate<Column>>of(
            c -> c.getId().equals(name),
            c -> title(c).equals(name),
            c ->
                canonical(c.getId()).equalsIgnoreCase(wanted)
                    || canonical(title(c)).equalsIgnoreCase(wanted))
        .flatMap(test -> Arrays.stream(columns).filter(test))
        .findFirst();
  }

  static String canonical(String text) {
    return Normalizer.normalize(NaturalText.trim(text), Normalizer.Form.NFC);
  }

  /** Returns the columns to choose from. */
  public static List<Column> offered(GraphModel model) {
    return Arrays.stream(model.getNodeTable().toArray())
        .filter(c -> !isTimeSet(c))
        .collect(Collectors.toList());
  }

  public static String title(Column column) {
    return column.getTitle() == null || column.getTitle().isEmpty()
        ? column.getId()
        : column.getTitle();
  }

  private static boolean isTimeSet(Column column) {
    return TimeSet.class.isAssignableFrom(column.getTypeClass());
  }

  /** A node without any time is there from the beginning. */
  private static Double firstAppearance(Node node) {
    Object times = node.getAttribute("timeset");
    Object[] moments = times == null ? new Object[0] : ((TimeSet<?>) times).toArray();
    return Arrays.stream(moments)
        .mapToDouble(t -> t instanceof Interval ? ((Interval) t).getLow() : (Double) t)
        .min()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  @Nullable Object value(Node node, Graph graph) {
    Object value = source.apply(node, graph);
    return value != null && value.getClass().isArray() ? AttributeUtils.printArray(value) : value;
  }

  /** Returns the value as trimmed text, empty if there is none. */
  public String text(Node node, Graph graph) {
    return canonical(Objects.toString(value(node, graph), ""));
  }
}
