package org.bookembed.plugin.internal.files;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.ParallelKinds;
import org.bookembed.data.internal.model.Span;
import org.bookembed.data.internal.model.Weights;
import org.bookembed.graph.internal.gate.Timing;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.MetadataDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/** Hands a finished dataset to Gephi's import. Typed values pass Gephi's parsing by. */
final class ContainerFiller {
  private final Dataset dataset;
  private final ContainerLoader loader;
  private final Timing timing;
  private final @Nullable String[] kinds;

  ContainerFiller(Dataset dataset, ContainerLoader loader) {
    this.dataset = dataset;
    this.loader = loader;
    timing = new Timing(dataset);
    kinds = ParallelKinds.of(dataset);
  }

  void fill() {
    boolean directed = dataset.edges.size() > 0 && dataset.isDirected(0);
    loader.setEdgeDefault(
        dataset.isMixed()
            ? EdgeDirectionDefault.MIXED
            : directed ? EdgeDirectionDefault.DIRECTED : EdgeDirectionDefault.UNDIRECTED);

    loader.setMetadata(
        MetadataDraft.builder()
            .title(dataset.meta.get("title"))
            .description(dataset.meta.get("description"))
            .build());
    if (timing.isDynamic) {
      loader.setTimeRepresentation(timing.representation);
      loader.setTimeFormat(timing.format);
    }
    Map<Field, String> columns =
        columns(dataset.nodes, (id, field) -> loader.addNodeColumn(id, field.type, field.timed));
    NodeDraft[] nodes = new NodeDraft[dataset.nodes.size()];
    for (int v = 0; v < nodes.length; v++) {
      NodeDraft node = loader.factory().newNodeDraft(dataset.nodes.id(v));
      dataset
          .nodes
          .givenViz(v)
          .filter(viz -> !Float.isNaN(viz.x + viz.y))
          .ifPresent(
              viz -> {
                node.setX(viz.x);
                node.setY(viz.y);
              });
      values(node, dataset.nodes, v, columns);
      loader.addNode(node);
      nodes[v] = node;
    }
    edges(nodes);
  }

  private void edges(NodeDraft[] nodes) {
    Map<Field, String> columns =
        columns(dataset.edges, (id, field) -> loader.addEdgeColumn(id, field.type, field.timed));
    Weights weights = dataset.weights();
    if (weights.field.timed) {
      loader.addEdgeColumn("weight", Double.class, true);
    }
    for (int e = 0; e < dataset.edges.size(); e++) {
      EdgeDraft edge = loader.factory().newEdgeDraft(dataset.edges.id(e));
      edge.setSource(nodes[dataset.source(e)]);
      edge.setTarget(nodes[dataset.target(e)]);
      edge.setDirection(dataset.isDirected(e) ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
      edge.setType(kinds[e]);
      edge.setWeight(weights.value(weights.field.text(e)));
      weights.field.spans(e).forEach(span -> set(edge, "weight", weights.value(span.text), span));
      values(edge, dataset.edges, e, columns);
      loader.addEdge(edge);
    }
  }

  /** Gephi's ids of columns are in lower case, and some are its own. */
  private static Map<Field, String> columns(
      Elements rows, BiFunction<String, Field, ColumnDraft> declare) {
    Set<String> used = new HashSet<>(Set.of("", "id", "label", "timeset", "weight"));
    Map<Field, String> ids = new LinkedHashMap<>();
    for (Field field : rows.fields()) {
      String id = field.id.toLowerCase(Locale.ROOT).strip();
      while (!used.add(id)) {
        id += "_";
      }
      declare.apply(id, field).setTitle(field.title);
      ids.put(field, id);
    }
    return ids;
  }

  private void values(ElementDraft draft, Elements rows, int row, Map<Field, String> columns) {
    draft.setLabel(rows.labels.text(row));
    for (Span span : rows.existence.spans(row)) {
      if (timing.stamped) {
        draft.addTimestamp(span.from);
      } else {
        draft.addInterval(span.from, span.to);
      }
    }
    columns.forEach(
        (field, id) -> {
          Optional.ofNullable(field.value(row)).ifPresent(value -> draft.setValue(id, value));
          field.spans(row).forEach(span -> set(draft, id, field.typed(span.text), span));
        });
  }

  private void set(ElementDraft draft, String column, @Nullable Object value, Span span) {
    if (value != null && timing.stamped) {
      draft.setValue(column, value, span.from);
    } else if (value != null) {
      draft.setValue(column, value, span.from, span.to);
    }
  }
}
