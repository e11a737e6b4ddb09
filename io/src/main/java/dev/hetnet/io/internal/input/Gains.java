package dev.hetnet.io.internal.input;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One network's links from a gains file.
 *
 * @param stationIds the stations' names, or null if the file has none
 * @param userIds the users' names, or null if the file has none
 * @param values the numbers, in the file's unit
 */
record Gains(@Nullable List<String> stationIds, @Nullable List<String> userIds, Values values) {
  /** The values, as a full matrix or as a list of links for each user. */
  sealed interface Values permits Matrix, LinkList.ByUser {
    int stations();

    int users();
  }

  /** A full matrix. {@code row} fills an array with a user's value for each station. */
  record Matrix(int stations, int users, ObjIntConsumer<double[]> row) implements Values {}
}
