package org.bookembed.plugin.internal.host;

import java.awt.Font;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.Timer;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Sets Gephi's Overview up to show pages. It also shares the selection. */
public final class Overview {
  /** Overview learns the new bounds of the graph only by drawing it. */
  private static final int SETTLE_MILLIS = 400;

  private static final double DEFAULT_EDGE_SCALE = 2;
  private static final double LARGEST_EDGE_SCALE = 10;

  /** Gephi draws the lightest edge this wide, times the edge scale. */
  private static final double LIGHTEST = 0.4;

  /** What waits for Overview to come into view, by its kind. It lives on the UI thread. */
  private static final Map<String, Runnable> WAITING = new HashMap<>();

  /** Whether the selection in Overview is ours. It lives on the UI thread. */
  private static boolean selecting;

  private Overview() {}

  /** Returns the thickness at which the lightest edge is about a pixel wide with all in view. */
  public static double edgeScale(Network graph) {
    double reach =
        Arrays.stream(graph.nodes.visible())
            .mapToDouble(v -> Math.max(Math.abs(graph.x(v)), Math.abs(graph.y(v))))
            .max()
            .orElse(0);
    double crowding = Math.sqrt(Math.max(1, graph.edges.visible().length / 500.0));
    return Math.max(
        DEFAULT_EDGE_SCALE, Math.min(LARGEST_EDGE_SCALE, reach / 350 / LIGHTEST / crowding));
  }

  /** Centres the camera and, given a scale for the edges, shows them in their own colours. */
  public static void showDrawing(OptionalDouble edgeScale) {
    edgeScale.ifPresent(
        scale -> {
          attempt(
              controller ->
                  Remote.call(
                      controller,
                      "setEdgeColorMode",
                      Remote.type("visualization.api.EdgeColorMode").getField("SELF").get(null)));
          attempt(controller -> Remote.call(controller, "setEdgeScale", (float) scale));
          attempt(
              controller ->
                  Remote.call(
                      Remote.call(controller, "getVizModel"), "setEdgeScale", (float) scale));
        });
    whenInView(
        "camera",
        () -> {
          attempt(controller -> Remote.call(controller, "centerOnGraph"));
          attempt(
              controller -> Remote.call(Remote.call(controller, "getGraphIO"), "centerOnGraph"));
        });
  }

  private static Optional<TopComponent> window() {
    return Optional.ofNullable(WindowManager.getDefault().findTopComponent("GraphTopComponent"));
  }

  /**
   * Behind the Book window Overview draws nothing, and in Gephi 0.11 it does not even exist. Of one
   * kind, only the last action is run.
   */
  private static void whenInView(String kind, Runnable action) {
    window()
        .filter(any -> WAITING.put(kind, action) == null)
        .ifPresent(
            graph -> {
              int[] ticksShowing = {0};
              new Timer(
                      SETTLE_MILLIS / 2,
                      tick -> {
                        ticksShowing[0] = graph.isShowing() ? ticksShowing[0] + 1 : 0;
                        if (ticksShowing[0] > 2) {
                          ((Timer) tick.getSource()).stop();
                          Objects.requireNonNull(WAITING.remove(kind)).run();
                        }
                      })
                  .start();
            });
  }

  /** Selects these nodes and edges, and no others. */
  public static void select(Object[] nodes, Object[] edges) {
    selectNow(nodes, edges);
    if (WAITING.containsKey("selection") || window().filter(TopComponent::isShowing).isEmpty()) {
      Optional<Gate> owner = Workspaces.present();
      whenInView(
          "selection",
          () -> {
            // Overview keeps its selection from one workspace to the next, and dims all else.
            if (owner.equals(Workspaces.present())) {
              selectNow(nodes, edges);
            } else {
              selectNow(new Object[0], new Object[0]);
            }
          });
    }
  }

  private static void selectNow(Object[] nodes, Object[] edges) {
    if (selecting) {
      attempt(Overview::recallSelection);
    }
    selecting = nodes.length + edges.length > 0;
    attempt(controller -> Remote.call(controller, "resetSelection"));
    if (nodes.length > 0) {
      attempt(controller -> Remote.call(controller, "selectNodes", (Object) nodes));
    }
    if (edges.length > 0) {
      attempt(controller -> Remote.call(controller, "selectEdges", (Object) edges));
    }
  }

  /**
   * On a change of workspace, Gephi 0.10 forgets that a program made the selection and will no
   * longer reset it. All would stay dim, and the mouse without a tool.
   */
  private static @Nullable Object recallSelection(Object controller)
      throws ReflectiveOperationException {
    Object manager = Remote.call(controller, "getSelectionManager");
    return Remote.call(manager, "isSelectionEnabled").equals(false)
        ? Remote.call(manager, "setCustomSelection")
        : null;
  }

  /** Returns the nodes that are selected, if this Gephi tells. */
  public static List<?> selectedNodes() {
    return attempt(
            controller -> List.copyOf((Collection<?>) Remote.call(controller, "getSelectedNodes")))
        .or(
            () ->
                attempt(
                    controller ->
                        List.copyOf(
                            (Collection<?>)
                                Remote.call(
                                    Remote.call(controller, "getModel"), "getSelectedNodes"))))
        .<List<?>>map(nodes -> (List<?>) nodes)
        .orElse(List.of());
  }

  /** Returns the font of the nodes' labels, which only Gephi 0.11 tells. */
  public static Optional<Font> labelFont() {
    return attempt(
            controller -> Remote.call(Remote.call(controller, "getModel"), "getNodeLabelFont"))
        .map(Font.class::cast);
  }

  private static Optional<Object> attempt(Remote.Step step) {
    return Remote.attempt("visualization.api.VisualizationController", step);
  }
}
