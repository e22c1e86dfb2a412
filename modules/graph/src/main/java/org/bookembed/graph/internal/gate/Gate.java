package org.bookembed.graph.internal.gate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.Network;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TableLock;
import org.jspecify.annotations.Nullable;

/**
 * The one way to Gephi's graph. Any thread may use it, as long as it holds no iterator of that
 * graph.
 *
 * <p>The lock order is the graph's lock, then the node table's, then the edge table's, as Gephi's
 * filters have it. Gephi's own {@code addColumn} and {@code removeColumn} go the other way round,
 * so a table's lock is only tried: if it is taken, all is let go and asked for anew. No view or
 * column is used after the locks are let go.
 */
public final class Gate {
  private static final long RETRY_NANOS = 2_000_000;

  final GraphModel model;

  private Gate(GraphModel model) {
    this.model = model;
  }

  public static Gate of(GraphModel model) {
    return new Gate(model);
  }

  public static Gate of(Graph graph) {
    return new Gate(graph.getModel());
  }

  /** Returns the gate of a new graph that belongs to no workspace. */
  public static Gate detached() {
    return new Gate(GraphModel.Factory.newInstance());
  }

  /** Returns the gate of the graph that a node belongs to, unless it has been removed. */
  public static Optional<Gate> ofNode(Object node) {
    return Optional.ofNullable(((Node) node).getTable()).map(table -> of(table.getGraph()));
  }

  /** Copies the graph, with the values of the time that is visible. */
  public Snapshot read() {
    return locked(false, () -> new Copier(this, false).copy(true));
  }

  /** Copies the columns without any row, which takes no time. */
  public Network readColumns() {
    return locked(false, () -> new Copier(this, false).copy(false)).network;
  }

  /** Copies the graph with all its times, for a file. */
  public Snapshot readForFile() {
    return locked(false, () -> new Copier(this, true).copy(true));
  }

  /** Adds a finished dataset; a node that is there already only gets its values. */
  public void load(Dataset dataset) {
    locked(true, () -> new Loader(dataset, model).load());
  }

  /** Does the work while nobody else changes the elements, the views or the set of columns. */
  <T> T locked(boolean writing, Supplier<T> work) {
    Graph graph = model.getGraph();
    while (true) {
      Deque<Runnable> held = new ArrayDeque<>();
      try {
        if (writing) {
          graph.writeLock();
          held.push(graph::writeUnlock);
        } else {
          graph.readLock();
          held.push(graph::readUnlock);
        }
        if (tryLock(model.getNodeTable(), held) && tryLock(model.getEdgeTable(), held)) {
          return work.get();
        }
      } finally {
        held.forEach(Runnable::run);
      }
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  private static boolean tryLock(Table table, Deque<Runnable> held) {
    TableLock lock = table.getLock();
    if (lock == null) {
      return true;
    }
    Optional<Lock> inner = inside(lock);
    if (inner.isEmpty()) {
      lock.lock();
    } else if (!inner.get().tryLock()) {
      return false;
    }
    held.push(lock::unlock);
    return true;
  }

  /** Gephi's interface cannot try, but the lock inside it can. Without one, the order has to do. */
  private static Optional<Lock> inside(TableLock lock) {
    try {
      for (java.lang.reflect.Field field : lock.getClass().getDeclaredFields()) {
        if (Lock.class.isAssignableFrom(field.getType()) && field.trySetAccessible()) {
          return Optional.of((Lock) field.get(lock));
        }
      }
      return Optional.empty();
    } catch (IllegalAccessException hidden) {
      return Optional.empty();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate && ((Gate) other).model == model;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(model);
  }
}
