package org.bookembed.plugin.internal.layout;

import java.util.Set;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.data.internal.table.Story;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Moves;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;

/** The layout "Untangled Layers". Projects and presets store this class's name: do not move it. */
public final class LayersLayout extends OrderedLayout {
  private LayersLayout(LayoutBuilder builder) {
    super(
        builder,
        Set.of(
            Setting.LAYER,
            Setting.ALIGN,
            Setting.CLUSTER,
            Setting.ORDER,
            Setting.MOVE,
            Setting.READ_AS,
            Setting.REVERSE,
            Setting.SHAPE,
            Setting.VERTICAL));
    resetPropertiesValues();
  }

  @Override
  public void resetPropertiesValues() {
    super.resetPropertiesValues();
    settings
        .set(Setting.GOAL, "layers")
        .set(Setting.ORDER, "")
        .set(Setting.MOVE, "ties")
        .set(Setting.SHAPE, "lines")
        .set(Setting.COLOR, false);
  }

  /**
   * Without an order column all nodes are tied. Imported stages are the layers unless a column is
   * chosen.
   */
  @Override
  Settings complete(Settings chosen, Gate graph) {
    Rows nodes = graph.readColumns().nodes;
    if (chosen.text(Setting.LAYER).isEmpty()
        && nodes.byId(StageTable.STAGE).isPresent()
        && nodes.byId(StageTable.LAYER).isPresent()) {
      chosen.set(Setting.LAYER, StageTable.LAYER);
    }
    if (chosen.text(Setting.ORDER).isEmpty()
        && nodes.byId(Story.MEETING).isPresent()
        && nodes.byId(Story.WHO).isPresent()) {
      chosen.set(Setting.ORDER, Story.MEETING).set(Setting.MOVE, "groups");
    }
    return chosen.text(Setting.ORDER).isEmpty()
        ? chosen
            .set(Setting.ORDER, null)
            .set(Setting.MOVE, chosen.moves() == Moves.NONE ? "none" : "all")
        : chosen;
  }

  /** Puts the layout in Gephi's menu. */
  @ServiceProvider(service = LayoutBuilder.class)
  public static final class Builder extends MenuEntry {
    /** Called by Lookup. */
    public Builder() {
      super(
          "Untangled Layers",
          "Draws a hierarchy, a Sankey diagram or storylines. Puts the nodes in layers, by a column"
              + " or by the directions of the edges, and orders each layer for the fewest"
              + " crossings.",
          LayersLayout::new,
          FigureTask.HIERARCHY,
          FigureTask.SANKEY,
          FigureTask.STORYLINE);
    }
  }
}
