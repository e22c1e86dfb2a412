package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.edit.History;
import org.bookembed.graph.internal.gate.Gate;

/**
 * What the window needs of the desktop round it. All calls but {@link #history} and {@link
 * #confirm} come on the UI thread.
 */
interface WindowHost {
  History history(Gate gate);

  /** Asks a question, and waits for the answer. */
  boolean confirm(String question);

  Optional<Path> chooseFile(JComponent parent);

  /** Runs the layout of a task on the open graph. Warnings may come on any thread. */
  void start(Proposal proposal, Consumer<String> warn);

  void popUp(JPopupMenu menu, JComponent owner, Point at);

  /** Selects Gephi's nodes and edges in Overview. */
  void select(Object[] nodes, Object[] edges);

  /** Returns the nodes that are selected in Overview. */
  List<?> selectedNodes();

  void showInLaboratory(boolean ofNodes, Object[] elements);

  /** Returns the graphs of the open project, each with the name of its workspace. */
  Map<Gate, String> workspaces();

  /** Shows a dialog whose button has this text, and returns whether that was pressed. */
  boolean ask(JComponent content, String title, String button);
}
