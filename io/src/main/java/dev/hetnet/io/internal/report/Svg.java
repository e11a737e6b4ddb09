package dev.hetnet.io.internal.report;

import dev.hetnet.io.internal.text.BadInput;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Element;

/** Draws a plot as SVG, in the style that all charts share. */
final class Svg {
  /** Three figures fit across a laptop, and one across a phone, at about this size. */
  static final int WIDTH = 400;

  static final Color GRID = new Color(0xe4e4e4);
  static final Color INK = new Color(0x222222);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Svg() {}

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  /** One {@code svg} element, which serves both as a file and within a page. */
  static String of(String title, Plot plot, boolean legend, int height) {
    try {
      return draw(title, plot, legend, height);
    } catch (InternalError | LinkageError e) {
      throw new BadInput(
          "charts need fonts, and Java cannot load any ("
              + e
              + "); install fontconfig and a font such as DejaVu");
    }
  }

  private static String draw(String title, Plot plot, boolean legend, int height) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 14f), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 2, 2, 14));
    if (legend) {
      chart.getLegend().setItemFont(TEXT);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
    }
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", title);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      String document = Page.printable(text.toString());
      return document.substring(document.indexOf("<svg")).replace("'Dialog'", "sans-serif");
    } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
      throw new IllegalStateException("cannot draw " + title, e);
    }
  }
}
