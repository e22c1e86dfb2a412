package org.bookembed.picture.internal.model;

import org.bookembed.data.internal.Words;

/** The words for the pages, nodes and edges of a {@link Book}. */
public final class BookText {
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
}
