package org.bookembed.plugin.internal.graph;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bookembed.plugin.internal.Branding;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.picture.Placement;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Solution;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Puts solutions into the graph that a snapshot came from: all of one, or nothing. */
public final class GraphWriter {
  /** Larger graphs jump from drawing to drawing, which leaves the time to the search. */
  private static final int GLIDES_UP_TO = 10_000;

  private final Snapshot snapshot;
  private final GraphModel model;
  private final boolean layOut;
  private final Undo undo = new Undo();
  private boolean looksSaved;
  private Point2D[] targets = {};

  /** Without {@code layOut}, no node moves and only colours that were ours already are renewed. */
  public GraphWriter(Snapshot snapshot, boolean layOut) {
    this.snapshot = snapshot;
    this.layOut = layOut;
    model = snapshot.model;
  }

  /** Shows a drawing found on the way: positions and colours, but no columns. */
  public void show(Solution solution) {
    locked(() -> dress(solution));
    glide(
        GLIDES_UP_TO >= snapshot.nodes.length && solution.problem().moves() != Moves.NONE ? 0 : 1);
  }

  /** Moves the nodes a share of the way to where the last drawing has them. */
  public void glide(double share) {
    for (int v = 0; v < targets.length; v++) {
      Node node = snapshot.nodes[v];
      if (!node.isFixed()) {
        node.setPosition(
            (float) (share * targets[v].getX() + (1 - share) * node.x()),
            (float) (share * targets[v].getY() + (1 - share) * node.y()),
            0);
      }
    }
    targets = share < 1 ? targets : new Point2D[0];
  }

  /** Writes the final drawing. If this throws, call {@link #revert}. */
  public void write(Solution solution, String verdict) {
    boolean firstRun = BookColumns.POSITION.in(model).isEmpty();
    BookColumns.create(model, solution.problem().goal(), undo);
    locked(
        () -> {
          dress(solution);
          glide(1);
          BookColumns.write(snapshot, solution, undo);
          RunRecord.write(snapshot, verdict, undo);
          if (!layOut && firstRun) {
            model.getGraph().setAttribute(StoredBook.SCALE, 0.0);
          }
        });
    long fixed = Arrays.stream(snapshot.nodes).filter(Node::isFixed).count();
    if (layOut && fixed > 0) {
      snapshot.remarks.warnings.add(
          "Settled nodes were not moved ("
              + Words.count((double) fixed, "node")
              + "), so the picture does not show the drawing truly.");
    }
  }

  /** Takes back everything that was shown or written. */
  public void revert() {
    undo.run();
  }

  private void locked(Runnable change) {
    Graph whole = model.getGraph();
    whole.writeLock();
    try {
      snapshot.guard.check();
      change.run();
    } finally {
      whole.writeUnlock();
    }
  }

  private void dress(Solution solution) {
    if (!looksSaved) {
      saveLooks();
    }
    if (layOut) {
      move(solution);
    }
    boolean paint = layOut && snapshot.settings.isOn(Setting.COLOR);
    ToIntFunction<Element> oldPage = BookColumns.PAGE.reader(model, -1);
    Predicate<Edge> ours = edge -> Branding.isColorOf(oldPage.applyAsInt(edge), edge.getRGBA());
    boolean[] renew = new boolean[snapshot.edges.length];
    for (int e = 0; e < renew.length; e++) {
      renew[e] = paint || (!layOut && ours.test(snapshot.edges[e]));
    }
    Arrays.stream(model.getGraph().getEdges().toArray())
        .filter(edge -> ours.test(edge) || (paint && edge.alpha() == 0))
        .forEach(edge -> edge.setColor(Branding.NO_PAGE));
    for (int e = 0; e < renew.length; e++) {
      if (renew[e]) {
        snapshot.edges[e].setColor(Branding.color(solution.page(e), solution.pageCount()));
      }
    }
  }

  private void move(Solution solution) {
    Node[] nodes = snapshot.nodes;
    int[] track = Indices.map(nodes.length, solution::track);
    int[] position = Indices.map(nodes.length, solution::position);
    Placement placement =
        Placement.fitted(snapshot.settings.arrangement(), track, position, v -> nodes[v].size());
    targets =
        IntStream.range(0, nodes.length)
            .mapToObj(v -> placement.at(track[v], position[v]))
            .toArray(Point2D[]::new);
    model.getGraph().setAttribute(StoredBook.SCALE, placement.scale);
  }

  private void saveLooks() {
    Graph whole = model.getGraph();
    Edge[] edges = whole.getEdges().toArray();
    int[] colors = Arrays.stream(edges).mapToInt(Edge::getRGBA).toArray();
    float[][] places =
        Arrays.stream(snapshot.nodes)
            .map(node -> new float[] {node.x(), node.y(), node.z()})
            .toArray(float[][]::new);
    undo.addAttribute(whole, StoredBook.SCALE);
    undo.add(
        () -> {
          IntStream.range(0, edges.length)
              .forEach(e -> edges[e].setColor(new Color(colors[e], true)));
          IntStream.range(0, places.length)
              .forEach(
                  v -> snapshot.nodes[v].setPosition(places[v][0], places[v][1], places[v][2]));
        });
    looksSaved = true;
  }
}
