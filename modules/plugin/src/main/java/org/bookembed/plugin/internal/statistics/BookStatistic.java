package org.bookembed.plugin.internal.statistics;

import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.live.GraphRun;
import org.bookembed.graph.internal.live.ProgressBoard;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.graph.internal.run.Answer;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.desktop.GephiTask;
import org.bookembed.plugin.internal.host.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;

/**
 * The statistic "Book Embedding". Projects store this class's name with the report: do not move it.
 */
public final class BookStatistic extends GephiTask implements Statistics {
  static final String NAME = "Book Embedding";

  private Settings settings = new Settings();
  private String report = "";
  private String brief = "";

  /** Sets what the next run does. */
  public void setSettings(Settings chosen) {
    settings = chosen.copy();
  }

  /** Returns the proven value, or the range that holds the optimum. Its row in Gephi is narrow. */
  public String brief() {
    return brief;
  }

  @Override
  public void execute(GraphModel model) {
    guarded(
        () -> {
          GraphRun run =
              run(job(NAME, settings).withChart(true)).postingTo(ProgressBoard.SHARED, () -> {});
          Outcome outcome = run.run(Gate.of(model));
          Workspaces.history(Gate.of(model)).add("Run the statistic", run.changes());
          Answer answer = outcome.answer;
          brief =
              (answer.claim.isOptimal() ? "" : Words.number(answer.claim.lowerBound) + "–")
                  + Words.number(answer.claim.value);
          report = Report.forGephi(outcome);
        },
        message -> {
          brief = "not run";
          report = Report.failure(message);
        });
    resetCancel();
  }

  @Override
  public String getReport() {
    return report;
  }

  /** Registers the statistic. */
  @ServiceProvider(service = StatisticsBuilder.class)
  public static final class Builder implements StatisticsBuilder {
    @Override
    public String getName() {
      return NAME;
    }

    @Override
    public Statistics getStatistics() {
      return new BookStatistic();
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
      return BookStatistic.class;
    }
  }
}
