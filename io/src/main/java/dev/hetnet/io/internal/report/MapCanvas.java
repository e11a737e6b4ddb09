package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import dev.hetnet.io.internal.text.Numbers;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/**
 * A map as SVG, with what every map has: a title, north, a scale bar, labels and a legend. Colours
 * are RGB, and shapes come from {@link Mark}.
 */
final class MapCanvas {
  static final int INK = 0x222222;
  static final int WHITE = 0xffffff;

  private static final int TOP = 40;
  private static final int LINE = 18;
  private static final int FIRST_LEGEND_LINE = TOP + Svg.WIDTH + 2 * LINE;

  private final Extent extent;
  private final StringBuilder ground = new StringBuilder();
  private final StringBuilder legend = new StringBuilder();
  private double legendX;
  private int legendY = FIRST_LEGEND_LINE;

  MapCanvas(Extent extent) {
    this.extent = extent;
  }

  Point pixel(Point at) {
    return extent.pixel(at);
  }

  /** Fills shapes. */
  void fill(CharSequence shapes, int colour) {
    path(ground, shapes, "fill=\"" + hex(colour) + "\"");
  }

  /** Fills shapes, and draws their edges in ink. */
  void outline(CharSequence shapes, int colour) {
    path(ground, shapes, outlined(colour));
  }

  /** Fills small shapes, with an edge that lets the palest show on white. */
  void dots(CharSequence shapes, int colour) {
    path(ground, shapes, "fill=\"" + hex(colour) + "\" stroke=\"#777\" stroke-width=\"0.3\"");
  }

  /** Draws lines. */
  void stroke(CharSequence shapes, int colour, double width) {
    path(ground, shapes, stroked(colour, width));
  }

  /** Colours the whole map, from a square grid's runs of cells; see {@link Ground}. */
  void cells(CharSequence runs, int colour, int cellsAcross) {
    String scale = Numbers.format((double) Svg.WIDTH / cellsAcross);
    path(
        ground,
        runs,
        stroked(colour, 1)
            + (" shape-rendering=\"crispEdges\" transform=\"scale("
                + scale
                + ") translate(0 .5)\""));
  }

  /** Writes labels, each with a line to its site. Draw them last. */
  void label(List<Labels.Label> labels) {
    StringBuilder leaders = new StringBuilder();
    for (Labels.Label label : labels) {
      leaders.append(Mark.line(label.site(), label.box().nearest(label.site())));
    }
    stroke(leaders, INK, 0.7);
    for (Labels.Label label : labels) {
      path(ground, label.box().outline(), "fill=\"#fff\" fill-opacity=\"0.85\"");
    }
    ground.append("<g text-anchor=\"middle\">");
    for (Labels.Label label : labels) {
      Point at = label.box().middle();
      text(ground, at.x(), at.y() + 0.36 * Labels.FONT, "", label.text());
    }
    ground.append("</g>");
  }

  /** Adds a patch of colour to the legend. */
  void key(String meaning, int colour) {
    key(meaning, at -> Mark.square(at, 5.5), colour);
  }

  /** Adds a shape to the legend, which flows on as many lines as it needs. */
  void key(String meaning, Function<Point, String> shape, int colour) {
    String shown = Labels.fitted(meaning, Labels.FONT, Svg.WIDTH - 20);
    double width = 17 + Labels.width(shown, Labels.FONT);
    if (legendX + width > Svg.WIDTH) {
      legendX = 0;
      legendY += LINE;
    }
    path(legend, shape.apply(new Point(legendX + 7, legendY - 4)), outlined(colour));
    text(legend, legendX + 17, legendY, "", shown);
    legendX += width + 8;
  }

  /** One {@code svg} element, which serves both as a file and within a page. */
  String svg(String title, String subtitle) {
    int side = Svg.WIDTH;
    int height = legendY + 8;
    StringBuilder svg = new StringBuilder(ground.length() + 4096);
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + side + " " + height);
    svg.append("\" role=\"img\" aria-label=\"").append(Page.escape(title));
    svg.append("\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + Labels.FONT);
    svg.append("\" fill=\"" + hex(INK) + "\">");
    path(svg, "M0 0H" + side + "V" + height + "H0z", "fill=\"#fff\"");
    text(svg, 1, 16, " font-size=\"14\" font-weight=\"bold\"", Labels.fitted(title, 15, side - 30));
    text(svg, 1, 33, " fill=\"#555\"", Labels.fitted(subtitle, Labels.FONT, side - 30));
    text(svg, side - 12, 14, " text-anchor=\"middle\" font-weight=\"bold\"", "N");
    path(svg, "M" + (side - 12) + " 17l6 18l-6-5l-6 5z", "class=\"north\"");
    // An inner svg element clips what it holds.
    svg.append("<svg y=\"" + TOP + "\" width=\"" + side + "\" height=\"" + side + "\">");
    svg.append(ground);
    path(svg, "M0 0H" + side + "V" + side + "H0z", stroked(0x999999, 1.5));
    svg.append("</svg>");
    scaleBar(svg);
    return svg.append(legend).append("</svg>").toString();
  }

  /** The longest bar of 1, 2 or 5 times a power of ten that is within a third of the map. */
  private void scaleBar(StringBuilder svg) {
    double most = extent.sideMetres() / 3;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(most)));
    double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    double pixels = Svg.WIDTH * metres / extent.sideMetres();
    int y = TOP + Svg.WIDTH + LINE - 2;
    path(
        svg,
        "M1 " + (y - 8) + "v6h" + Mark.number(pixels) + "v-6",
        "class=\"scale\" " + stroked(INK, 1.5));
    String length =
        metres < 1000 ? Numbers.format(metres) + " m" : Numbers.format(metres / 1000) + " km";
    text(svg, pixels + 7, y, "", length);
  }

  private static void path(StringBuilder svg, CharSequence shapes, String style) {
    if (shapes.length() > 0) {
      svg.append("<path ").append(style).append(" d=\"").append(shapes).append("\"/>");
    }
  }

  private static void text(StringBuilder svg, double x, double y, String style, String text) {
    svg.append("<text x=\"").append(Mark.number(x)).append("\" y=\"").append(Mark.number(y));
    svg.append('"').append(style).append('>').append(Page.escape(text)).append("</text>");
  }

  private static String outlined(int colour) {
    return "fill=\"" + hex(colour) + "\" stroke=\"" + hex(INK) + "\" stroke-width=\"0.7\"";
  }

  private static String stroked(int colour, double width) {
    return "fill=\"none\" stroke=\""
        + hex(colour)
        + "\" stroke-width=\""
        + Mark.number(width)
        + '"';
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour & WHITE, 6);
  }
}
