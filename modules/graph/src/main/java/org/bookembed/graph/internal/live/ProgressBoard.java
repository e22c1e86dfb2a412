package org.bookembed.graph.internal.live;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.run.Outcome;

/** The latest news of the runs in this Gephi, for whoever shows them. Any thread may read it. */
public final class ProgressBoard {
  public static final ProgressBoard SHARED = new ProgressBoard();

  /** A search that is still going on. */
  public static final class Live {
    /** The graph when the search began. */
    public final Snapshot start;

    /** The graph as it would be with the best drawing so far. */
    public final Network network;

    public final String status;

    Live(Snapshot start, Network network, String status) {
      this.start = start;
      this.network = network;
      this.status = status;
    }
  }

  private final Map<Gate, Live> live = new ConcurrentHashMap<>();
  private volatile SoftReference<Map.Entry<Gate, Outcome>> last = new SoftReference<>(null);

  /** Returns the search on this graph, if one is running and has a drawing. */
  public Optional<Live> live(Gate gate) {
    return Optional.ofNullable(live.get(gate));
  }

  /** Returns the last run, if it was on this graph and memory has allowed to keep it. */
  public Optional<Outcome> last(Gate gate) {
    return Optional.ofNullable(last.get())
        .filter(run -> run.getKey().equals(gate))
        .map(Map.Entry::getValue);
  }

  void show(Snapshot start, Network network, String status) {
    live.put(start.gate, new Live(start, network, status));
  }

  void update(Gate gate, String status) {
    live(gate).ifPresent(news -> show(news.start, news.network, status));
  }

  void finished(Gate gate, Outcome outcome) {
    last = new SoftReference<>(Map.entry(gate, outcome));
  }

  void ended(Gate gate) {
    live.remove(gate);
  }
}
