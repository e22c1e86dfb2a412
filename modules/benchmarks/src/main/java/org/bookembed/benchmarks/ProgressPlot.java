package org.bookembed.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Problem;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Plots value and bound of one job over time. */
@Command(
    name = "plot",
    mixinStandardHelpOptions = true,
    description = "Plots value and bound of a deletion job over time.")
final class ProgressPlot implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "GRAPH", description = "A CSV edge list.")
  private Path graph = Path.of("");

  @Parameters(index = "1", paramLabel = "PAGES")
  private int pages;

  @Parameters(index = "2", paramLabel = "PNG")
  private Path target = Path.of("");

  @Override
  public Integer call() throws IOException {
    Timed run = new Timed(Problem.delete(Graphs.read(graph), pages, 0), Algorithm.AUTO, 10);
    run.reports.add(new double[] {run.seconds, run.solution.value(), run.solution.lowerBound()});
    XYSeries value = new XYSeries("Best drawing");
    XYSeries bound = new XYSeries("Proven bound");
    for (double[] report : run.reports) {
      value.add(report[0], report[1]);
      bound.add(report[0], report[2]);
    }
    XYSeriesCollection data = new XYSeriesCollection(value);
    data.addSeries(bound);
    JFreeChart chart =
        ChartFactory.createXYStepChart(
            graph.getFileName() + " on " + pages + " pages", "", "Deleted edges", data);
    XYPlot plot = chart.getXYPlot();
    LogAxis time = new LogAxis("Seconds");
    time.setNumberFormatOverride(
        new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    plot.setDomainAxis(time);
    ((NumberAxis) plot.getRangeAxis())
        .setRange(0.85 * run.solution.lowerBound(), 1.01 * run.reports.get(0)[1]);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    plot.getRenderer().setSeriesPaint(0, new Color(0x0072B2));
    plot.getRenderer().setSeriesPaint(1, new Color(0xD55E00));
    plot.getRenderer().setSeriesStroke(0, new BasicStroke(2));
    plot.getRenderer().setSeriesStroke(1, new BasicStroke(2));
    ChartUtilities.saveChartAsPNG(target.toFile(), chart, 720, 380);
    return 0;
  }
}
