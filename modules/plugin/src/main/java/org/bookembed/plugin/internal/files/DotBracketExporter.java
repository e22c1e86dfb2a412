package org.bookembed.plugin.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.logging.Logger;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.write.SequenceFiles;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.desktop.Notices;
import org.bookembed.plugin.internal.host.Workspaces;
import org.bookembed.solver.BookSolver;
import org.gephi.io.exporter.api.FileType;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.io.exporter.spi.GraphExporter;
import org.gephi.io.exporter.spi.GraphFileExporterBuilder;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** Lets Gephi's File > Export write the pages of an RNA as dot-bracket. */
public final class DotBracketExporter implements GraphExporter, CharacterExporter {
  /** RNA is proven in far less, and an export should not keep the user waiting. */
  private static final double SECONDS = 3;

  private @Nullable Workspace workspace;
  private Writer writer = Writer.nullWriter();
  private boolean visibleOnly;

  @Override
  public boolean execute() {
    try {
      Network network =
          Optional.ofNullable(workspace)
              .flatMap(Workspaces::gate)
              .orElseThrow(() -> new InputException("no graph is open"))
              .read()
              .network;
      Network chosen =
          visibleOnly
              ? network
              : network.with(
                  network.nodes.showing(any -> true), network.edges.showing(any -> true));
      writer.write(
          SequenceFiles.text(
              "dbn",
              withPages(chosen),
              Logger.getLogger(DotBracketExporter.class.getName())::warning));
      return true;
    } catch (InputException | IOException e) {
      Notices.failed(
          "Export",
          "No dot-bracket was written: "
              + Words.cause(e)
              + ". Gephi has already emptied the file; if it held anything, that is gone.");
      return false;
    }
  }

  /** Solves a copy that has no pages, or none for some of it. The graph stays as it is. */
  private static Network withPages(Network network) {
    int[] nodes = network.nodes.visible();
    if (DrawingColumns.read(network)
        .filter(
            book ->
                book.kind.isOnOneLine()
                    && !book.hasGaps()
                    && book.placedNodes(nodes).length == nodes.length)
        .isPresent()) {
      return network;
    }
    Question question = new Question(network, new Settings().set(Setting.TIME_LIMIT, SECONDS));
    return DrawingColumns.write(
        question.drawing(BookSolver.solve(question.problem, question.settings.options())));
  }

  @Override
  public void setWriter(Writer target) {
    writer = target;
  }

  @Override
  public boolean isExportVisible() {
    return visibleOnly;
  }

  @Override
  public void setExportVisible(boolean visible) {
    visibleOnly = visible;
  }

  @Override
  public @Nullable Workspace getWorkspace() {
    return workspace;
  }

  @Override
  public void setWorkspace(Workspace source) {
    workspace = source;
  }

  /** Registers the format. */
  @ServiceProvider(service = GraphFileExporterBuilder.class)
  public static final class Builder implements GraphFileExporterBuilder {
    @Override
    public GraphExporter buildExporter() {
      return new DotBracketExporter();
    }

    @Override
    public FileType[] getFileTypes() {
      return new FileType[] {new FileType(".dbn", "RNA in dot-bracket notation")};
    }

    @Override
    public String getName() {
      return "dbn";
    }
  }
}
