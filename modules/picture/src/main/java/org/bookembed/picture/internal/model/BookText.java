package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.spec.FigureOption;

/** The words for the pages, nodes and edges of a {@link Book}. */
public final class BookText {
  /** A sentence names so many neighbours. */
  private static final int NAMED = 3;

  private final Book book;

  BookText(Book book) {
    this.book = book;
  }

  /** Returns a name such as "Page 2", or the value that the page stands for. */
  public String title(int page) {
    if (page > book.pageNames.lastOfFirst) {
      return book.shorten(book.pageNames.second, 30)
          + (book.pageNames.isDeleted(page)
              ? ", deleted"
              : ", " + book.kind.noun + " " + (page - book.pageNames.lastOfFirst));
    }
    if (page > 0 && page <= book.pageNames.values.size()) {
      return book.shorten(book.pageNames.values.get(page - 1), 40);
    }
    return page > 0
        ? Words.capital(book.kind.noun) + " " + page
        : page == Book.DELETED ? "Deleted" : "Not in the run";
  }

  /** Returns the same for the middle of a sentence. */
  public String pageName(int page) {
    return page > book.pageNames.lastOfFirst || page <= book.pageNames.values.size()
        ? Words.quote(title(page))
        : book.kind.noun + " " + page;
  }

  /** Returns words such as "18 edges, 3 crossings". */
  public String contents(int page) {
    long count = book.crossingsOn(page);
    return Words.count(book.edgesOn(page).length, "edge")
        + (count > 0 ? ", " + Words.count((double) count, book.kind.conflict) : "");
  }

  /** Returns words such as "2 pages with 3 crossings and 1 deleted edge". */
  public String summary() {
    return book.kind.summary(
        book.kind.hasPages() ? book.pages().size() : book.layers.count(),
        book.totalCrossings(false),
        book.edgesOn(Book.DELETED).length);
  }

  /** Returns the node's label with its value in the order column. */
  public String describe(Book.Vertex node) {
    return Words.shorten(node.label, 80)
        + book.spine
            .scale
            .filter(
                scale ->
                    node.track == 0
                        && !scale.at(node.position).isEmpty()
                        && !scale.at(node.position).equals(node.label))
            .map(
                scale ->
                    " (" + Words.shorten(scale.title + " " + scale.at(node.position), 60) + ")")
            .orElse("");
  }

  /** Returns the edge's two ends by name. */
  public String name(int edge) {
    Book.Link link = book.edges.get(edge);
    return Words.shorten(book.nodes.get(link.source).label, 60)
        + (link.stub != 0
            ? " – beyond the region"
            : (link.directed ? " → " : " – ")
                + Words.shorten(book.nodes.get(link.target).label, 60))
        + (link.label.isEmpty() ? "" : " (" + Words.shorten(link.label, 40) + ")");
  }

  /** Returns a verdict, with a word that it is not about the ribbons if there are any. */
  public String aboutEdges(String verdict) {
    return (book.hasRibbons() ? "For the single edges, not the ribbons: " : "") + verdict;
  }

  /**
   * Returns the edges of a node by direction, each under a heading such as "840 out" and the
   * heaviest first.
   */
  public Map<String, int[]> sides(int node, int[] edges) {
    boolean weighted = book.hasWeights();
    Map<String, int[]> sides = new LinkedHashMap<>();
    for (String side : List.of("in", "out", "in all")) {
      int[] own =
          Arrays.stream(edges)
              .filter(
                  e -> {
                    Book.Link link = book.edges.get(e);
                    // A flow without directions still runs from layer to layer.
                    boolean directed =
                        link.directed
                            || (!book.kind.hasPages() && book.spec.has(FigureOption.BUNDLE));
                    return side.equals("in all")
                        ? !directed
                        : directed && node == (side.equals("in") ? link.target : link.source);
                  })
              .boxed()
              .sorted(Comparator.comparingDouble(e -> -Math.abs(book.edges.get(e).weight)))
              .mapToInt(e -> e)
              .toArray();
      if (own.length > 0) {
        sides.put(
            weighted
                ? book.spec.amount(
                        Arrays.stream(own).mapToDouble(e -> book.edges.get(e).weight).sum())
                    + " "
                    + side
                : side.equals("in all")
                    ? Words.count(
                        (double) Arrays.stream(own).map(e -> other(node, e)).distinct().count(),
                        "neighbour")
                    : Words.number(own.length) + " " + side,
            own);
      }
    }
    return sides;
  }

  /** Returns the other end of one of a node's edges. */
  public int other(int node, int edge) {
    return book.edges.get(edge).source + book.edges.get(edge).target - node;
  }

  /** Returns that end by its name, with the weight of the edge if weights differ. */
  public String neighbour(int node, int edge) {
    return describe(book.nodes.get(other(node, edge)))
        + (book.hasWeights() ? ": " + book.spec.amount(book.edges.get(edge).weight) : "");
  }

  /**
   * Returns words such as "840 out, to Thermal generation", or nothing if a node's edges have
   * neither directions nor weights.
   */
  public String flow(int node, int[] edges) {
    return sides(node, edges).entrySet().stream()
        .filter(side -> !side.getKey().contains("neighbour"))
        .map(
            side -> {
              int[] others =
                  Arrays.stream(side.getValue()).map(e -> other(node, e)).distinct().toArray();
              List<String> names =
                  Arrays.stream(others)
                      .limit(NAMED)
                      .mapToObj(v -> Words.shorten(book.nodes.get(v).label, 40))
                      .collect(Collectors.toCollection(ArrayList::new));
              if (others.length > NAMED) {
                names.add(Words.number(others.length - NAMED) + " more");
              }
              return side.getKey()
                  + (side.getKey().endsWith(" in")
                      ? ", from "
                      : side.getKey().endsWith(" out") ? ", to " : ", with ")
                  + Words.and(names);
            })
        .collect(Collectors.joining("; "));
  }

  /** Returns what runs between the two groups of a ribbon. */
  public String ribbon(Subject subject) {
    Scale scale = book.spine.scale.orElseThrow();
    Set<String> ends =
        new HashSet<>(
            List.of(
                scale.at(subject.group).toLowerCase(Locale.ROOT),
                scale.at(subject.partner).toLowerCase(Locale.ROOT)));
    IntFunction<String> group = v -> scale.at(book.nodes.get(v).position).toLowerCase(Locale.ROOT);
    return ribbon(
        subject,
        book.edges.stream()
            .filter(
                link ->
                    link.row >= 0
                        && ends.equals(
                            new HashSet<>(
                                List.of(group.apply(link.source), group.apply(link.target)))))
            .mapToDouble(link -> Math.abs(link.weight))
            .sum());
  }

  /** Returns the same for a known amount. */
  public String ribbon(Subject subject, double amount) {
    Scale scale = book.spine.scale.orElseThrow();
    return Words.shorten(scale.at(subject.group), 60)
        + " – "
        + Words.shorten(scale.at(subject.partner), 60)
        + ": "
        + (book.hasWeights() ? book.spec.amount(amount) : Words.count(amount, "edge"))
        + ".";
  }
}
