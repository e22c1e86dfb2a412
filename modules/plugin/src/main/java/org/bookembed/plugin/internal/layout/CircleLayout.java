package org.bookembed.plugin.internal.layout;

import java.util.Set;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;

/** The layout "Untangled Circle". Projects and presets store this class's name: do not move it. */
public final class CircleLayout extends OrderedLayout {
  private CircleLayout(LayoutBuilder builder) {
    super(builder, Set.of(Setting.GROUP, Setting.PAGE_BY, Setting.DIRECTION));
  }

  @Override
  Settings complete(Settings chosen, Gate graph) {
    String pageBy = chosen.text(Setting.PAGE_BY);
    int pages = 1;
    if (!pageBy.isEmpty()) {
      Network network = graph.read().network;
      pages =
          new Categories(network.namedEdgeColumn(pageBy)::value, network.edges.visible())
              .names.size();
    }
    String groups = chosen.text(Setting.GROUP);
    return chosen
        .set(Setting.GOAL, "crossings")
        .set(Setting.PAGES, Math.max(1, pages))
        .set(Setting.COLOR, pages > 1)
        .set(Setting.MOVE, groups.isEmpty() ? "all" : "groups")
        .set(Setting.ORDER, groups.isEmpty() ? null : groups);
  }

  /** Puts the layout in Gephi's menu. */
  @ServiceProvider(service = LayoutBuilder.class)
  public static final class Builder extends MenuEntry {
    /** Called by Lookup. */
    public Builder() {
      super(
          "Untangled Circle",
          "Puts the nodes on a circle in the order with the fewest crossings, also for a chord"
              + " diagram. The groups of a column, such as communities, can be kept together.",
          CircleLayout::new,
          FigureTask.CIRCLE,
          FigureTask.CHORD);
    }
  }
}
