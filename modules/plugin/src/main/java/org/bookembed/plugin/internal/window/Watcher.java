package org.bookembed.plugin.internal.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.RunRecord;
import org.bookembed.plugin.internal.graph.StoredBook;
import org.bookembed.plugin.internal.picture.Book;
import org.bookembed.plugin.internal.picture.Spine;
import org.bookembed.plugin.internal.run.Bulletin;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.openide.util.RequestProcessor;

/**
 * Reads the book of the present workspace on a thread of its own and reports each change. Gephi
 * tells nobody of a changed label or value, so it looks again and again, for a small share of the
 * time.
 */
final class Watcher {
  private static final long LEAST_PAUSE_MILLIS = 150;
  private static final int PAUSE_PER_LOOK = 15;

  private final Supplier<Optional<GraphModel>> workspace;
  private final Bulletin bulletin;
  private final Consumer<State> listener;
  private final RequestProcessor.Task task =
      new RequestProcessor("bookembed-watcher").create(this::tick);
  private volatile boolean running;
  private long nextRead;
  private State state = State.EMPTY;
  private Object source = "";
  private boolean wasLive;
  private int edition;
  private List<Object> spineKey = List.of();
  private Optional<Spine> spine = Optional.empty();

  Watcher(Supplier<Optional<GraphModel>> workspace, Bulletin bulletin, Consumer<State> listener) {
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
      Optional<GraphModel> model = workspace.get();
      if (start - nextRead >= 0 || wasLive || model.flatMap(bulletin::live).isPresent()) {
        look();
        nextRead = start + PAUSE_PER_LOOK * (System.nanoTime() - start);
      }
    } catch (RuntimeException changedMeanwhile) {
      Logger.getLogger(Watcher.class.getName())
          .log(Level.FINE, "The graph will be read again", changedMeanwhile);
    }
    if (running) {
      task.schedule((int) LEAST_PAUSE_MILLIS);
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

  private State read(GraphModel model) {
    Optional<Bulletin.Live> live = bulletin.live(model);
    Optional<RunRecord> record = RunRecord.in(model);
    List<Object> now =
        List.of(System.identityHashCode(model), record.map(run -> run.verdict).orElse(""));
    edition += (live.isPresent() ? !wasLive : !wasLive && !now.equals(source)) ? 1 : 0;
    source = now;
    wasLive = live.isPresent();
    if (live.isPresent()) {
      return new State(
          Optional.of(live.get().book),
          "Searching: " + live.get().status + ".",
          "",
          edition,
          Optional::empty);
    }
    Graph graph = model.getGraph();
    graph.readLock();
    try {
      return StoredBook.in(model).map(stored -> read(model, stored, record)).orElse(State.EMPTY);
    } finally {
      graph.readUnlock();
    }
  }

  private State read(GraphModel model, StoredBook stored, Optional<RunRecord> record) {
    long fingerprint = RunRecord.fingerprint(model);
    List<Object> key =
        List.of(
            source,
            fingerprint,
            record.map(run -> run.axisColumn).orElse(""),
            model.getNodeTable().countColumns());
    if (!key.equals(spineKey)) {
      spine = Optional.of(stored.spine());
      spineKey = key;
    }
    Book read = stored.visibleBook(spine.orElseThrow());
    Book book =
        state
            .book
            .filter(
                old ->
                    old.spine == read.spine
                        && old.nodes.equals(read.nodes)
                        && old.edges.equals(read.edges))
            .orElse(read);
    boolean changed = record.map(run -> !run.matches(fingerprint)).orElseGet(stored::hasGaps);
    Graph visible = model.getGraphVisible();
    int outside = visible.getNodeCount() - book.nodes.size();
    String warning =
        changed
            ? "The graph has changed since this run. Run the layout again."
            : outside > 0
                ? "Not shown: " + Words.count(outside, "node") + " that took no part in the run."
                : book.nodes.size() < stored.nodeCount() || book.edges.size() < stored.edgeCount()
                    ? "A filter hides part of the book; the verdict is for all of it."
                    : "";
    return new State(
        Optional.of(book),
        record.map(run -> run.verdict).orElseGet(() -> summary(book)),
        warning,
        edition,
        () -> bulletin.last(model).filter(outcome -> !changed));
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
