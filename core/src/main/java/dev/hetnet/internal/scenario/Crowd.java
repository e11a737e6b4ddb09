package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.internal.model.Field;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** The users of a {@link SiteRecipe}. */
public sealed interface Crowd permits Crowd.Given, CrowdNearSites {
  /** How many there are. */
  int size();

  /** Their names. */
  List<String> ids();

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
  record Given(List<String> ids, List<Point> positions, Map<Field, double[]> figures)
      implements Crowd {
    private static final int OTHERS_IN_REACH = 4;

    @Override
    public int size() {
      return positions.size();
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
      return positions.stream().map(place -> spacing.sampleNear(place, random)).toList();
    }
  }
}
