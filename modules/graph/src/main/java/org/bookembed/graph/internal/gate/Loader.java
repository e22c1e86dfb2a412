package org.bookembed.graph.internal.gate;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Span;
import org.bookembed.data.internal.model.Weights;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.jspecify.annotations.Nullable;

/** The one step from a {@link Dataset} into Gephi. It decides nothing about the values. */
final class Loader {

  private static final Color NO_COLOR = new Color(0, true);

  private final Dataset dataset;
  private final GraphModel model;
  private final Graph graph;
  private final boolean stamped;

  Loader(Dataset dataset, GraphModel model) {
    this.dataset = dataset;
    this.model = model;
    if (model.getGraph().getNodeCount() == 0) {
      configure(dataset, model);
    }
    graph = model.getGraph();
    stamped = model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP;
  }

  /** Needs the locks of the {@link Gate}. */
  Graph load() {
    edges(nodes());
    if (dataset.meta.containsKey(Network.FROM_YED)) {
      graph.setAttribute(Network.FROM_YED, true);
    }
    return graph;
  }

  private static void configure(Dataset dataset, GraphModel model) {
    Timing timing = new Timing(dataset);
    boolean stamped = timing.stamped;
    if (timing.isDynamic) {
      Configuration configuration = model.getConfiguration().copy();
      configuration.setTimeRepresentation(timing.representation);
      if (dataset.edges.weights.timed) {
        configuration.setEdgeWeightType(
            stamped ? TimestampDoubleMap.class : IntervalDoubleMap.class);
      }
      model.setConfiguration(configuration);
      model.setTimeFormat(timing.format);
      TimeZones.set(model, dataset.times.zone);
    }
  }

  private Node[] nodes() {
    Elements rows = dataset.nodes;
    Map<Field, Column> columns = columns(rows, model.getNodeTable());
    Node[] nodes = new Node[rows.size()];
    for (int row : dataset.nodeOrder()) {
      Object id = id(rows, row);
      Node node = graph.getNode(id);
      if (node == null) {
        node = model.factory().newNode(id);
        node.setLabel(rows.id(row));
        node.setSize(NetworkBuilder.NODE_SIZE);
        graph.addNode(node);
      }
      nodes[row] = node;
      fill(node, rows, row, columns);
      rows.givenViz(row).ifPresent(viz -> dress(nodes[row], viz));
    }
    return nodes;
  }

  private Object id(Elements rows, int row) {
    Class<?> type = model.getConfiguration().getNodeIdType();
    try {
      return type == String.class
          ? rows.id(row)
          : Objects.requireNonNullElse(AttributeUtils.parse(rows.id(row), type), "");
    } catch (IllegalArgumentException e) {
      throw dataset.fault(
          rows.line(row), "the graph has numbers as ids, not " + Words.quote(rows.id(row)));
    }
  }

  private static void dress(Node node, Elements.Viz viz) {
    node.setPosition(
        Float.isNaN(viz.x) ? node.x() : viz.x,
        Float.isNaN(viz.y) ? node.y() : viz.y,
        Float.isNaN(viz.z) ? node.z() : viz.z);
    node.setSize(Float.isNaN(viz.size) ? node.size() : viz.size);
    if (viz.color != null) {
      node.setColor(viz.color);
    }
  }

  private void edges(Node[] nodes) {
    Elements rows = dataset.edges;
    Map<Field, Column> columns = columns(rows, model.getEdgeTable());
    Weights weights = dataset.weights();
    if (rows.kinds.distinctTexts() > Short.MAX_VALUE) {
      throw new InputException(
          "Gephi cannot hold more than " + Words.count(Short.MAX_VALUE, "kind") + " of edges");
    }
    for (int row = 0; row < rows.size(); row++) {
      String kind = rows.kinds.text(row);
      Edge edge =
          model
              .factory()
              .newEdge(
                  rows.id(row),
                  nodes[dataset.source(row)],
                  nodes[dataset.target(row)],
                  kind == null || kind.isEmpty() ? 0 : model.addEdgeType(kind),
                  weights.value(weights.field.text(row)),
                  dataset.isDirected(row));
      edge.setColor(rows.givenViz(row).map(viz -> viz.color).orElse(NO_COLOR));
      graph.addEdge(edge);
      for (Span span : weights.field.spans(row)) {
        set(edge, model.getEdgeTable().getColumn("weight"), weights.value(span.text), span);
      }
      fill(edge, rows, row, columns);
    }
  }

  private Map<Field, Column> columns(Elements rows, Table table) {
    Map<Field, Column> columns = new LinkedHashMap<>();
    for (Field field : rows.fields()) {
      String id = NetworkBuilder.columnId(field, table::hasColumn);
      Class<?> type = Objects.requireNonNull(field.type);
      Class<?> stored =
          !field.timed
              ? type
              : stamped
                  ? AttributeUtils.getTimestampMapType(type)
                  : AttributeUtils.getIntervalMapType(type);
      columns.put(
          field,
          table.addColumn(id, field.title, stored, Origin.DATA, field.typed(field.initial), false));
    }
    return columns;
  }

  private void fill(Element element, Elements rows, int row, Map<Field, Column> columns) {
    if (rows.labels.text(row) != null) {
      element.setLabel(rows.labels.text(row));
    }
    for (Span span : rows.existence.spans(row)) {
      if (stamped) {
        element.addTimestamp(moment(span));
      } else {
        element.addInterval(new Interval(span.from, span.to));
      }
    }
    for (Map.Entry<Field, Column> column : columns.entrySet()) {
      Object value = column.getKey().value(row);
      if (value != null) {
        element.setAttribute(column.getValue(), value);
      }
      for (Span span : column.getKey().spans(row)) {
        set(element, column.getValue(), column.getKey().typed(span.text), span);
      }
    }
  }

  private void set(Element element, Column column, @Nullable Object value, Span span) {
    if (value != null && stamped) {
      element.setAttribute(column, value, moment(span));
    } else if (value != null) {
      element.setAttribute(column, value, new Interval(span.from, span.to));
    }
  }

  private static double moment(Span span) {
    if (!span.isMoment) {
      throw new InputException("the project has timestamps, so it cannot take intervals");
    }
    return span.from;
  }
}
