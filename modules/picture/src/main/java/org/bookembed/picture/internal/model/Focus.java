package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;

/** What lights up for a subject: a node's edges, or an edge and what it crosses or would cross. */
public final class Focus {
  private static final int PAGES_NAMED = 5;

  /** Says in a sentence what is lit. */
  public final String text;

  /** The nodes that are lit for their own sake. */
  public final int[] nodes;

  /** The edge that is shown against the others, or -1. */
  public final int tried;

  /** The edges beside that. */
  public final int[] edges;

  /** What was pointed at, if anything. */
  public final Subject subject;

  /** Lights up some edges, for a reason. */
  public Focus(int[] edges, String text) {
    subject = Subject.NONE;
    this.edges = edges;
    this.text = text;
    nodes = new int[0];
    tried = -1;
  }

  /** The subject must be one of the book's. */
  public Focus(Book book, Subject subject) {
    this.subject = subject;
    nodes = subject.partner >= 0 ? new int[0] : subject.nodes(book);
    tried = subject.edge;
    if (subject.partner >= 0) {
      edges = new int[0];
      text = book.text().ribbon(subject);
      return;
    }
    if (subject.edge < 0) {
      BitSet own = new BitSet();
      Arrays.stream(nodes).forEach(own::set);
      edges =
          Indices.where(
              book.edges.size(),
              e -> own.get(book.edges.get(e).source) || own.get(book.edges.get(e).target));
      String flow = subject.node < 0 ? "" : book.text().flow(subject.node, edges);
      text =
          (subject.node >= 0
                  ? book.text().describe(book.nodes.get(subject.node))
                  : book.spine
                          .scale
                          .map(scale -> Words.shorten(scale.at(subject.group), 60))
                          .orElse("")
                      + " ("
                      + Words.count(nodes.length, "node")
                      + ")")
              + ": "
              + Stream.of(book.kind.hasPages() || flow.isEmpty() ? byPage(book) : "", flow)
                  .filter(part -> !part.isEmpty())
                  .collect(Collectors.joining("; "))
              + "."
              + details(book, subject);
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
    String name = book.text().name(subject.edge);
    if (link.page > 0) {
      text =
          name
              + ": "
              + (!book.kind.hasPages() ? "" : book.text().pageName(link.page) + ", ")
              + (book.crossings(subject.edge) == 0
                  ? "no " + book.kind.conflict + "s"
                  : Words.count(book.crossings(subject.edge), book.kind.conflict))
              + "."
              + details(book, subject);
    } else {
      text =
          name
              + (link.page == Book.DELETED ? " is deleted" : " took no part in the run")
              + (!book.kind.isOnOneLine() ? "." : "; it would cross " + byPage(book) + ".");
    }
  }

  private static String details(Book book, Subject subject) {
    List<String> values = book.aesthetics.details.apply(subject);
    return values.isEmpty() ? "" : " " + String.join("; ", values) + ".";
  }

  private String byPage(Book book) {
    NavigableMap<Integer, int[]> pages =
        Indices.grouped(edges.length, i -> book.edges.get(edges[i]).page);
    Stream<String> kept =
        pages.tailMap(1).entrySet().stream()
            .limit(PAGES_NAMED)
            .map(page -> page.getValue().length + " on " + book.text().pageName(page.getKey()));
    Stream<String> more = Stream.of("…").filter(dots -> pages.tailMap(1).size() > PAGES_NAMED);
    Stream<String> deleted =
        Stream.ofNullable(pages.get(Book.DELETED)).map(group -> group.length + " deleted");
    String parts =
        Stream.of(kept, more, deleted).flatMap(part -> part).collect(Collectors.joining(", "));
    return Words.count(edges.length, "edge")
        + (parts.isEmpty() || !book.kind.hasPages() ? "" : " (" + parts + ")");
  }
}
