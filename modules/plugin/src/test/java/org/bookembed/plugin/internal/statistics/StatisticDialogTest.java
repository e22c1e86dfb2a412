package org.bookembed.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.Graphs;
import org.bookembed.plugin.internal.Swing;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;

/** The statistic's dialog, worked as a user does and driven as Gephi does. */
class StatisticDialogTest {
  @Test
  void whatIsChosenInTheDialogIsWhatRuns() {
    BookStatisticUi ui = new BookStatisticUi();
    BookStatistic statistic = (BookStatistic) new BookStatistic.Builder().getStatistics();
    JPanel dialog = ui.getSettingsPanel();
    ui.setup(statistic);
    JSpinner pages = Swing.labelled(dialog, "Pages", JSpinner.class);
    assertThat(pages.isEnabled()).isFalse();
    Swing.labelled(dialog, "Goal", JComboBox.class).setSelectedItem("Fewest crossings");
    assertThat(pages.isEnabled()).isTrue();
    assertThat(Swing.labelled(dialog, "Tracks", JSpinner.class).isEnabled()).isFalse();
    // Typed, but not confirmed.
    ((JSpinner.DefaultEditor) pages.getEditor()).getTextField().setText("1");
    ((JSpinner.DefaultEditor) Swing.labelled(dialog, "Random seed", JSpinner.class).getEditor())
        .getTextField()
        .setText("x");
    Swing.labelled(dialog, "Reverse order", JCheckBox.class).doClick(0);
    ui.unsetup();
    GraphModel model = Graphs.complete(6);
    ui.setup(statistic);
    statistic.execute(model);
    assertThat(ui.getValue()).isEqualTo("15");
    assertThat(Graphs.node(model, "6").getAttribute("book_position")).isEqualTo(1);
    assertThat(ui.getDisplayName()).isEqualTo(new BookStatistic.Builder().getName());
    assertThat(Swing.labelled(ui.getSettingsPanel(), "Pages", JSpinner.class).getValue())
        .isEqualTo(1);
  }

  @Test
  void theValuesOfTheSpineFollowItsColumn() {
    Settings settings = new Settings();
    SettingsPanel dialog = new SettingsPanel(settings, Gate.of(Graphs.of("a-b a-c")));
    Swing.labelled(dialog, "Goal", JComboBox.class).setSelectedItem("Spine and tracks");
    Swing.labelled(dialog, "Spine column", JComboBox.class).setSelectedItem("Id");
    JComboBox<?> values = Swing.labelled(dialog, "Spine value", JComboBox.class);
    assertThat(IntStream.range(0, values.getItemCount()).mapToObj(i -> "" + values.getItemAt(i)))
        .containsExactly("(none)", "a", "b", "c");
    values.setSelectedIndex(1);
    assertThat(settings.text(Setting.SPINE_VALUE)).isEqualTo("a");
  }
}
