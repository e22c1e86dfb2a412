package org.bookembed.plugin.internal.pace;

import java.io.IOException;
import java.io.Reader;
import org.bookembed.plugin.internal.InputException;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileObject;
import org.openide.util.lookup.ServiceProvider;

/** Imports PACE 2024 ".gr" files. The column {@value #SIDE} tells the spine from the free nodes. */
public final class PaceImporter implements FileImporter {
  public static final String SIDE = "pace_side";
  public static final String SPINE = "spine";

  private final Report report = new Report();
  private Reader reader = Reader.nullReader();
  private @Nullable ContainerLoader container;

  @Override
  public void setReader(Reader source) {
    reader = source;
  }

  @Override
  public boolean execute(ContainerLoader loader) {
    container = loader;
    PaceFile file;
    try {
      file = PaceFile.read(reader);
    } catch (IOException e) {
      throw new InputException(e.getMessage() + ".", e);
    }
    loader.setEdgeDefault(EdgeDirectionDefault.UNDIRECTED);
    loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
    loader.addNodeColumn(SIDE, String.class);
    NodeDraft[] nodes = new NodeDraft[file.graph.nodeCount()];
    for (int v = 0; v < nodes.length; v++) {
      nodes[v] = loader.factory().newNodeDraft(Integer.toString(v + 1));
      nodes[v].setValue(SIDE, v < file.spineSize ? SPINE : "free");
      loader.addNode(nodes[v]);
    }
    for (int e = 0; e < file.graph.edgeCount(); e++) {
      EdgeDraft edge = loader.factory().newEdgeDraft(Integer.toString(e + 1));
      edge.setSource(nodes[file.graph.left(e)]);
      edge.setTarget(nodes[file.graph.right(e)]);
      loader.addEdge(edge);
    }
    return true;
  }

  @Override
  public @Nullable ContainerLoader getContainer() {
    return container;
  }

  @Override
  public Report getReport() {
    return report;
  }

  /** Registers the file type. */
  @ServiceProvider(service = FileImporterBuilder.class)
  public static final class Builder implements FileImporterBuilder {
    @Override
    public FileImporter buildImporter() {
      return new PaceImporter();
    }

    @Override
    public String getName() {
      return "gr";
    }

    @Override
    public FileType[] getFileTypes() {
      return new FileType[] {new FileType(".gr", "PACE 2024 two-layer graphs")};
    }

    @Override
    public boolean isMatchingImporter(FileObject file) {
      return file.getExt().equalsIgnoreCase("gr");
    }
  }
}
