package org.bookembed.graph.internal.live;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Patch;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Moves;

/**
 * Runs a {@link Job} on the graph behind a gate. If it throws before it {@link #isWritten}, the
 * graph is as it was.
 */
public final class GraphRun {
  /** Larger graphs jump from drawing to drawing, which leaves the time to the search. */
  private static final int GLIDES_UP_TO = 10_000;

  /** The share of its way that a node goes in one step, and the steps after which it is there. */
  private static final double GLIDE = 0.18;

  private static final int GLIDE_STEPS = 40;

  private final Job job;
  private ProgressBoard board = new ProgressBoard();
  private Runnable firstDrawing = () -> {};
  private Optional<Transaction> written = Optional.empty();

  public GraphRun(Job job) {
    this.job = job;
  }

  /** Posts the search and its outcome, and calls back once when there is first something to see. */
  public GraphRun postingTo(ProgressBoard board, Runnable whenVisible) {
    this.board = board;
    firstDrawing = whenVisible;
    return this;
  }

  private void announce() {
    firstDrawing.run();
    firstDrawing = () -> {};
  }

  /** Runs on the nodes that are visible now, whatever the filter does meanwhile. */
  public Outcome run(Gate gate) {
    Snapshot snapshot = gate.read();
    return run(snapshot, snapshot.network);
  }

  /**
   * Runs on a changed copy of a snapshot, such as one with another pin. The changes are written
   * with the result.
   */
  public Outcome run(Snapshot snapshot, Network edited) {
    Transaction transaction =
        new Transaction(snapshot, now -> readsTheSame(snapshot.network, now, edited));
    try {
      Outcome outcome =
          job.run(
              snapshot.network,
              edited,
              new Animation(snapshot, transaction, edited.nodes.visible()));
      transaction.write(outcome.result);
      written = Optional.of(transaction);
      board.finished(snapshot.gate, outcome);
      announce();
      return outcome;
    } finally {
      board.ended(snapshot.gate);
      if (written.isEmpty()) {
        transaction.revert();
      }
    }
  }

  /** Returns whether the result is in the graph, whatever has failed since. */
  public boolean isWritten() {
    return written.isPresent();
  }

  /** Returns all that the run wrote, to undo it. */
  public Patch changes() {
    return written.orElseThrow().patch();
  }

  /**
   * Returns whether two copies of the same elements agree in the values that the job reads. What is
   * visible may differ.
   */
  private boolean readsTheSame(Network before, Network now, Network asked) {
    Settings settings = job.settings;
    List<String> ofNodes = new ArrayList<>(settings.inputColumns());
    List<String> ofEdges =
        new ArrayList<>(
            List.of(settings.text(Setting.PAGE_BY), settings.isWeighted() ? "weight" : ""));
    if (settings.isOn(Setting.PINS)) {
      ofNodes.add(PinColumn.ID);
      ofEdges.add(PinColumn.ID);
    }
    return ofNodes.stream()
            .allMatch(
                name ->
                    isSame(
                        before.nodes.lookUp(name), now.nodes.lookUp(name), asked.nodes.visible()))
        && ofEdges.stream()
            .filter(name -> !name.isEmpty())
            .allMatch(
                name ->
                    isSame(before.edgeColumn(name), now.edgeColumn(name), asked.edges.visible()));
  }

  private static boolean isSame(Optional<Attribute> one, Optional<Attribute> other, int[] rows) {
    return Arrays.stream(rows)
        .allMatch(
            row ->
                Objects.equals(
                    one.isEmpty() ? null : one.get().cell(row),
                    other.isEmpty() ? null : other.get().cell(row)));
  }

  /**
   * Shows the drawings found on the way by their places and colours alone, with the nodes gliding
   * between them.
   */
  private final class Animation implements Job.Audience {
    private final Snapshot snapshot;
    private final Transaction transaction;
    private final int[] nodes;
    private Network shown;
    private Network target;
    private int stepsLeft;

    Animation(Snapshot snapshot, Transaction transaction, int[] nodes) {
      this.snapshot = snapshot;
      this.transaction = transaction;
      this.nodes = nodes;
      shown = snapshot.network;
      target = shown;
    }

    @Override
    public void drawing(Network best, String status) {
      Network before = snapshot.network;
      boolean glides = nodes.length <= GLIDES_UP_TO && job.settings.moves() != Moves.NONE;
      target = best;
      stepsLeft = glides ? GLIDE_STEPS : 0;
      shown =
          toward(glides ? 0 : 1).with(before.nodes, before.edges.withColors(target.edges::rgba));
      transaction.write(shown);
      board.show(snapshot, best, status);
      announce();
    }

    @Override
    public void tick() {
      if (stepsLeft > 0) {
        shown = toward(--stepsLeft == 0 ? 1 : GLIDE);
        transaction.move(shown);
      }
    }

    @Override
    public void status(String text) {
      board.update(snapshot.gate, text);
    }

    private Network toward(double share) {
      return shown.withPlaces(
          nodes,
          v ->
              new Point2D.Double(
                  share * target.x(v) + (1 - share) * shown.x(v),
                  share * target.y(v) + (1 - share) * shown.y(v)));
    }
  }
}
