package org.bookembed.plugin.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.order.Reading;
import org.bookembed.plugin.internal.settings.Settings;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the columns cannot say about the last run. It is kept in attributes of the graph, which
 * projects store and graph files do not, so their names never change.
 */
public final class RunRecord {
  private static final String VERDICT = "bookembed.verdict";
  private static final String AXIS = "bookembed.axis";
  private static final String READING = "bookembed.readAs";
  private static final String INPUTS = "bookembed.inputs";
  private static final String WEIGHTED = "bookembed.weighted";
  private static final String FINGERPRINT = "bookembed.fingerprint";
  private static final List<String> KEYS =
      List.of(VERDICT, AXIS, READING, INPUTS, WEIGHTED, FINGERPRINT);

  public final String verdict;
  public final String axisColumn;
  final Reading reading;
  private final Object fingerprint;

  private RunRecord(Graph graph) {
    verdict = text(graph, VERDICT);
    axisColumn = text(graph, AXIS);
    reading =
        Arrays.stream(Reading.values())
            .filter(r -> r.id().equals(text(graph, READING)))
            .findFirst()
            .orElse(Reading.AUTO);
    fingerprint = text(graph, FINGERPRINT);
  }

  private static String text(Graph graph, String key) {
    return Objects.toString(graph.getAttribute(key), "");
  }

  public static Optional<RunRecord> in(GraphModel model) {
    return Optional.of(new RunRecord(model.getGraph())).filter(record -> !record.verdict.isEmpty());
  }

  /** Returns whether a graph with this {@link #fingerprint} is as the run left it. */
  public boolean matches(long present) {
    return fingerprint.equals(Long.toString(present));
  }

  /** Records a run whose columns are written. */
  static void write(Snapshot snapshot, String verdict, Undo undo) {
    Graph graph = snapshot.model.getGraph();
    KEYS.forEach(key -> undo.addAttribute(graph, key));
    Settings settings = snapshot.settings;
    graph.setAttribute(VERDICT, verdict);
    graph.setAttribute(AXIS, settings.axisColumn());
    graph.setAttribute(READING, settings.reading().id());
    graph.setAttribute(INPUTS, String.join("\n", settings.inputColumns()));
    graph.setAttribute(WEIGHTED, settings.isWeighted());
    graph.setAttribute(FINGERPRINT, Long.toString(fingerprint(snapshot.model)));
  }

  /** Sums up the elements, the values that the run read and those that it wrote, in any order. */
  public static long fingerprint(GraphModel model) {
    Graph graph = model.getGraph();
    List<Column> nodeColumns =
        Stream.concat(
                text(graph, INPUTS).lines().map(name -> NodeColumn.lookUp(model, name)),
                Stream.of(BookColumns.POSITION.in(model), BookColumns.TRACK.in(model)))
            .flatMap(Optional::stream)
            .collect(Collectors.toList());
    List<Column> edgeColumns = new ArrayList<>();
    BookColumns.PAGE.in(model).ifPresent(edgeColumns::add);
    if (Boolean.TRUE.equals(graph.getAttribute(WEIGHTED))) {
      edgeColumns.add(model.getEdgeTable().getColumn("weight"));
    }
    long sum = 0;
    for (Node node : graph.getNodes().toArray()) {
      sum += hash(mix(0, node.getId()), node, nodeColumns);
    }
    for (Edge edge : graph.getEdges().toArray()) {
      sum +=
          hash(mix(mix(1, edge.getSource().getId()), edge.getTarget().getId()), edge, edgeColumns);
    }
    return sum;
  }

  private static long hash(long start, Element element, List<Column> columns) {
    long hash = start;
    for (Column column : columns) {
      hash = mix(hash, element.getAttribute(column));
    }
    return hash;
  }

  private static long mix(long hash, @Nullable Object value) {
    long mixed = (hash + Arrays.deepHashCode(new Object[] {value})) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }
}
