package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.internal.model.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The users of a {@link SiteRecipe}. */
public sealed interface Crowd permits Crowd.Given, CrowdNearSites, SteadyCrowd {
  /** How many there are. */
  int size();

  /** Their names. */
  default List<String> ids() {
    return IntStream.range(0, size()).mapToObj(k -> "u" + k).toList();
  }

  /** What stands for each in its draws; empty for its number. */
  default int[] keys() {
    return new int[0];
  }

  /** The same users among these masts, with draws that follow the keys. */
  Crowd keyed(DrawKeys keys, List<Point> masts);

  /** What they bring; see {@link Users}. */
  default Map<Field, double[]> figures() {
    return Map.of();
  }

  /** Where they stand in one drop. */
  List<Point> place(UniformRandomProvider random);

  /** Where other users like them stand. */
  default List<Point> placeOthers(UniformRandomProvider random) {
    return place(random);
  }

  /** Users who stand in the same places in every drop. */
  record Given(List<String> ids, List<Point> positions, Map<Field, double[]> figures, int... keys)
      implements Crowd {
    private static final int OTHERS_IN_REACH = 4;

    @Override
    public int size() {
      return positions.size();
    }

    @Override
    public Crowd keyed(DrawKeys by, List<Point> masts) {
      return new Given(ids, positions, figures, ids.stream().mapToInt(by::ofUser).toArray());
    }

    @Override
    public List<Point> place(UniformRandomProvider random) {
      return positions;
    }

    /**
     * Each moves within the disc that reaches to a few others, so dense places stay dense. With one
     * other, a user that was logged twice would stay where it is.
     */
    @Override
    public List<Point> placeOthers(UniformRandomProvider random) {
      Spacing spacing = new Spacing(positions, OTHERS_IN_REACH, 0);
      if (keys.length == 0) {
        return positions.stream().map(place -> spacing.sampleNear(place, random)).toList();
      }
      long key = random.nextLong();
      return IntStream.range(0, size())
          .mapToObj(k -> spacing.sampleNear(positions.get(k), Streams.of(key, keys[k])))
          .toList();
    }
  }
}
