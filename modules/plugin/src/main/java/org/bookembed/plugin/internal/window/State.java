package org.bookembed.plugin.internal.window;

import java.util.List;
import java.util.Optional;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Verdict;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.edit.LastRun;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.Places;
import org.bookembed.picture.internal.spec.FigureOption;

/** What the window has to show at one moment. Never changed. */
final class State {
  static final State EMPTY = without(Optional.empty());

  /**
   * The graph, if a workspace is open. During a search it is as it was before, with the same rows.
   */
  final Optional<Snapshot> graph;

  final Optional<Drawing> drawing;

  /** What is visible of the drawing. */
  final Optional<Book> book;

  final String verdict;

  /** Whether the graph has changed since the drawing was made. */
  final boolean isStale;

  /** The shape in which the graph's nodes lie, if they lie as a layout left them. */
  final Optional<Arrangement> arrangement;

  /**
   * Stays equal for as long as the user looks at one result: its search, its edits, and runs with
   * its settings.
   */
  final List<Object> edition;

  /** Whether no search is still at work on the drawing. */
  final boolean isFinished;

  private State(
      Optional<Snapshot> graph,
      Optional<Drawing> drawing,
      Optional<Book> book,
      String verdict,
      boolean isStale,
      boolean isFinished) {
    this.graph = graph;
    this.drawing = drawing;
    this.book = book;
    this.verdict = verdict;
    this.isStale = isStale;
    this.isFinished = isFinished;
    arrangement = drawing.flatMap(Places::found).map(found -> found.arrangement);
    edition =
        List.of(graph.map(snapshot -> snapshot.gate.hashCode()), lastRun().map(LastRun::identity));
  }

  private static State without(Optional<Snapshot> graph) {
    return new State(graph, Optional.empty(), Optional.empty(), "", false, true);
  }

  /** Reads a graph on which no search is at work. */
  static State of(Snapshot snapshot) {
    Optional<Drawing> found = DrawingColumns.read(snapshot.network);
    if (found.isEmpty()) {
      return without(Optional.of(snapshot));
    }
    Book book = BookSource.forScreen(found.get(), BookSource.spine(found.get()));
    Verdict verdict = new Verdict(found.get());
    boolean part = verdict.isPartlyHidden() || book.spec.has(FigureOption.REGION);
    return new State(
        Optional.of(snapshot),
        found,
        Optional.of(book),
        verdict.asShown(Optional.of(book).filter(any -> part).map(shown -> shown.text().summary())),
        verdict.isStale,
        true);
  }

  /** Reads the best drawing of a search, or keeps that of an earlier state if it is the same. */
  static State of(ProgressBoard.Live live, State earlier) {
    boolean known = earlier.drawing.filter(drawing -> drawing.network == live.network).isPresent();
    Optional<Drawing> best = known ? earlier.drawing : DrawingColumns.read(live.network);
    return new State(
        Optional.of(live.start),
        best,
        known
            ? earlier.book
            : best.map(drawing -> BookSource.forScreen(drawing, BookSource.spine(drawing))),
        "Searching: " + live.status + ".",
        false,
        false);
  }

  /** Returns whether a later copy of the graph would give this very state. */
  boolean isOf(Snapshot later) {
    return isFinished
        && graph
            .filter(
                own ->
                    own.gate.equals(later.gate)
                        && own.hasRowsOf(later)
                        && own.network.hasContentOf(later.network))
            .isPresent()
        && arrangement.equals(
            drawing
                .flatMap(own -> Places.found(own.on(later.network)))
                .map(found -> found.arrangement));
  }

  /** Returns why the verdict may not fit the picture, or the picture its style; or nothing. */
  String warning() {
    String stale = isStale ? "The graph has changed since this run. Run the layout again. " : "";
    return Words.withoutOptions(
        (stale + book.map(shown -> String.join(" ", shown.aesthetics.warnings)).orElse(""))
            .strip());
  }

  /** Returns the run, if it is the one shown and is still known. */
  Optional<Outcome> outcome(ProgressBoard board) {
    return graph
        .flatMap(snapshot -> board.last(snapshot.gate))
        .filter(outcome -> isFinished && !isStale)
        .filter(
            outcome ->
                drawing
                    .filter(
                        shown ->
                            RunRecord.fingerprint(outcome.result)
                                    == RunRecord.fingerprint(shown.network)
                                && !new Verdict(shown).isPartlyHidden())
                    .isPresent());
  }

  /** Returns the question that the drawing answers. */
  Optional<LastRun> lastRun() {
    return drawing.map(LastRun::new);
  }

  /** Returns whether the filter shows the same elements in another state. */
  boolean showsAs(State other) {
    return graph
        .flatMap(
            own ->
                other.graph.map(
                    theirs ->
                        own.network.nodes.showsAs(theirs.network.nodes)
                            && own.network.edges.showsAs(theirs.network.edges)))
        .orElse(false);
  }

  boolean hasPins() {
    return book.filter(
            shown ->
                shown.nodes.stream().anyMatch(node -> node.pinned)
                    || shown.edges.stream().anyMatch(edge -> edge.pinned))
        .isPresent();
  }
}
