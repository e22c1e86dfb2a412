package org.bookembed.plugin.internal.window;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.edit.LastRun;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.openide.util.RequestProcessor;

/**
 * Reads the book of the present workspace on a thread of its own and reports each change. Gephi
 * tells nobody of a changed label or value, so it looks again and again, for a small share of the
 * time.
 */
final class Watcher {
  private static final int LEAST_PAUSE_MILLIS = 150;
  private static final int PAUSE_PER_LOOK = 15;

  private final Supplier<Optional<Gate>> workspace;
  private final ProgressBoard board;
  private final Consumer<State> listener;
  private final RequestProcessor.Task task =
      new RequestProcessor("bookembed-watcher").create(this::tick);
  private volatile boolean running;
  private volatile boolean urged;
  private long nextRead = System.nanoTime();
  private State state = State.EMPTY;
  private List<Object> columns = List.of();
  private Optional<Network> searched = Optional.empty();
  private List<Object> spineKey = List.of();
  private Optional<Spine> spine = Optional.empty();

  Watcher(Supplier<Optional<Gate>> workspace, ProgressBoard board, Consumer<State> listener) {
    this.workspace = workspace;
    this.board = board;
    this.listener = listener;
  }

  void start() {
    running = true;
    urge();
  }

  void stop() {
    running = false;
  }

  /** Looks at once, as after a change of the window's own. */
  void urge() {
    urged = true;
    task.schedule(0);
  }

  private void tick() {
    try {
      long start = System.nanoTime();
      Optional<Gate> gate = workspace.get();
      if (urged
          || start - nextRead >= 0
          || searched.isPresent()
          || gate.flatMap(board::live).isPresent()
          || !gate.equals(state.graph.map(snapshot -> snapshot.gate))) {
        urged = false;
        look();
        nextRead = start + PAUSE_PER_LOOK * (System.nanoTime() - start);
      }
    } finally {
      if (running) {
        task.schedule(urged ? 0 : LEAST_PAUSE_MILLIS);
      }
    }
  }

  /** Looks once, and tells the listener if anything is new. */
  void look() {
    State next = workspace.get().map(this::read).orElse(State.EMPTY);
    List<Object> nextColumns =
        next.graph.map(snapshot -> snapshot.network).stream()
            .flatMap(
                network ->
                    Stream.<Object>concat(
                        Stream.of(FigureSpec.of(network).toString()),
                        Stream.of(network.nodes, network.edges)
                            .flatMap(rows -> rows.attributes.stream())
                            .map(column -> column.title)))
            .collect(Collectors.toList());
    boolean sameRows =
        state.graph.isPresent() == next.graph.isPresent()
            && next.graph.stream()
                .allMatch(snapshot -> snapshot.hasRowsOf(state.graph.orElseThrow()));
    if (!next.book.equals(state.book)
        || !next.verdict.equals(state.verdict)
        || !next.warning.equals(state.warning)
        || !next.edition.equals(state.edition)
        || !sameRows
        || !nextColumns.equals(columns)) {
      state = next;
      columns = nextColumns;
      listener.accept(next);
    }
  }

  private static List<Object> edition(Gate gate, Network network) {
    return List.of(gate, StoredBook.in(network).map(stored -> new LastRun(stored).identity()));
  }

  private State read(Gate gate) {
    Optional<ProgressBoard.Live> live = board.live(gate);
    if (live.isPresent()) {
      Network best = live.get().network;
      boolean known = searched.equals(Optional.of(best));
      searched = Optional.of(best);
      return new State(
          Optional.of(live.get().start),
          known ? state.book : Optional.of(BookSource.visible(best)),
          "Searching: " + live.get().status + ".",
          "",
          known ? state.edition : edition(gate, best),
          Optional::empty,
          false);
    }
    searched = Optional.empty();
    Snapshot snapshot = gate.read();
    return StoredBook.in(snapshot.network)
        .map(stored -> read(snapshot, stored))
        .orElseGet(
            () ->
                new State(
                    Optional.of(snapshot),
                    Optional.empty(),
                    "",
                    "",
                    List.of(gate),
                    Optional::empty,
                    true));
  }

  private State read(Snapshot snapshot, StoredBook stored) {
    Network network = stored.network;
    Optional<RunRecord> record = RunRecord.in(network);
    Optional<Attribute> axis = RunRecord.axis(network).flatMap(network.nodes::lookUp);
    List<Object> key =
        List.of(
            snapshot.gate,
            RunRecord.fingerprint(network),
            RunRecord.axis(network),
            network.nodes.attributes.size(),
            Arrays.hashCode(Indices.where(network.nodes.size, PinColumn.filled(network.nodes))),
            axis.map(
                column ->
                    Arrays.stream(stored.placed)
                        .mapToObj(column::value)
                        .collect(Collectors.toList())
                        .hashCode()));
    boolean sameSpine = key.equals(spineKey);
    if (!sameSpine) {
      spine = Optional.of(BookSource.spine(stored));
      spineKey = key;
    }
    Book read = BookSource.forScreen(stored, spine.orElseThrow());
    Book book = state.book.filter(shown -> sameSpine && read.isSameAs(shown)).orElse(read);
    boolean changed = record.map(run -> !run.fits()).orElseGet(stored::hasGaps);
    int[] visible = network.nodes.visible();
    int outside = visible.length - stored.placedNodes(visible).length;
    boolean filtered =
        visible.length - outside < stored.placed.length
            || stored.placedEdges(network.edges.visible()).length < stored.edgeCount();
    String warning =
        changed
            ? "The graph has changed since this run. Run the layout again."
            : outside > 0
                ? "Not shown: " + Words.count(outside, "node") + " that took no part in the run."
                : "";
    String whole =
        record
            .map(run -> run.verdict)
            .orElseGet(
                () ->
                    BookSource.plain(stored).summary()
                        + ", as the book_* columns say. They hold no proof; a run gives one.");
    boolean part = (filtered || book.spec.has(FigureOption.REGION)) && !book.hasRibbons();
    return new State(
        Optional.of(snapshot),
        Optional.of(book),
        (part && !book.pageNames.compares() ? "Shown: " + book.summary() + ". " : "")
            + (part ? "The whole run: " : "")
            + whole,
        Words.withoutOptions((warning + " " + String.join(" ", book.aesthetics.warnings)).strip()),
        edition(snapshot.gate, network),
        () ->
            board
                .last(snapshot.gate)
                .filter(
                    outcome ->
                        !changed
                            && !filtered
                            && RunRecord.fingerprint(outcome.result)
                                == RunRecord.fingerprint(network)),
        true);
  }
}
