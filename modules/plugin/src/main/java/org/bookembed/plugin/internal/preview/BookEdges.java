package org.bookembed.plugin.internal.preview;

import java.util.Arrays;
import java.util.Optional;
import org.bookembed.plugin.internal.graph.StoredBook;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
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
  /** Returns the book of a graph whose visible nodes all lie where one of our layouts put them. */
  static Optional<StoredBook> drawnAsBook(GraphModel model) {
    return StoredBook.in(model)
        .filter(
            book -> {
              Node[] visible = model.getGraphVisible().getNodes().toArray();
              return book.placed(visible).length == visible.length && book.placement().isPresent();
            });
  }

  @Override
  public Item[] getItems(Graph graph) {
    if (drawnAsBook(graph.getModel()).isEmpty()) {
      return new Item[0];
    }
    return Arrays.stream(new EdgeBuilder().getItems(graph)).map(Taken::new).toArray(Item[]::new);
  }

  @Override
  public String getType() {
    return EDGE_BUILDER;
  }

  /** The data of one of Gephi's edge items, which its renderers prepare but do not draw. */
  private static final class Taken extends AbstractItem {
    Taken(Item stock) {
      super(stock.getSource(), Item.EDGE);
      for (String key : stock.getKeys()) {
        setData(key, stock.getData(key));
      }
    }
  }
}
