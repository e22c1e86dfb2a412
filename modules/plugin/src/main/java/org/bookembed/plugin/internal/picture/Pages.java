package org.bookembed.plugin.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;

/**
 * The edges that a picture shows, by page. Page 0 is deletion; -1 holds edges added since the run.
 */
final class Pages {
  /** More dashed edges than this would be a grey wall that takes minutes to draw. */
  private static final int MOST_DELETED_DRAWN = 20_000;

  private final NavigableMap<Integer, List<Edge>> edges = new TreeMap<>();
  private final ToIntFunction<Element> crossingsOf;
  private final String noun;

  Pages(GraphModel model, Arrangement arrangement, Edge[] all, Style style) {
    ToIntFunction<Element> pageOf = BookColumns.PAGE.reader(model, -1);
    crossingsOf = BookColumns.CROSSINGS.reader(model, 0);
    noun =
        arrangement == Arrangement.ROWS || arrangement == Arrangement.COLUMNS ? "Track " : "Page ";
    for (Edge edge : all) {
      int page = pageOf.applyAsInt(edge);
      if (style.showEdges
          && (style.onlyPage > 0 ? page == style.onlyPage : page != 0 || style.showDeleted)) {
        edges.computeIfAbsent(page, q -> new ArrayList<>()).add(edge);
      }
    }
  }

  List<Edge> edges(int page) {
    return edges.getOrDefault(page, List.of());
  }

  /** Returns the real pages, from 1. */
  List<Integer> numbers() {
    return new ArrayList<>(edges.tailMap(1).keySet());
  }

  /** Returns what is drawn from back to front, so that page 1 lies on top. */
  List<Integer> backToFront() {
    List<Integer> order = new ArrayList<>(edges.headMap(drawsDeleted() ? 1 : 0).keySet());
    order.addAll(edges.tailMap(1, true).descendingKeySet());
    return order;
  }

  private boolean drawsDeleted() {
    return edges(0).size() <= MOST_DELETED_DRAWN;
  }

  /** Returns a line such as "Page 2: 18 edges, 3 crossings". */
  String describe(int page, boolean sayIfNoCrossings) {
    double crossings = edges(page).stream().mapToLong(crossingsOf::applyAsInt).sum() / 2.0;
    String name = page > 0 ? noun + page : drawsDeleted() ? "Deleted" : "Deleted, not drawn";
    return name
        + ": "
        + Words.count(edges(page).size(), "edge")
        + (crossings > 0
            ? ", " + Words.count(Math.ceil(crossings), "crossing")
            : sayIfNoCrossings ? ", no crossings" : "");
  }
}
