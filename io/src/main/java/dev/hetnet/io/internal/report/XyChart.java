package dev.hetnet.io.internal.report;

import dev.hetnet.io.internal.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** A line chart, in which each line has a band for its confidence interval. */
public final class XyChart {
  /** How an axis is divided. */
  public enum Scale {
    LINEAR,
    WHOLE,
    LOG
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    MARKED,
    DASHED
  }

  /** The axis of a CDF starts no lower than the highest median divided by this. */
  private static final double LONGEST_TAIL = 200;

  private final String title;
  private final ValueAxis horizontal;
  private final ValueAxis vertical;
  private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
  private final DeviationRenderer lines = new DeviationRenderer(true, false);
  private boolean cdf;

  /** An empty chart. */
  public XyChart(String title, String labelOfX, Scale scaleOfX, String labelOfY, Scale scaleOfY) {
    this.title = title;
    horizontal = axis(labelOfX, scaleOfX);
    vertical = axis(labelOfY, scaleOfY);
    lines.setAlpha(0.2f);
  }

  /** An empty CDF of rates. A long tail of starved users runs off its left edge. */
  public static XyChart ofRates(String title) {
    XyChart chart =
        new XyChart(
            title,
            "effective rate (bit/s/Hz)",
            Scale.LOG,
            "share of users at or below",
            Scale.LINEAR);
    chart.cdf = true;
    return chart;
  }

  /** Starts a series, to which {@link #point} then adds. */
  public void series(String name, Color colour, Style style) {
    int index = data.getSeriesCount();
    data.addSeries(new YIntervalSeries(name));
    lines.setSeriesPaint(index, colour);
    lines.setSeriesFillPaint(index, colour);
    lines.setSeriesShapesVisible(index, style == Style.MARKED);
    lines.setSeriesShape(index, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    float[] dashes = style == Style.DASHED ? new float[] {5, 4} : null;
    lines.setSeriesStroke(
        index, new BasicStroke(1.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    lines.setDrawSeriesLineAsPath(true);
  }

  /** Adds a point whose band reaches {@code error} to either side. */
  public void point(double x, double y, double error) {
    if (y > 0 || !(vertical instanceof LogAxis)) {
      data.getSeries(data.getSeriesCount() - 1).add(x, y, y - error, y + error);
    }
  }

  /** The drawing. */
  public String svg() {
    XYPlot plot = new XYPlot(data, horizontal, vertical, lines);
    plot.setDomainGridlinePaint(Svg.GRID);
    plot.setRangeGridlinePaint(Svg.GRID);
    plot.setNoDataMessage("nothing to show");
    for (ValueAxis axis : List.of(horizontal, vertical)) {
      if (axis instanceof LogAxis log) {
        Range range = plot.getDataRange(axis);
        tickAtRoundValues(log, cdf && range != null ? withoutLongTail(range) : range);
      }
    }
    return Svg.of(title, plot, data.getSeriesCount() > 1, 340);
  }

  private Range withoutLongTail(Range range) {
    double least = range.getLowerBound();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int i = 0; i < data.getItemCount(series) && data.getYValue(series, i) <= 0.5; i++) {
        least = Math.max(least, data.getXValue(series, i) / LONGEST_TAIL);
      }
    }
    return new Range(least, range.getUpperBound());
  }

  /** Ticks at powers of two over a short range, and at powers of ten over a long one. */
  private static void tickAtRoundValues(LogAxis axis, @Nullable Range range) {
    if (range != null) {
      double decades = Math.log10(range.getUpperBound() / range.getLowerBound());
      axis.setBase(decades < (range.getLowerBound() < 0.1 ? 1.3 : 2.5) ? 2 : 10);
      axis.setTickUnit(new NumberTickUnit(Math.ceil((decades + 0.01) / 9)));
      axis.setRange(range.getLowerBound() / 1.2, range.getUpperBound() * 1.2);
    }
  }

  private static ValueAxis axis(String label, Scale scale) {
    if (scale == Scale.LOG) {
      LogAxis axis = Svg.styled(new LogAxis(label));
      axis.setNumberFormatOverride(new Ticks());
      return axis;
    }
    NumberAxis axis = linearAxis(label);
    if (scale == Scale.WHOLE) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    return axis;
  }

  static NumberAxis linearAxis(String label) {
    NumberAxis axis = Svg.styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setNumberFormatOverride(new Ticks());
    return axis;
  }

  /** Tick labels that do not depend on the locale. */
  private static final class Ticks extends NumberFormat {
    private static final long serialVersionUID = 1;

    @Override
    public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
      return text.append(Math.abs(value) < 1e-13 ? "0" : Numbers.format(value, 6));
    }

    @Override
    public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
      return text.append(value);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("ticks are never read");
    }
  }
}
