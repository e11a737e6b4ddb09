package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** What all maps share: axes with equal scales, and the wedge that marks a sector. */
final class MapFrame {
  /** The height in pixels at which a map with a legend has a square plot. */
  static final int HEIGHT = 575;

  private static final double HALF_WEDGE_DEGREES = 14;

  private MapFrame() {}

  /** A plot with the axes of a map. */
  static XYPlot plot(@Nullable XYDataset points, XYItemRenderer renderer) {
    return new XYPlot(
        points, XyChart.linearAxis("east (m)"), XyChart.linearAxis("north (m)"), renderer);
  }

  /** Fixed margins make the plot square, so that equal ranges give equal scales. */
  static void square(XYPlot plot, Point middle, double sideMetres) {
    AxisSpace left = new AxisSpace();
    left.setLeft(64);
    plot.setFixedRangeAxisSpace(left);
    plot.getDomainAxis().setRangeAboutValue(middle.x(), sideMetres);
    plot.getRangeAxis().setRangeAboutValue(middle.y(), sideMetres);
  }

  /** A wedge that opens toward a compass heading. */
  static XYPolygonAnnotation wedge(Point at, double azimuthDeg, double length, Paint fill) {
    double left = Math.toRadians(azimuthDeg - HALF_WEDGE_DEGREES);
    double right = Math.toRadians(azimuthDeg + HALF_WEDGE_DEGREES);
    double[] corners = {
      at.x(),
      at.y(),
      at.x() + length * StrictMath.sin(left),
      at.y() + length * StrictMath.cos(left),
      at.x() + length * StrictMath.sin(right),
      at.y() + length * StrictMath.cos(right)
    };
    return new XYPolygonAnnotation(corners, new BasicStroke(0.6f), Color.DARK_GRAY, fill);
  }
}
