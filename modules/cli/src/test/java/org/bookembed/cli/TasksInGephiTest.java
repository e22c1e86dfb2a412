package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.read.Request;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.plugin.internal.host.Tasks;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.spi.LayoutProperty;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

/** A task runs the ordinary layout through Gephi's own controller. */
class TasksInGephiTest {
  private static final Path EXAMPLES = Cli.REPOSITORY.resolve("src/examples");

  private static Network open(String file, Request request) {
    Toolkit.prepare();
    Cli.read(EXAMPLES.resolve(file), request);
    return Toolkit.gate().read().network;
  }

  private static Book await(FigureOption shape) {
    LayoutController layouts = Lookup.getDefault().lookup(LayoutController.class);
    for (int i = 0; i < 2000; i++) {
      Book book = BookSource.visible(Toolkit.gate().read().network);
      if (book.spec.has(shape) && !layouts.canStop()) {
        return book;
      }
      LockSupport.parkNanos(10_000_000);
    }
    throw new AssertionError("No figure came.");
  }

  @Test
  void theCrewsBecomeAStorylineInANewWorkspace() {
    Request request = new Request();
    request.nodes = EXAMPLES.resolve("crews-nodes.csv");
    Network crews = open("crews-edges.csv", request);
    Gate before = Toolkit.gate();
    Proposal first = Proposal.of(crews, FigureTask.STORYLINE);
    Tasks.start(first, warning -> {});
    assertThat(await(FigureOption.STORYLINES).spine.lineNames).hasSize(21).startsWith("1965-03-23");
    assertThat(Toolkit.gate()).isNotEqualTo(before);
    assertThat(DrawingColumns.read(before.read().network)).isEmpty();
  }

  @Test
  void anImportLeadsToItsFigureAndLeavesItsSettingsInTheLayout()
      throws ReflectiveOperationException {
    Cli.inGephi("pages", Cli.LANGUAGES, "--time-limit 0").succeeded();
    Tasks.startAfterImport(FigureTask.SANKEY, 10, 11);
    open("glass.csv", new Request());
    assertThat(await(FigureOption.BUNDLE).aesthetics.nodeText).contains("125");
    Map<String, Object> values = new HashMap<>();
    for (LayoutProperty property :
        Lookup.getDefault()
            .lookup(LayoutController.class)
            .getModel()
            .getSelectedLayout()
            .getProperties()) {
      values.put(property.getCanonicalName(), property.getProperty().getValue());
    }
    assertThat(values)
        .containsEntry("bookembed.shape", "ribbons")
        .containsEntry("bookembed.weighted", true)
        .containsEntry("bookembed.align", "justify");
  }
}
