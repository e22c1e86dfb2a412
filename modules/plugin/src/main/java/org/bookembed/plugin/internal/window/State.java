package org.bookembed.plugin.internal.window;

import java.util.Optional;
import java.util.function.Supplier;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.draw.Book;

/** What the window has to show at one moment. */
final class State {
  static final State EMPTY = new State(Optional.empty(), "", "", 0, Optional::empty);

  final Optional<Book> book;
  final String verdict;

  /** Why the verdict may not fit the picture, or nothing. */
  final String warning;

  /** Stays the same for as long as the user looks at one result, or at the search for it. */
  final int edition;

  /** Gives the run, if it is the one shown and is still known. */
  final Supplier<Optional<Outcome>> outcome;

  State(
      Optional<Book> book,
      String verdict,
      String warning,
      int edition,
      Supplier<Optional<Outcome>> outcome) {
    this.book = book;
    this.verdict = verdict;
    this.warning = warning;
    this.edition = edition;
    this.outcome = outcome;
  }
}
