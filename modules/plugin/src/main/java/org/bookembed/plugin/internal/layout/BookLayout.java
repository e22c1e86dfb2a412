package org.bookembed.plugin.internal.layout;

import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;

/** The layout "Book Embedding". Projects and presets store this class's name: do not move it. */
public final class BookLayout extends OrderedLayout {
  private BookLayout(LayoutBuilder builder) {
    super(builder, ORDERED, Setting.GOAL, Setting.PAGES, Setting.MAX_CROSSINGS, Setting.SHAPE);
  }

  @Override
  Settings complete(Settings chosen, Gate graph) {
    return chosen;
  }

  /** Puts the layout in Gephi's menu. */
  @ServiceProvider(service = LayoutBuilder.class)
  public static final class Builder extends MenuEntry {
    /** Called by Lookup. */
    public Builder() {
      super(
          "Book Embedding",
          "Draws an arc diagram. Keeps the nodes in the order of a column and spreads the edges"
              + " over the pages of a book, one colour per page. Finds the fewest pages, deleted"
              + " edges or crossings, and says how close to the best its answer is.",
          BookLayout::new,
          FigureTask.ARCS,
          FigureTask.BOOK);
    }
  }
}
