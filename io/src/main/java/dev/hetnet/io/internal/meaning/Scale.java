package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.math.PortableMath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the units in {@code words.txt}.
 *
 * @param factor its size, or NaN for watts, which become decibels
 * @param base the size of the unit that hetnet works in
 */
record Scale(String word, double factor, double base, double offset) {
  /** A quantity's unit of this name, or null. */
  static @Nullable Scale of(String quantity, String word) {
    List<Scale> found = where(Vocabulary.scales(quantity), scale -> scale.word.equals(word));
    return found.isEmpty() ? null : found.get(0);
  }

  double convert(double value) {
    return (Double.isNaN(factor) ? PortableMath.toDb(value) : value * factor / base) + offset;
  }
}
