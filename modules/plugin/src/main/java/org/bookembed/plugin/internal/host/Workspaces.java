package org.bookembed.plugin.internal.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.graph.internal.edit.History;
import org.bookembed.graph.internal.gate.Gate;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Finds the graphs of Gephi's workspaces. */
public final class Workspaces {
  /** The advice when Gephi has run out of memory. */
  public static final String MORE_MEMORY =
      "Raise -J-Xmx in the file etc/gephi.conf of Gephi's folder and restart, or filter the graph.";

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

  /**
   * Returns the history of a graph. It lives in the workspace, and so ends with it; a graph without
   * one keeps none.
   */
  public static synchronized History history(Gate gate) {
    Optional<Workspace> owner =
        workspaces().filter(workspace -> gate(workspace).equals(Optional.of(gate))).findFirst();
    return owner
        .map(workspace -> workspace.getLookup().lookup(History.class))
        .orElseGet(
            () -> {
              History fresh = new History();
              owner.ifPresent(workspace -> workspace.add(fresh));
              return fresh;
            });
  }

  /**
   * Opens a new workspace of the present project with a finished dataset, and returns its graph.
   */
  static Gate open(String name, Dataset dataset) {
    ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    Workspace workspace = projects.newWorkspace(projects.getCurrentProject());
    projects.renameWorkspace(workspace, name);
    Gate gate = Gate.of(Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace));
    gate.load(dataset);
    projects.openWorkspace(workspace);
    return gate;
  }

  /** Returns the graphs of the open project, each with the name of its workspace. */
  public static Map<Gate, String> all() {
    Map<Gate, String> names = new LinkedHashMap<>();
    workspaces()
        .forEach(
            workspace -> gate(workspace).ifPresent(graph -> names.put(graph, workspace.getName())));
    return names;
  }

  private static Stream<Workspace> workspaces() {
    return Optional.ofNullable(Lookup.getDefault().lookup(ProjectController.class))
        .map(ProjectController::getCurrentProject)
        .stream()
        .flatMap(project -> List.copyOf(project.getWorkspaces()).stream());
  }
}
