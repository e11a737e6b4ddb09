package dev.hetnet.internal.model;

import dev.hetnet.error.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a network's users bring beside their gains. Nothing writes to the arrays once it is built.
 *
 * @param ids their names; null where they go by their numbers
 * @param figures each {@link Field} that was given, by user, with NaN where a user lacks it
 */
public record Users(int count, @Nullable List<String> ids, Map<Field, double[]> figures) {
  /** Checks the lengths and ranges. */
  public Users {
    if (ids != null && ids.size() != count) {
      throw new BadInputException(
          "there are " + ids.size() + " user ids, but gains for " + count + " users");
    }
    figures.forEach(
        (field, values) -> {
          if (values.length != count) {
            throw new BadInputException(
                "there are %s values of %s for %s users"
                    .formatted(values.length, field.key, count));
          }

          Arrays.stream(values)
              .filter(value -> field.kind == Field.Kind.USER || !Double.isNaN(value))
              .forEach(field::check);
        });
  }

  /** With a copy of these values of a field. */
  public Users with(Field field, double[] values) {
    Map<Field, double[]> more = new TreeMap<>(figures);
    more.put(field, values.clone());
    return new Users(count, ids, more);
  }

  /** A user's name, or else its number. */
  public String id(int user) {
    return ids == null ? Integer.toString(user) : ids.get(user);
  }

  /** Each user's value of a field; empty if it was not given. */
  public double[] get(Field field) {
    return figures.getOrDefault(field, new double[0]);
  }

  /** The figures of some users, in their order, for solvers, which need no names. */
  public Users inOrder(int[] userAt) {
    Map<Field, double[]> moved = new TreeMap<>(figures);
    moved.replaceAll((field, values) -> IntStream.of(userAt).mapToDouble(k -> values[k]).toArray());
    return new Users(userAt.length, null, moved);
  }
}
