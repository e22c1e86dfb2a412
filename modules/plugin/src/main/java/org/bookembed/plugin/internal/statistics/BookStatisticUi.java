package org.bookembed.plugin.internal.statistics;

import javax.swing.JPanel;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.host.Workspaces;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** The statistic's row in Gephi's Statistics panel. It remembers the settings between runs. */
@ServiceProvider(service = StatisticsUI.class)
public final class BookStatisticUi implements StatisticsUI {
  private final Settings settings = new Settings();
  private volatile @Nullable SettingsPanel panel;
  private volatile @Nullable BookStatistic statistic;

  @Override
  public JPanel getSettingsPanel() {
    SettingsPanel created = new SettingsPanel(settings, Workspaces.present().orElse(null));
    panel = created;
    return created;
  }

  @Override
  public void setup(Statistics statistics) {
    statistic = (BookStatistic) statistics;
  }

  /**
   * Gephi calls this after the dialog and again after the run; only the first has a panel to read.
   */
  @Override
  public void unsetup() {
    SettingsPanel open = panel;
    BookStatistic target = statistic;
    if (open != null && target != null) {
      open.commit();
      target.setSettings(settings);
    }
    panel = null;
    statistic = null;
  }

  @Override
  public Class<? extends Statistics> getStatisticsClass() {
    return BookStatistic.class;
  }

  @Override
  public String getValue() {
    BookStatistic last = statistic;
    return last == null ? "" : last.brief();
  }

  @Override
  public String getDisplayName() {
    return BookStatistic.NAME;
  }

  @Override
  public String getShortDescription() {
    return "Spreads the edges of an ordered graph over pages and says how good the answer is. Moves"
        + " nothing.";
  }

  @Override
  public String getCategory() {
    return CATEGORY_NETWORK_OVERVIEW;
  }

  @Override
  public int getPosition() {
    return 2000;
  }
}
