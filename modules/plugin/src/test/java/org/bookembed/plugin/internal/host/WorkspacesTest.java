package org.bookembed.plugin.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.plugin.internal.Graphs;
import org.gephi.graph.api.GraphController;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** What the Book window learns of the workspaces of a real project. */
class WorkspacesTest {
  private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
  private final Project project = projects.newProject();
  private final Workspace first = projects.getCurrentWorkspace();

  @AfterEach
  void close() {
    projects.closeCurrentProject();
  }

  private Gate graph(Workspace workspace, String name) {
    projects.renameWorkspace(workspace, name);
    return Gate.of(Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace));
  }

  @Test
  void theGraphsToCompareWithAreThoseOfTheOpenProjectByName() {
    Gate now = graph(first, "Now");
    Workspace second = projects.newWorkspace(project);
    Gate then = graph(second, "Then");
    projects.openWorkspace(second);
    assertThat(Workspaces.all()).containsExactly(entry(now, "Now"), entry(then, "Then"));
    assertThat(Workspaces.present()).contains(then);
    projects.deleteWorkspace(second);
    assertThat(Workspaces.all()).containsExactly(entry(now, "Now"));
    projects.closeCurrentProject();
    assertThat(Workspaces.all()).isEmpty();
    assertThat(Workspaces.present()).isEmpty();
  }

  @Test
  void eachWorkspaceKeepsItsOwnHistory() {
    Gate now = graph(first, "Now");
    Gate then = graph(projects.newWorkspace(project), "Then");
    Gate loose = Gate.of(Graphs.of("1-2"));
    assertThat(Workspaces.history(now))
        .isSameAs(Workspaces.history(now))
        .isNotSameAs(Workspaces.history(then));
    assertThat(Workspaces.history(loose)).isNotSameAs(Workspaces.history(loose));
  }
}
