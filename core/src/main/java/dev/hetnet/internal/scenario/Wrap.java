package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.error.BadInputException;
import java.util.List;

/**
 * The lattice on which a layout repeats, so that its edge users see as much interference as any.
 */
public final class Wrap {
  /** No repetition. */
  public static final Wrap NONE = new Wrap(List.of());

  /** Folding a point takes a step for each period. */
  private static final double MOST_PERIODS = 1e4;

  private final Point[] shifts;

  /** {@code shifts} lead to the neighbouring copies of the layout. */
  Wrap(List<Point> shifts) {
    this.shifts = shifts.toArray(new Point[0]);
  }

  /** The copy of a point that is nearest to the centre of the layout. */
  Point folded(Point at) {
    if (shifts.length > 0 && at.squared() > MOST_PERIODS * MOST_PERIODS * shifts[0].squared()) {
      throw new BadInputException(
          "(%s, %s) is thousands of times as far out as the layout is wide"
              .formatted(at.x(), at.y()));
    }
    return between(Point.ORIGIN, at);
  }

  /** The shortest vector from any copy of one point to another point. */
  Point between(Point from, Point to) {
    double x = to.x() - from.x();
    double y = to.y() - from.y();
    for (boolean shorter = shifts.length > 0; shorter; ) {
      shorter = false;
      for (Point shift : shifts) {
        double newX = x + shift.x();
        double newY = y + shift.y();
        if (newX * newX + newY * newY < x * x + y * y) {
          x = newX;
          y = newY;
          shorter = true;
        }
      }
    }
    return new Point(x, y, to.z() - from.z());
  }
}
