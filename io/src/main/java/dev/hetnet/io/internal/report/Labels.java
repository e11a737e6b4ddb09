package dev.hetnet.io.internal.report;

import dev.hetnet.Point;
import dev.hetnet.io.internal.text.Lists;
import java.util.ArrayList;
import java.util.List;

/** Finds room on a map for labels, so that none covers another or a site. All is in pixels. */
final class Labels {
  static final int FONT = 12;

  /** How far from its site a label may stand, the nearest first. */
  private static final int[] GAPS = {5, 10, 16, 23, 31, 40, 52, 66, 82, 100};

  private static final int DIRECTIONS = 16;
  private static final double SITE_RADIUS = 3;

  /** A line to a site is kept clear of labels at points so far apart. */
  private static final double LINE_STEP = 4;

  /** A rectangle, by its middle and half of each side. */
  record Box(Point middle, double halfWidth, double halfHeight) {
    boolean meets(Box other, double room) {
      return Math.abs(middle.x() - other.middle.x()) < halfWidth + other.halfWidth + room
          && Math.abs(middle.y() - other.middle.y()) < halfHeight + other.halfHeight + room;
    }

    String outline() {
      return Mark.rectangle(middle, halfWidth, halfHeight);
    }

    Point nearest(Point to) {
      return new Point(
          Math.max(middle.x() - halfWidth, Math.min(middle.x() + halfWidth, to.x())),
          Math.max(middle.y() - halfHeight, Math.min(middle.y() + halfHeight, to.y())));
    }

    private boolean isOnMap() {
      double half = Svg.WIDTH / 2.0;
      return Math.abs(middle.x() - half) + halfWidth < half
          && Math.abs(middle.y() - half) + halfHeight < half;
    }
  }

  /** A text, where it stands, and the site that it names. */
  record Label(String text, Box box, Point site) {}

  private final List<Box> sites = new ArrayList<>();
  private final List<Box> texts = new ArrayList<>();

  /** What labels cover only where they must: the lines to sites, and what a map asks to spare. */
  private final List<Box> spared = new ArrayList<>();

  private final List<Label> placed = new ArrayList<>();

  Labels(List<Point> sites) {
    sites.forEach(site -> this.sites.add(new Box(site, SITE_RADIUS, SITE_RADIUS)));
  }

  /** Asks that labels stay off these points. */
  void spare(List<Point> points) {
    points.forEach(at -> spared.add(new Box(at, 2, 2)));
  }

  /**
   * Puts a text as near its site as it can stand, or leaves it out. If it can, it keeps so much
   * room from every site, and covers nothing that is spared.
   */
  void add(String text, Point site, double room) {
    if (!place(text, site, room, true) && (room == 0 || !place(text, site, 0, true))) {
      place(text, site, 0, false);
    }
  }

  private boolean place(String text, Point site, double room, boolean tidy) {
    double halfWidth = width(text, FONT) / 2 + 1;
    double halfHeight = FONT / 2.0 + 0.5;
    for (int gap : GAPS) {
      for (int i = 0; i < DIRECTIONS; i++) {
        Point way = Mark.toward(Point.ORIGIN, 0.25 + (double) i / DIRECTIONS, 1);
        Point shift = new Point(way.x() * (gap + halfWidth), way.y() * (gap + halfHeight));
        Box box = new Box(site.plus(shift), halfWidth, halfHeight);
        if (box.isOnMap()
            && isClear(box, sites, room)
            && isClear(box, texts, 0)
            && (!tidy || isClear(box, spared, 0))) {
          List<Box> line = line(site, box.nearest(site));
          if (!tidy || Lists.all(line, point -> isClear(point, texts, 0))) {
            texts.add(box);
            spared.addAll(line);
            placed.add(new Label(text, box, site));
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<Box> line(Point from, Point to) {
    Point way = to.minus(from);
    double length = Math.sqrt(way.squared());
    List<Box> points = new ArrayList<>();
    for (int i = 1; i * LINE_STEP < length; i++) {
      double share = i * LINE_STEP / length;
      points.add(new Box(from.plus(new Point(share * way.x(), share * way.y())), 0, 0));
    }
    return points;
  }

  private static boolean isClear(Box box, List<Box> others, double room) {
    for (Box other : others) {
      if (other.meets(box, room)) {
        return false;
      }
    }
    return true;
  }

  List<Label> placed() {
    return placed;
  }

  /** A generous guess at a text's width, since the reader's browser chooses the font. */
  static double width(String text, double font) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x2000 || "mwMW".indexOf(c) >= 0) {
        ems += 0.95;
      } else {
        ems += " ·.,-fijlrtI".indexOf(c) >= 0 ? 0.33 : Character.isUpperCase(c) ? 0.72 : 0.59;
      }
    }
    return ems * font;
  }

  /** A text, cut short with an ellipsis if it is wider than so many pixels. */
  static String fitted(String text, double font, double pixels) {
    if (width(text, font) <= pixels) {
      return text;
    }
    int end = 0;
    while (width(text.substring(0, text.offsetByCodePoints(end, 1)), font) + font <= pixels) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end).stripTrailing() + "…";
  }
}
