package org.bookembed.cli.internal.gephi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.picture.internal.Branding;

/** A graph that was read, with what its file says of it. */
public final class Input {
  public final Network network;

  /** The creator, keywords, title and description, by the names of GEXF's elements. */
  public final Map<String, String> meta;

  /** The graph in Gephi's project, if one was opened or is to be saved. */
  private final Optional<Snapshot> project;

  Input(Network network, Map<String, String> meta, Optional<Snapshot> project) {
    this.network = network;
    this.meta = meta;
    this.project = project;
  }

  /** Saves the project with a result. The graph must have been read for that. */
  public void saveProject(Network result, Path file) throws IOException {
    Transaction transaction = new Transaction(project.orElseThrow(), any -> true);
    Rows edges = result.edges;
    // Gephi 0.11 hides an edge that has no colour.
    transaction.write(
        result.with(
            result.nodes,
            edges.withColors(
                e -> edges.rgba(e) >>> 24 == 0 ? Branding.NO_PAGE.getRGB() : edges.rgba(e))));
    ProjectFile.save(file);
  }
}
