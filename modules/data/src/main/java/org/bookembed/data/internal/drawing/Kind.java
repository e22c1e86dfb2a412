package org.bookembed.data.internal.drawing;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.BookColumns;

/** The kinds of drawing, with what differs between them. */
public enum Kind {
  /** The nodes lie on one spine, and edges of a page should not cross. */
  BOOK("page", "crossing"),
  /** Some nodes lie on the spine and the others on tracks; an edge's page is its track. */
  TRACKS("track", "crossing"),
  /** The nodes lie on one spine, and edges of a page must not nest. */
  QUEUES("queue", "nesting"),
  /** Each node lies in a layer, and a long edge has a place in each layer that it passes. */
  LAYERS("layer", "crossing");

  /** What there are several of, such as "page". */
  public final String noun;

  /** What two edges should not have, such as "crossing". */
  public final String conflict;

  Kind(String noun, String conflict) {
    this.noun = noun;
    this.conflict = conflict;
  }

  /** Returns whether all nodes lie on the spine. */
  public boolean isOnOneLine() {
    return this == BOOK || this == QUEUES;
  }

  /** Returns whether there is a spine, and edges have pages that tell them apart. */
  public boolean hasPages() {
    return this != LAYERS;
  }

  /** Returns the node column that says which line a node lies on. */
  Optional<BookColumns> lineColumn() {
    return isOnOneLine()
        ? Optional.empty()
        : Optional.of(this == TRACKS ? BookColumns.TRACK : BookColumns.LAYER);
  }

  /** Returns the columns that such a drawing fills. */
  public Set<BookColumns> columns() {
    Set<BookColumns> columns = EnumSet.range(BookColumns.PAGE, BookColumns.POSITION);
    lineColumn().ifPresent(columns::add);
    if (this == QUEUES || this == LAYERS) {
      columns.add(this == QUEUES ? BookColumns.NESTINGS : BookColumns.ROUTE);
    }
    return columns;
  }

  /** Returns words such as "2 pages with 3 crossings and 1 deleted edge". */
  public String summary(int count, double conflicts, long deleted) {
    return Words.count(count, noun)
        + " with "
        + (conflicts == 0 ? "no " + conflict + "s" : Words.count(conflicts, conflict))
        + (deleted == 0 ? "" : " and " + Words.count((double) deleted, "deleted edge"));
  }
}
