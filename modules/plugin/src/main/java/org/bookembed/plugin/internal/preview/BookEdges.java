package org.bookembed.plugin.internal.preview;

import java.util.Arrays;
import java.util.Optional;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.picture.internal.source.Places;
import org.gephi.graph.api.Graph;
import org.gephi.preview.api.Item;
import org.gephi.preview.plugin.builders.EdgeBuilder;
import org.gephi.preview.plugin.items.AbstractItem;
import org.gephi.preview.spi.ItemBuilder;
import org.openide.util.lookup.ServiceProvider;

/**
 * Builds the edge items of a graph that is drawn as a book. It comes before Gephi's builder, whose
 * items for the same edges are then merged away, and its items are not of the class that Gephi's
 * edge and arrow renderers take. So those stay enabled, in saved projects too, and draw nothing.
 */
@ServiceProvider(service = ItemBuilder.class, position = 290)
public final class BookEdges implements ItemBuilder {
  /** Returns the drawing of a graph whose nodes lie where one of our layouts put them. */
  static Optional<Drawing> drawnAsBook(Network network) {
    return DrawingColumns.read(network)
        .filter(
            drawing ->
                drawing.placedNodes(network.nodes.visible()).length > 0
                    && Places.found(drawing).isPresent());
  }

  /** Returns the copy of the graph by which the edges were taken over, so that both steps agree. */
  static Optional<Snapshot> decidedOn(Item edge) {
    return edge instanceof Taken ? Optional.of(((Taken) edge).snapshot) : Optional.empty();
  }

  @Override
  public Item[] getItems(Graph graph) {
    Gate gate = Gate.of(graph);
    if (BookColumns.POSITION.in(gate.readColumns()).isEmpty()) {
      return new Item[0];
    }
    Snapshot snapshot = gate.read();
    if (drawnAsBook(snapshot.network).isEmpty()) {
      return new Item[0];
    }
    return Arrays.stream(new EdgeBuilder().getItems(graph))
        .map(stock -> new Taken(stock, snapshot))
        .toArray(Item[]::new);
  }

  @Override
  public String getType() {
    return EDGE_BUILDER;
  }

  /** The data of one of Gephi's edge items, which its renderers prepare but do not draw. */
  private static final class Taken extends AbstractItem {
    final Snapshot snapshot;

    Taken(Item stock, Snapshot snapshot) {
      super(stock.getSource(), Item.EDGE);
      this.snapshot = snapshot;
      for (String key : stock.getKeys()) {
        setData(key, stock.getData(key));
      }
    }
  }
}
