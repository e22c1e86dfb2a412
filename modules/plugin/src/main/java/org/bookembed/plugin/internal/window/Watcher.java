package org.bookembed.plugin.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.run.Bulletin;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Spine;
import org.bookembed.picture.internal.source.Books;
import org.openide.util.RequestProcessor;

/**
 * Reads the book of the present workspace on a thread of its own and reports each change. Gephi
 * tells nobody of a changed label or value, so it looks again and again, for a small share of the
 * time.
 */
final class Watcher {
  private static final long LEAST_PAUSE_MILLIS = 150;
  private static final int PAUSE_PER_LOOK = 15;

  private final Supplier<Optional<Gate>> workspace;
  private final Bulletin bulletin;
  private final Consumer<State> listener;
  private final RequestProcessor.Task task =
      new RequestProcessor("bookembed-watcher").create(this::tick);
  private volatile boolean running;
  private long nextRead;
  private State state = State.EMPTY;
  private Object source = "";
  private boolean wasLive;
  private Optional<Network> searched = Optional.empty();
  private int edition;
  private List<Object> spineKey = List.of();
  private Optional<Spine> spine = Optional.empty();

  Watcher(Supplier<Optional<Gate>> workspace, Bulletin bulletin, Consumer<State> listener) {
    this.workspace = workspace;
    this.bulletin = bulletin;
    this.listener = listener;
  }

  void start() {
    running = true;
    task.schedule(0);
  }

  void stop() {
    running = false;
  }

  private void tick() {
    try {
      long start = System.nanoTime();
      Optional<Gate> gate = workspace.get();
      if (start - nextRead >= 0 || wasLive || gate.flatMap(bulletin::live).isPresent()) {
        look();
        nextRead = start + PAUSE_PER_LOOK * (System.nanoTime() - start);
      }
    } finally {
      if (running) {
        task.schedule((int) LEAST_PAUSE_MILLIS);
      }
    }
  }

  /** Looks once, and tells the listener if anything is new. */
  void look() {
    State next = workspace.get().map(this::read).orElse(State.EMPTY);
    if (!next.book.equals(state.book)
        || !next.verdict.equals(state.verdict)
        || !next.warning.equals(state.warning)
        || next.edition != state.edition) {
      state = next;
      listener.accept(next);
    }
  }

  private State read(Gate gate) {
    Optional<Bulletin.Live> live = bulletin.live(gate);
    if (live.isPresent()) {
      edition += wasLive ? 0 : 1;
      wasLive = true;
      Network best = live.get().network;
      Book book =
          searched
              .filter(best::equals)
              .flatMap(same -> state.book)
              .orElseGet(() -> Books.visible(best));
      searched = Optional.of(best);
      return new State(
          Optional.of(book), "Searching: " + live.get().status + ".", "", edition, Optional::empty);
    }
    Network network = gate.read().network;
    Optional<RunRecord> record = RunRecord.in(network);
    List<Object> now = List.of(gate.hashCode(), record.map(run -> run.verdict).orElse(""));
    edition += !wasLive && !now.equals(source) ? 1 : 0;
    source = now;
    wasLive = false;
    searched = Optional.empty();
    return StoredBook.in(network).map(stored -> read(gate, stored, record)).orElse(State.EMPTY);
  }

  private State read(Gate gate, StoredBook stored, Optional<RunRecord> record) {
    Network network = stored.network;
    List<Object> key =
        List.of(
            source,
            RunRecord.fingerprint(network),
            record.map(run -> run.axisColumn).orElse(""),
            network.nodes.attributes.size());
    if (!key.equals(spineKey)) {
      spine = Optional.of(Books.spine(stored));
      spineKey = key;
    }
    Book read = Books.visible(stored, spine.orElseThrow());
    Book book =
        state
            .book
            .filter(
                old ->
                    old.spine == read.spine
                        && old.nodes.equals(read.nodes)
                        && old.edges.equals(read.edges))
            .orElse(read);
    boolean changed = record.map(run -> !run.fits()).orElseGet(stored::hasGaps);
    int outside = network.nodes.visible().length - book.nodes.size();
    String warning =
        changed
            ? "The graph has changed since this run. Run the layout again."
            : outside > 0
                ? "Not shown: " + Words.count(outside, "node") + " that took no part in the run."
                : book.nodes.size() < stored.placed.length || book.edges.size() < stored.edgeCount()
                    ? "A filter hides part of the book; the verdict is for all of it."
                    : "";
    return new State(
        Optional.of(book),
        record.map(run -> run.verdict).orElseGet(() -> summary(book)),
        warning,
        edition,
        () -> bulletin.last(gate).filter(outcome -> !changed));
  }

  private static String summary(Book book) {
    long crossings = book.pages().stream().mapToLong(book::crossingsOn).sum();
    int deleted = book.edgesOn(Book.DELETED).length;
    return Words.count(book.pages().size(), book.noun())
        + " with "
        + (crossings == 0 ? "no crossings" : Words.count((double) crossings, "crossing"))
        + (deleted == 0 ? "" : " and " + Words.count(deleted, "deleted edge"))
        + ", as the book_* columns say. They hold no proof; a run gives one.";
  }
}
