package org.bookembed.plugin.internal.panel;

import java.util.Optional;
import org.bookembed.graph.internal.gate.Gate;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Finds the graphs of Gephi's workspaces. */
public final class Workspaces {
  private Workspaces() {}

  /** Returns the graph of the workspace that is open, if there is one. */
  public static Optional<Gate> present() {
    return Optional.ofNullable(Lookup.getDefault().lookup(ProjectController.class))
        .map(ProjectController::getCurrentWorkspace)
        .flatMap(Workspaces::gate);
  }

  /** Returns the graph of a workspace, without making one as Gephi's controller would. */
  public static Optional<Gate> gate(Workspace workspace) {
    return Optional.ofNullable(workspace.getLookup().lookup(GraphModel.class)).map(Gate::of);
  }
}
