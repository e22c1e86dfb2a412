package org.bookembed.plugin.internal.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import org.gephi.graph.api.Graph;

/** The steps that take a graph back to how it was before a run began to change it. */
final class Undo {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  /** Records a step before the change that it reverts is made. */
  void add(Runnable step) {
    steps.push(step);
  }

  /** Runs the steps, the latest first. */
  void run() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }

  /** Records the present value of an attribute of the graph. */
  void addAttribute(Graph graph, String key) {
    Object old = graph.getAttribute(key);
    add(old == null ? () -> graph.removeAttribute(key) : () -> graph.setAttribute(key, old));
  }
}
