package org.bookembed.plugin.internal.window;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.live.ProgressBoard;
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
          || !state.isFinished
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
    if (next != state) {
      state = next;
      listener.accept(next);
    }
  }

  private State read(Gate gate) {
    return board
        .live(gate)
        .map(live -> State.of(live, state))
        .orElseGet(
            () -> {
              Snapshot snapshot = gate.read();
              return state.isOf(snapshot) ? state : State.of(snapshot);
            });
  }
}
