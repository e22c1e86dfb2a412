package org.bookembed.plugin.internal.layout;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.graph.internal.advice.Proposal;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.plugin.internal.desktop.GephiTask;
import org.bookembed.plugin.internal.desktop.Notices;
import org.bookembed.plugin.internal.desktop.Presenter;
import org.bookembed.plugin.internal.host.TaskLayout;
import org.bookembed.plugin.internal.host.Tasks;
import org.bookembed.plugin.internal.host.Workspaces;
import org.bookembed.plugin.internal.panel.DropDowns;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.jspecify.annotations.Nullable;

/** A layout that runs one {@link Job} in its single step and shows the drawing as it improves. */
abstract class OrderedLayout extends GephiTask implements TaskLayout {
  /** What both layouts for a given order offer. */
  static final Set<Setting> ORDERED =
      Set.of(
          Setting.PAGE_BY,
          Setting.DIRECTION,
          Setting.ORDER,
          Setting.THEN,
          Setting.MOVE,
          Setting.READ_AS,
          Setting.REVERSE,
          Setting.COLOR,
          Setting.ALGORITHM);

  private final LayoutBuilder builder;
  private final List<Setting> offered;
  final Settings settings = new Settings();
  private volatile @Nullable Gate gate;
  private volatile boolean done;

  /** What a task wants of the figure, until a run has set it. */
  private volatile Map<FigureOption, String> figure = Map.of();

  private volatile Settings solved = new Settings();

  OrderedLayout(LayoutBuilder builder, Set<Setting> shared, Setting... own) {
    this.builder = builder;
    Set<Setting> all =
        EnumSet.of(
            Setting.TIME_LIMIT,
            Setting.SETTLE,
            Setting.SEED,
            Setting.THREADS,
            Setting.WEIGHTED,
            Setting.PINS,
            Setting.RESUME);
    all.addAll(shared);
    all.addAll(Arrays.asList(own));
    offered = List.copyOf(all);
  }

  /** Returns the settings of a run, given a copy of those that the user made. */
  abstract Settings complete(Settings chosen, Gate graph);

  @Override
  public void adopt(Proposal proposal) {
    resetPropertiesValues();
    proposal.settings.forEach(
        (setting, value) -> {
          // The circle has a column of groups in place of an order.
          Setting own =
              setting == Setting.ORDER && offered.contains(Setting.GROUP) ? Setting.GROUP : setting;
          if (offered.contains(own)) {
            settings.set(own, value);
          }
        });
    figure = proposal.figure();
  }

  @Override
  public void setGraphModel(@Nullable GraphModel graphModel) {
    gate = graphModel == null ? null : Gate.of(graphModel);
  }

  @Override
  public void initAlgo() {
    done = false;
    resetCancel();
  }

  @Override
  public boolean canAlgo() {
    return !done && gate != null;
  }

  @Override
  public void goAlgo() {
    Gate graph = gate;
    // The Toolkit's AutoLayout calls this over and over, and may change a setting in between.
    boolean repeated = done && settings.isSameAs(solved);
    done = true;
    if (graph != null && !repeated) {
      solved = settings.copy();
      String name = builder.getName();
      guarded(
          () -> {
            Settings asked = complete(solved.copy(), graph);
            try {
              layOut(name, asked, graph);
            } catch (Conflict conflict) {
              if (!conflict.hasPins || !Notices.isDesktop()) {
                throw conflict;
              }
              if (Notices.offer(
                  name,
                  conflict.getMessage()
                      + " The pins may be left from another layout; they stay in the graph either"
                      + " way.",
                  "Run without the pins")) {
                layOut(name, asked.set(Setting.PINS, false), graph);
              }
            }
          },
          message -> Notices.failed(name, message));
    }
  }

  private void layOut(String name, Settings asked, Gate graph) {
    boolean fresh = BookColumns.POSITION.in(graph.readColumns()).isEmpty();
    GraphRun running =
        run(job(name, asked).layingOut(true).withFigure(figure))
            .postingTo(ProgressBoard.SHARED, () -> Presenter.present(graph, asked, fresh));
    Outcome outcome = running.run(graph);
    figure = Map.of();
    Workspaces.history(graph).add("Run " + name, running.changes());
    Notices.finished(name, outcome);
  }

  @Override
  public void endAlgo() {
    done = true;
    cancel();
  }

  @Override
  public LayoutProperty[] getProperties() {
    return offered.stream()
        .map(
            setting ->
                new LayoutProperty(
                    SettingProperty.of(setting, this), setting.category, setting.key))
        .toArray(LayoutProperty[]::new);
  }

  Map<String, String> choices(Setting setting) {
    return DropDowns.of(setting, settings, gate);
  }

  /** Returns the settings that the goal, or the way of finding layers, has a use for. */
  List<Setting> applying() {
    return offered.stream()
        .filter(
            setting ->
                settings.uses(setting)
                    || (setting != Setting.ALIGN && !offered.contains(Setting.GOAL)))
        .collect(Collectors.toList());
  }

  /**
   * Call it as the user makes a choice. Once that is stored, the Layout panel gets the rows that
   * apply.
   */
  void refreshRows() {
    List<Setting> before = applying();
    SwingUtilities.invokeLater(
        () -> {
          if (!applying().equals(before) && Notices.isDesktop()) {
            Tasks.showAgain(this);
          }
        });
  }

  @Override
  public void resetPropertiesValues() {
    settings.reset();
  }

  @Override
  public LayoutBuilder getBuilder() {
    return builder;
  }
}
