package dev.hetnet;

import dev.hetnet.internal.model.Users;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.network.UserOrder;
import dev.hetnet.internal.score.Outcome;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The order in which a network stores its users. A pass over a sparse network is several times
 * faster when the users of a tile hear the same stations, so neighbours are stored together. A
 * user's place is its position in that order.
 */
final class StoredOrder {
  /** The order in which the users were given. */
  static final StoredOrder AS_GIVEN = new StoredOrder(new int[0], new int[0]);

  /** A new order must cut the stations that passes touch by this factor. */
  private static final int LEAST_GAIN = 2;

  private final int[] userAt;
  private final int[] placeOf;

  private StoredOrder(int[] userAt, int[] placeOf) {
    this.userAt = userAt;
    this.placeOf = placeOf;
  }

  /** It depends on the links alone, not on their layout, so that the layout changes no bit. */
  static StoredOrder of(Links links) {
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
    return new StoredOrder(userAt, placeOf);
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

  /** The links, with their users moved from the given order into this one. */
  Links toStoredOrder(Links links) {
    return this == AS_GIVEN ? links : links.sparse(userAt);
  }

  /** The same for what the users bring. */
  Users toStoredOrder(Users users) {
    return this == AS_GIVEN ? users : users.inOrder(userAt);
  }

  /** The outcome, with its users moved from this order back into the given one. */
  Outcome toGivenOrder(Outcome stored) {
    if (this == AS_GIVEN) {
      return stored;
    }
    int[] station = stored.assignment().station().clone();

    for (int k = 0; k < placeOf.length; k++) {
      station[k] = stored.assignment().station()[placeOf[k]];
    }
    return new Outcome(
        stored.links(),
        new Assignment(station, stored.assignment().load()),
        stored.controls(),
        stored.received().inOrder(placeOf),
        stored.ending(),
        stored.iterations(),
        stored.upperBound(),
        stored.loading());
  }
}
