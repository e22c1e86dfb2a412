package org.bookembed.plugin.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.edit.LastRun;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.model.Book;

/** What the window has to show at one moment. Never changed. */
final class State {
  static final State EMPTY =
      new State(Optional.empty(), Optional.empty(), "", "", List.of(), Optional::empty, true);

  /**
   * The graph, if a workspace is open. During a search it is as it was before, with the same rows.
   */
  final Optional<Snapshot> graph;

  final Optional<Book> book;
  final String verdict;

  /** Why the verdict may not fit the picture, or the picture its style; or nothing. */
  final String warning;

  /**
   * Stays equal for as long as the user looks at one result: its search, its edits, and runs with
   * its settings.
   */
  final List<Object> edition;

  /** Gives the run, if it is the one shown and is still known. */
  final Supplier<Optional<Outcome>> outcome;

  /** Whether no search is still at work on the book. */
  final boolean isFinished;

  State(
      Optional<Snapshot> graph,
      Optional<Book> book,
      String verdict,
      String warning,
      List<Object> edition,
      Supplier<Optional<Outcome>> outcome,
      boolean isFinished) {
    this.isFinished = isFinished;
    this.graph = graph;
    this.book = book;
    this.verdict = verdict;
    this.warning = warning;
    this.edition = edition;
    this.outcome = outcome;
  }

  /** Returns the question that the book answers. This reads its columns. */
  Optional<LastRun> lastRun() {
    return graph.flatMap(snapshot -> StoredBook.in(snapshot.network)).map(LastRun::new);
  }
}
