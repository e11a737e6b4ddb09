package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import java.util.function.UnaryOperator;

/**
 * Numbers that stand for sites and users in their random draws, whatever else a list holds. Among
 * tens of thousands, two may get one number. They then share their draws, which biases nothing.
 *
 * @param place gives a site's position as its list has it
 * @param name gives what identifies the user with an id
 */
public record DrawKeys(UnaryOperator<Point> place, UnaryOperator<String> name) {
  int ofSite(Point position) {
    Point at = place.apply(position);
    // Adding 0 turns -0 into 0.
    return key(fold(fold(fold(0, at.x() + 0.0), at.y() + 0.0), at.z() + 0.0));
  }

  int ofUser(String id) {
    String text = name.apply(id);
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = fold(hash, text.charAt(i));
    }
    return key(hash);
  }

  private static long fold(long hash, double value) {
    return Shadowing.mix(hash + Shadowing.STEP + Double.doubleToLongBits(value));
  }

  /** Thirty bits keep clear of the numbers that {@link UserDraws} takes for a user's own draws. */
  private static int key(long hash) {
    return (int) (hash >>> 34);
  }
}
