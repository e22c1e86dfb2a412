package org.bookembed.plugin.internal.host;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** Starts a task as a run of the ordinary layout, whose settings then stand in the Layout panel. */
public final class Tasks {
  private static final RequestProcessor THREAD = new RequestProcessor("bookembed-tasks");
  private static final int POLL_MILLIS = 400;

  /** How long the user may take over Gephi's report of an import. */
  private static final int MOST_POLLS = 1500;

  private Tasks() {}

  /**
   * Call it on the UI thread. A story that is made from the graph opens in a new workspace; what it
   * leaves out is reported.
   */
  public static void start(Proposal proposal, Consumer<String> warn) {
    THREAD.execute(
        () -> {
          Proposal ready =
              proposal
                  .story()
                  .map(
                      story -> {
                        story.warnings.forEach(warn);
                        return Proposal.of(
                            Workspaces.open("Storyline", story).read().network, proposal.task);
                      })
                  .orElse(proposal);
          SwingUtilities.invokeLater(() -> run(ready));
        });
  }

  private static void run(Proposal proposal) {
    LayoutController controller = Lookup.getDefault().lookup(LayoutController.class);
    Lookup.getDefault().lookupAll(LayoutBuilder.class).stream()
        .filter(
            builder ->
                builder instanceof TaskLayout.Builder
                    && ((TaskLayout.Builder) builder).serves(proposal.task)
                    && !controller.canStop())
        .findFirst()
        .ifPresent(
            builder -> {
              TaskLayout layout = (TaskLayout) builder.buildLayout();
              // Gephi loads the workspace's last settings into a layout that is chosen, and saves
              // them when another is.
              controller.setLayout(layout);
              layout.adopt(proposal);
              controller.setLayout(null);
              controller.setLayout(layout);
              controller.executeLayout();
            });
  }

  /**
   * Has the Layout panel read the rows of its layout anew, which it does only when one is chosen.
   */
  public static void showAgain(Layout layout) {
    LayoutController controller = Lookup.getDefault().lookup(LayoutController.class);
    if (controller.getModel() != null
        && layout.equals(controller.getModel().getSelectedLayout())
        && !controller.canStop()) {
      controller.setLayout(layout);
    }
  }

  /**
   * Starts a task once a new workspace holds an import of this size, which the user may yet cancel.
   */
  public static void startAfterImport(FigureTask task, int nodes, int edges) {
    Set<Gate> known =
        Workspaces.all().keySet().stream()
            .filter(gate -> gate.read().network.nodes.size > 0)
            .collect(Collectors.toSet());
    await(
        () ->
            Workspaces.present()
                .filter(gate -> !known.contains(gate))
                .map(gate -> gate.read().network)
                .filter(
                    network ->
                        network.nodes.size == nodes && network.edges.size >= Math.min(1, edges)),
        task,
        0,
        -1);
  }

  /** The import is complete once two looks in a row find the same edges. */
  private static void await(
      Supplier<Optional<Network>> imported, FigureTask task, int polls, int edges) {
    THREAD.post(
        () -> {
          Optional<Network> network = imported.get();
          if (network.filter(found -> found.edges.size == edges).isPresent()) {
            start(Proposal.of(network.get(), task), warning -> {});
          } else if (polls < MOST_POLLS) {
            await(imported, task, polls + 1, network.map(found -> found.edges.size).orElse(-1));
          }
        },
        POLL_MILLIS);
  }
}
