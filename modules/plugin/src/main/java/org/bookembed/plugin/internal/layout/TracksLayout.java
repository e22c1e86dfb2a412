package org.bookembed.plugin.internal.layout;

import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;

/** The layout "Spine and Tracks". Projects and presets store this class's name: do not move it. */
public final class TracksLayout extends OrderedLayout {
  private TracksLayout(LayoutBuilder builder) {
    super(
        builder,
        ORDERED,
        Setting.SPINE_COLUMN,
        Setting.SPINE_VALUE,
        Setting.TRACKS,
        Setting.VERTICAL);
  }

  @Override
  Settings complete(Settings chosen, Gate graph) {
    return chosen.set(Setting.GOAL, "tracks");
  }

  /** Puts the layout in Gephi's menu. */
  @ServiceProvider(service = LayoutBuilder.class)
  public static final class Builder extends MenuEntry {
    /** Called by Lookup. */
    public Builder() {
      super(
          "Spine and Tracks",
          "Draws a two-mode network in rows. One kind of node keeps the order of a column; the"
              + " other is arranged on one or more tracks with the fewest crossings.",
          TracksLayout::new);
    }
  }
}
