package org.bookembed.graph.internal.gate;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Compound;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Snapshot}, under the locks of the {@link Gate}. */
final class Copier {
  private final Gate gate;
  private final GraphModel model;
  private final GraphView view;
  private final boolean forFile;

  Copier(Gate gate, boolean forFile) {
    this.gate = gate;
    this.forFile = forFile;
    model = gate.model;
    view = model.getVisibleView();
  }

  Snapshot copy(boolean withRows) {
    Graph whole = model.getGraph();
    Node[] nodes = withRows ? whole.getNodes().toArray() : new Node[0];
    Edge[] edges = withRows ? whole.getEdges().toArray() : new Edge[0];
    Graph visible = model.getGraph(view);
    float[] places = new float[3 * nodes.length];
    for (int v = 0; v < nodes.length; v++) {
      places[3 * v] = nodes[v].x();
      places[3 * v + 1] = nodes[v].y();
      places[3 * v + 2] = nodes[v].z();
    }
    Map<String, Object> notes = new HashMap<>();
    for (String key : List.copyOf(whole.getAttributeKeys())) {
      Object value = whole.getAttribute(key);
      if (value instanceof String || value instanceof Number || value instanceof Boolean) {
        notes.put(key, value);
      }
    }
    return new Snapshot(
        gate,
        new Network(
            frame(nodes, edges),
            rows(model.getNodeTable(), nodes, () -> visible.getNodes().toArray()),
            rows(model.getEdgeTable(), edges, () -> visible.getEdges().toArray()),
            places,
            notes),
        nodes,
        edges);
  }

  private static ToIntFunction<Element> numbering(Element[] all) {
    int[] row = new int[Arrays.stream(all).mapToInt(Element::getStoreId).max().orElse(0) + 1];
    for (int i = 0; i < all.length; i++) {
      row[all[i].getStoreId()] = i;
    }
    return element -> row[element.getStoreId()];
  }

  /** Gephi 0.11 has no edge without a colour: it makes such edges black. */
  static int color(int rgba, boolean blackIsNone) {
    return blackIsNone && rgba == Color.BLACK.getRGB() ? 0 : rgba;
  }

  private Network.Frame frame(Node[] nodes, Edge[] edges) {
    Network.Frame frame = new Network.Frame();
    ToIntFunction<Element> row = numbering(nodes);
    frame.source = Indices.map(edges.length, e -> row.applyAsInt(edges[e].getSource()));
    frame.target = Indices.map(edges.length, e -> row.applyAsInt(edges[e].getTarget()));
    frame.kinds = new Object[edges.length];
    for (int e = 0; e < edges.length; e++) {
      frame.directed.set(e, edges[e].isDirected());
      frame.kinds[e] = edges[e].getType() == 0 ? null : edges[e].getTypeLabel();
    }
    frame.sizes = new float[nodes.length];
    for (int v = 0; v < nodes.length; v++) {
      frame.sizes[v] = nodes[v].size();
      frame.settled.set(v, nodes[v].isFixed());
    }
    frame.isDynamic = model.isDynamic();
    frame.timeFormat =
        model.getTimeFormat() == TimeFormat.DATETIME
            ? "dateTime"
            : model.getTimeFormat().name().toLowerCase(Locale.ROOT);
    if (forFile) {
      TimeText.describe(model, frame);
    }
    return frame;
  }

  private Rows rows(Table table, Element[] all, Supplier<Element[]> shown) {
    BitSet visible = new BitSet();
    if (view.isMainView() || all.length == 0) {

      visible.set(0, all.length);
    } else {
      Arrays.stream(shown.get()).mapToInt(numbering(all)).forEach(visible::set);
    }
    Column[] columns = table.toArray();
    @Nullable Object[][] cells = new Object[columns.length][all.length];
    int[] rgba = new int[all.length];
    // Row by row, since the elements lie far apart in memory.
    for (int row = 0; row < all.length; row++) {
      rgba[row] = color(all[row].getRGBA(), all[row] instanceof Edge && TimeZones.areJavas());
      for (int c = 0; c < columns.length; c++) {
        cells[c][row] = cell(all[row], columns[c]);
      }
    }
    return new Rows(
        IntStream.range(0, columns.length)
            .mapToObj(c -> attribute(columns[c], cells[c]))
            .collect(Collectors.toList()),
        rgba,
        visible);
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // Gephi's signature is raw.
  private static Attribute attribute(Column column, @Nullable Object[] cells) {
    Class<?> type = column.getTypeClass();
    boolean timed = TimeMap.class.isAssignableFrom(type);
    Object initial =
        column.getDefaultValue() instanceof TimeMap
            ? Arrays.stream(((TimeMap<?, ?>) column.getDefaultValue()).toValuesArray())
                .findFirst()
                .orElse(null)
            : column.getDefaultValue();
    return new Attribute(
        column.getId(),
        column.getTitle() == null || column.getTitle().isEmpty()
            ? column.getId()
            : column.getTitle(),
        timed ? AttributeUtils.getStaticType((Class) type) : type,
        timed
            ? Attribute.Timing.VALUES_OVER_TIME
            : TimeSet.class.isAssignableFrom(type)
                ? Attribute.Timing.SET_OF_TIMES
                : Attribute.Timing.NONE,
        column.isProperty(),
        initial == null || isPlain(initial) ? initial : AttributeUtils.print(initial),
        cells);
  }

  private static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || !(value.getClass().isArray()
            || value instanceof TimeMap
            || value instanceof TimeSet
            || value instanceof Collection
            || value instanceof Map);
  }

  private @Nullable Object cell(Element element, Column column) {
    Object value = element.getAttribute(column);
    if (value == null || isPlain(value)) {
      return value;
    }
    int hash = Arrays.deepHashCode(new Object[] {value}) - 31;
    if (!(value instanceof TimeMap || value instanceof TimeSet)) {
      String text = AttributeUtils.print(value);
      return new Compound(text, hash, text, List.of());
    }
    Object now =
        value instanceof TimeMap
            ? element.getAttribute(column, view)
            : Arrays.stream(((TimeSet<?>) value).toArray())
                .map(time -> time instanceof Interval ? ((Interval) time).getLow() : (Double) time)
                .min(Double::compare)
                .orElse(null);
    return forFile ? TimeText.of(model, value, now, hash) : new Compound(now, hash, "", List.of());
  }
}
