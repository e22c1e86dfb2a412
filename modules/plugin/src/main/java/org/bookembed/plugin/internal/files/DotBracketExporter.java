package org.bookembed.plugin.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.logging.Logger;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.desktop.Notices;
import org.bookembed.plugin.internal.export.SequenceFiles;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.api.FileType;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.io.exporter.spi.GraphExporter;
import org.gephi.io.exporter.spi.GraphFileExporterBuilder;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/** Lets Gephi's File > Export write the pages of an RNA as dot-bracket. */
public final class DotBracketExporter implements GraphExporter, CharacterExporter {
  private @Nullable Workspace workspace;
  private Writer writer = Writer.nullWriter();
  private boolean visibleOnly;

  @Override
  public boolean execute() {
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
    try {
      writer.write(
          SequenceFiles.text(
              "dbn",
              visibleOnly ? model.getGraphVisible() : model.getGraph(),
              Logger.getLogger(DotBracketExporter.class.getName())::warning));
      return true;
    } catch (InputException | IOException e) {
      Notices.failed("Export", "No dot-bracket was written: " + Words.cause(e) + ".");
      return false;
    }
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
