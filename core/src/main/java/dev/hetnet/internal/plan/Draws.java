package dev.hetnet.internal.plan;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets of users who are active at once. A plan is fitted on some sets, and scored on others.
 *
 * @param fittedPlaces how many different users the fitted sets have
 * @param heldOutPlaces the same for the held-out sets
 */
public record Draws(List<Links> fitted, List<Links> heldOut, int fittedPlaces, int heldOutPlaces) {
  // The users wanted for the fit: at least so many in all, and so many for each station.
  private static final int LEAST_USERS = 20_000;
  private static final int USERS_PER_STATION = 200;

  /** The fitted sets hold at most so many links, unless two alone have more. */
  private static final int MOST_LINKS = 1 << 25;

  private static final int MOST_SETS = 512;

  /** One in so many places is held out. */
  private static final int HELD_OUT_ONE_IN = 4;

  /** How many sets of so many users to fit on. Half as many are held out. */
  private static int count(Links like, int users) {
    double wanted = Math.max(LEAST_USERS, (double) USERS_PER_STATION * like.stations()) / users;
    double linksPerSet =
        (double) like.tiling().slots()
            / like.tiling().paddedUsers()
            * Math.max(users, Tiling.WIDTH);
    return (int)
        Math.max(2, Math.ceil(Math.min(MOST_SETS, Math.min(wanted, MOST_LINKS / linksPerSet))));
  }

  /**
   * From a source of any number of sets.
   *
   * @param sets set 0 is the network's own users, who are held out
   */
  public static Draws of(IntFunction<Links> sets) {
    Links own = sets.apply(0);
    int count = count(own, own.users());
    int held = (count + 1) / 2;
    return new Draws(
        take(sets, held, count), take(sets, 0, held), count * own.users(), held * own.users());
  }

  /** So many sets of a source, from one on. */
  public static List<Links> take(IntFunction<Links> sets, int first, int count) {
    return IntStream.range(first, first + count).mapToObj(sets).toList();
  }

  /**
   * From a list of places, a random quarter of which is held out.
   *
   * @param ofPlaces makes the set of some places, by their numbers
   * @param active how many users are in a set
   */
  public static Draws ofPlaces(Links all, Function<int[], Links> ofPlaces, int active, long seed) {
    if (all.users() < 2 * HELD_OUT_ONE_IN) {
      throw new BadInputException(
          "a plan from gains is fitted on some rows and scored on others, so it needs at least %s, but there are %s; give more, or positions in place of gains"
              .formatted(2 * HELD_OUT_ONE_IN, all.users()));
    }
    Random random = new Random(seed);
    int[] places = IntArrays.shuffle(IntStream.range(0, all.users()).toArray(), random);
    int[] held = Arrays.copyOf(places, places.length / HELD_OUT_ONE_IN);
    int[] fit = Arrays.copyOfRange(places, held.length, places.length);
    int count = count(all, active);
    int heldCount = (count + 1) / 2;
    return new Draws(
        deal(fit, count, active, ofPlaces, random),
        deal(held, heldCount, active, ofPlaces, random),
        (int) Math.min(fit.length, (long) count * active),
        (int) Math.min(held.length, (long) heldCount * active));
  }

  /** Deals the places like cards, and shuffles them whenever all have been dealt. */
  private static List<Links> deal(
      int[] places, int count, int active, Function<int[], Links> ofPlaces, Random random) {
    List<Links> sets = new ArrayList<>();
    for (int next = 0; sets.size() < count; ) {
      int[] set = new int[active];
      for (int i = 0; i < active; i++, next = (next + 1) % places.length) {
        set[i] = (next == 0 ? IntArrays.shuffle(places, random) : places)[next];
      }
      sets.add(ofPlaces.apply(set));
    }
    return sets;
  }

  /** The fitted sets, and then the held-out ones. */
  List<Links> all() {
    return Stream.concat(fitted.stream(), heldOut.stream()).toList();
  }

  /** How many users are in a set. */
  public int active() {
    return fitted.get(0).users();
  }
}
