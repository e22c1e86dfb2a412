package org.bookembed.plugin.internal.desktop;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.Timer;
import org.bookembed.data.internal.network.Network;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * Sets Gephi's Overview up to show pages. Versions 0.10 and 0.11 share no API for this, so every
 * call is made by reflection, and one that fails changes nothing.
 */
final class Overview {
  /** Overview learns the new bounds of the graph only by drawing it. */
  private static final int SETTLE_MILLIS = 400;

  private static final double DEFAULT_EDGE_SCALE = 2;
  private static final double LARGEST_EDGE_SCALE = 10;

  /** Gephi draws the lightest edge this wide, times the edge scale. */
  private static final double LIGHTEST = 0.4;

  private static boolean waiting;

  private Overview() {}

  /** Returns the thickness at which the lightest edge is about a pixel wide with all in view. */
  static double edgeScale(Network graph) {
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
  static void showDrawing(OptionalDouble edgeScale) {
    edgeScale.ifPresent(
        scale -> {
          attempt(
              controller ->
                  call(
                      controller,
                      "setEdgeColorMode",
                      type("EdgeColorMode").getField("SELF").get(null)));
          attempt(controller -> call(controller, "setEdgeScale", (float) scale));
          attempt(
              controller -> call(call(controller, "getVizModel"), "setEdgeScale", (float) scale));
        });
    TopComponent graph = WindowManager.getDefault().findTopComponent("GraphTopComponent");
    if (graph != null && !waiting) {
      waiting = true;
      int[] ticksShowing = {0};
      new Timer(
              SETTLE_MILLIS / 2,
              tick -> {
                // Behind the Book window it draws nothing, so the camera has to wait for it.
                ticksShowing[0] = graph.isShowing() ? ticksShowing[0] + 1 : 0;
                if (ticksShowing[0] > 2) {
                  ((Timer) tick.getSource()).stop();
                  waiting = false;
                  attempt(controller -> call(controller, "centerOnGraph"));
                  attempt(controller -> call(call(controller, "getGraphIO"), "centerOnGraph"));
                }
              })
          .start();
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Lookup.getDefault()
        .lookup(ClassLoader.class)
        .loadClass("org.gephi.visualization.api." + name);
  }

  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : target.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  private static void attempt(Step step) {
    try {
      step.take(Lookup.getDefault().lookup(type("VisualizationController")));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherVersion) {
      Logger.getLogger(Overview.class.getName())
          .log(Level.FINE, "Overview lacks a call", otherVersion);
    }
  }

  private interface Step {
    void take(Object controller) throws ReflectiveOperationException;
  }
}
