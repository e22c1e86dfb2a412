package org.bookembed.plugin.internal.layout;

import java.util.List;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JPanel;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.picture.internal.Branding;
import org.bookembed.plugin.internal.host.TaskLayout;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutUI;
import org.jspecify.annotations.Nullable;

/** A layout's entry in Gephi's Layout panel. */
abstract class MenuEntry implements TaskLayout.Builder, LayoutUI {
  private final String name;
  private final String description;
  private final List<FigureTask> tasks;
  private final Function<LayoutBuilder, Layout> factory;

  MenuEntry(
      String name,
      String description,
      Function<LayoutBuilder, Layout> factory,
      FigureTask... tasks) {
    this.tasks = List.of(tasks);
    this.name = name;
    this.description = description;
    this.factory = factory;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public LayoutUI getUI() {
    return this;
  }

  @Override
  public Layout buildLayout() {
    return factory.apply(this);
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public Icon getIcon() {
    return Branding.icon();
  }

  @Override
  public @Nullable JPanel getSimplePanel(Layout layout) {
    return null;
  }

  @Override
  public int getQualityRank() {
    return -1;
  }

  @Override
  public int getSpeedRank() {
    return -1;
  }

  @Override
  public boolean serves(FigureTask task) {
    return tasks.contains(task);
  }
}
