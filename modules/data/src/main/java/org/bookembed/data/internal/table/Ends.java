package org.bookembed.data.internal.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.Missing;

/** Makes nodes of the cells that name the ends of edges, as one set of nodes or as two modes. */
final class Ends {
  private final CellGrid grid;
  private final Dataset dataset;

  /** Whether targets need other ids than their names, since some source has one of these. */
  private final boolean clash;

  /** Takes the names of all sources and of all targets. */
  Ends(CellGrid grid, Dataset dataset, Stream<String> sources, Stream<String> targets) {
    this.grid = grid;
    this.dataset = dataset;
    clash = dataset.twoMode && targets.anyMatch(sources.collect(Collectors.toSet())::contains);
  }

  /** Returns whether a cell names a node. NA and null may be names, so they only get a warning. */
  boolean has(int row, int column) {
    String name = grid.cell(row, column);
    if (name != null
        && Missing.isNoNumber(name)
        && !Missing.isSure(name)
        && !dataset.hasNode(name)) {
      dataset.warnings.add(
          Words.quote(name)
              + " is read as the name of a node. If it means no value, leave such cells empty.");
    }
    return name != null && !Missing.isSure(name);
  }

  int source(int row, int column) {
    return inMode(grid.node(row, column, "source", dataset), "1");
  }

  int target(int row, int column) {
    if (!clash) {
      return inMode(grid.node(row, column, "target", dataset), "2");
    }
    int node = dataset.node("target " + grid.cell(row, column), grid.line(row));
    dataset.nodes.labels.set(node, grid.cell(row, column));
    return inMode(node, "2");
  }

  private int inMode(int node, String mode) {
    if (dataset.twoMode) {
      dataset.nodes.field("mode").set(node, mode);
    }
    return node;
  }
}
