package org.bookembed.data.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NetworkBuilder;
import org.bookembed.data.internal.read.Formats;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;

/** A file that a test has read. */
public final class Loaded {
  public final Network network;
  public final Set<String> warnings;

  public Loaded(Path file) throws IOException {
    this(file, new Request());
  }

  public Loaded(Path file, Request request) throws IOException {
    Dataset dataset = new Dataset();
    warnings = dataset.warnings;
    Formats.read(
        Formats.identify(new InputFile(file, warnings::add), request, warnings::add),
        request,
        dataset);
    if (request.nodes != null) {
      Tables.readNodes(new InputFile(request.nodes, warnings::add), dataset);
    }
    network = NetworkBuilder.of(dataset.finish());
  }

  /** Returns the edges by the ids of their ends, as in "a-b b>c*2". */
  public String edges() {
    return Arrays.stream(network.edges.all())
        .mapToObj(
            e ->
                network.nodes.id(network.source(e))
                    + (network.isDirected(e) ? ">" : "-")
                    + network.nodes.id(network.target(e))
                    + (network.weight(e) == 1 ? "" : "*" + Words.number(network.weight(e))))
        .collect(Collectors.joining(" "));
  }
}
