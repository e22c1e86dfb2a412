package org.bookembed.picture.internal.draw;

import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;

/** What lights up for a subject: a node's edges, or an edge and what it crosses or would cross. */
public final class Focus {
  private static final int PAGES_NAMED = 5;

  /** Says in a sentence what is lit. */
  public final String text;

  /** The nodes that are lit for their own sake. */
  final int[] nodes;

  /** The edge that is shown against the others, or -1. */
  final int tried;

  /** The edges beside that. */
  public final int[] edges;

  /** Lights up some edges, for a reason. */
  public Focus(int[] edges, String text) {
    this.edges = edges;
    this.text = text;
    nodes = new int[0];
    tried = -1;
  }

  /** The subject must be a node or an edge of the book. */
  public Focus(Book book, Subject subject) {
    nodes = IntStream.of(subject.node).filter(node -> node >= 0).toArray();
    tried = subject.edge;
    if (subject.node >= 0) {

      edges =
          Indices.where(
              book.edges.size(),
              e ->
                  book.edges.get(e).source == subject.node
                      || book.edges.get(e).target == subject.node);
      text = book.describe(book.nodes.get(subject.node)) + ": " + byPage(book) + ".";
      return;
    }
    Book.Link link = book.edges.get(subject.edge);
    edges =
        Indices.where(
            book.edges.size(),
            e ->
                book.edges.get(e).page > 0
                    && (link.page <= 0 || book.edges.get(e).page == link.page)
                    && book.interleave(link, book.edges.get(e)));
    String name =
        book.name(subject.edge)
            + (link.label.isEmpty() ? "" : " (" + Words.shorten(link.label, 40) + ")");
    if (link.page > 0) {
      text =
          name
              + ": "
              + book.noun()
              + " "
              + link.page
              + ", "
              + (link.crossings == 0 ? "no crossings" : Words.count(link.crossings, "crossing"))
              + ".";
    } else {
      text =
          name
              + (link.page == Book.DELETED ? " is deleted" : " took no part in the run")
              + (book.spine.hasTracks ? "." : "; it would cross " + byPage(book) + ".");
    }
  }

  private String byPage(Book book) {
    NavigableMap<Integer, int[]> pages =
        Indices.grouped(edges.length, i -> book.edges.get(edges[i]).page);
    Stream<String> kept =
        pages.tailMap(1).entrySet().stream()
            .limit(PAGES_NAMED)
            .map(page -> page.getValue().length + " on " + book.noun() + " " + page.getKey());
    Stream<String> more = Stream.of("…").filter(dots -> pages.tailMap(1).size() > PAGES_NAMED);
    Stream<String> deleted =
        Stream.ofNullable(pages.get(Book.DELETED)).map(group -> group.length + " deleted");
    String parts =
        Stream.of(kept, more, deleted).flatMap(part -> part).collect(Collectors.joining(", "));
    return Words.count(edges.length, "edge") + (parts.isEmpty() ? "" : " (" + parts + ")");
  }
}
