package org.bookembed.graph.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bookembed.graph.internal.run.PageCurve;
import org.bookembed.picture.internal.Branding;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws a {@link PageCurve} with the JFreeChart that Gephi ships. */
final class CurveChart {
  static final int WIDTH = 560;
  static final int HEIGHT = 300;

  private CurveChart() {}

  static byte[] png(PageCurve curve, String xTitle, String yTitle) throws IOException {
    XYSeries value = new XYSeries("Best drawing found");
    XYSeries bound = new XYSeries("Proven lower bound");
    curve.points.forEach(
        (pages, point) -> {
          value.add(pages.doubleValue(), point[0]);
          bound.add(pages.doubleValue(), point[1]);
        });
    XYSeriesCollection data = new XYSeriesCollection(value);
    data.addSeries(bound);
    JFreeChart chart =
        ChartFactory.createXYLineChart(
            null, xTitle, yTitle, data, PlotOrientation.VERTICAL, true, false, false);
    chart.getLegend().setFrame(BlockBorder.NONE);
    XYPlot plot = chart.getXYPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ENGLISH));
    boolean whole =
        curve.points.values().stream().allMatch(point -> point[0] == Math.rint(point[0]));
    plot.getRangeAxis()
        .setStandardTickUnits(
            whole
                ? NumberAxis.createIntegerTickUnits(Locale.ENGLISH)
                : NumberAxis.createStandardTickUnits(Locale.ENGLISH));
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    plot.getDomainAxis().setLabelFont(font);
    plot.getRangeAxis().setLabelFont(font);
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
    lines.setSeriesPaint(0, Branding.color(1));
    lines.setSeriesPaint(1, Branding.color(2));
    lines.setSeriesStroke(0, new BasicStroke(2));
    lines.setSeriesStroke(
        1,
        new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    lines.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    lines.setSeriesShape(1, new Ellipse2D.Double(-5, -5, 10, 10));
    lines.setSeriesShapesFilled(1, false);
    plot.setRenderer(lines);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(chart.createBufferedImage(WIDTH, HEIGHT), "png", stream);
    }
    return png.toByteArray();
  }
}
