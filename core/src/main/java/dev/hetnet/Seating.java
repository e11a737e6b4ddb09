package dev.hetnet;

import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.network.UserOrder;
import dev.hetnet.internal.scheme.Outcome;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Where a network keeps each user. A pass over a sparse network is several times faster when the
 * users of a tile hear the same stations, so users that were given in no such order are put in one.
 */
final class Seating {
  /** Each user at the place of its own number. */
  static final Seating AS_GIVEN = new Seating(new int[0], new int[0]);

  /** A new order must cut the stations that passes touch by this factor. */
  private static final int LEAST_GAIN = 2;

  private final int[] userAt;
  private final int[] placeOf;

  private Seating(int[] userAt, int[] placeOf) {
    this.userAt = userAt;
    this.placeOf = placeOf;
  }

  /** It depends on the links alone, not on their layout, so that the layout changes no bit. */
  static Seating of(Links links) {
    if (!links.mostlyAbsent() || links.tiling().chunks().count() == 1) {
      return AS_GIVEN;
    }
    float[] power = new float[links.stations()];
    Arrays.fill(power, 1);
    int[] strongest = new int[links.users()];
    float[] loudest = new float[links.users()];
    links
        .tiling()
        .forEachSlot(
            (link, n, k) -> {
              if (links.snr()[link] > 0 && links.snr()[link] > loudest[k]) {
                loudest[k] = links.snr()[link];
                strongest[k] = n;
              }
            });
    int[] userAt = UserOrder.of(links, power, strongest);
    if (LEAST_GAIN * spread(links, strongest, place -> userAt[place])
        > spread(links, strongest, place -> place)) {
      return AS_GIVEN;
    }
    int[] placeOf = new int[userAt.length];
    for (int place = 0; place < userAt.length; place++) {
      placeOf[userAt[place]] = place;
    }
    return new Seating(userAt, placeOf);
  }

  /** The number of different strongest stations in a chunk, summed over the chunks. */
  private static long spread(Links links, int[] strongest, IntUnaryOperator userAt) {
    int usersPerChunk = links.tiling().chunks().tiles() * Tiling.WIDTH;
    int[] lastChunk = new int[links.stations()];
    long count = 0;
    for (int place = 0; place < strongest.length; place++) {
      int n = strongest[userAt.applyAsInt(place)];
      count += lastChunk[n] == 1 + place / usersPerChunk ? 0 : 1;
      lastChunk[n] = 1 + place / usersPerChunk;
    }
    return count;
  }

  int placeOf(int user) {
    return this == AS_GIVEN ? user : placeOf[user];
  }

  int userAt(int place) {
    return this == AS_GIVEN ? place : userAt[place];
  }

  /** Links that are by user, by place. */
  Links seat(Links links) {
    return this == AS_GIVEN ? links : links.sparse(userAt);
  }

  /** An outcome that is by place, by user. */
  Outcome byUser(Outcome seated) {
    if (this == AS_GIVEN) {
      return seated;
    }
    int[] station = seated.assignment().station().clone();
    double[] sinr = new double[placeOf.length];
    for (int k = 0; k < placeOf.length; k++) {
      station[k] = seated.assignment().station()[placeOf[k]];
      sinr[k] = seated.sinr()[placeOf[k]];
    }
    return new Outcome(
        new Assignment(station, seated.assignment().load()),
        seated.powerFraction(),
        sinr,
        seated.width(),
        seated.ending(),
        seated.iterations(),
        seated.upperBound());
  }
}
