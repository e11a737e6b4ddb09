package dev.hetnet.internal.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Users;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.NetworkSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Stations that stand where they were put, and users about them.
 *
 * @param off stations that send nothing, and yet are neighbours
 * @param numbers the settings that were changed, by their keys
 * @param channels the models of those tiers that were given one
 * @param keys what the draws follow; null for the order of the lists
 */
public record SiteRecipe(
    SiteList on,
    SiteList off,
    Crowd crowd,
    Map<String, Double> numbers,
    Map<String, String> channels,
    @Nullable DrawKeys keys)
    implements Recipe {
  private static final int USERS_PER_STATION = 6;
  private static final String USER_COUNT = "user_count";
  private static final String SHADOWING = "shadowing_db";
  private static final String NEIGHBOURS = "neighbours";
  private static final String INDOOR = "indoor_share";
  private static final double HIGH_LOSS_SHARE = 0.5;

  /** With random users, and the paper's model. */
  public static SiteRecipe of(List<Station> stations, List<Point> masts) {
    requirePlaces(stations.size(), "stations", masts);
    return new SiteRecipe(
        new SiteList(stations, masts),
        SiteList.EMPTY,
        new CrowdNearSites(masts, USERS_PER_STATION * masts.size()),
        Map.of(),
        Map.of(),
        null);
  }

  /** With these stations beside its own, which are switched off. */
  public SiteRecipe withOff(List<Station> stations, List<Point> masts) {
    if (!stations.isEmpty() || !masts.isEmpty()) {
      requirePlaces(stations.size(), "stations", masts);
    }
    return new SiteRecipe(on, new SiteList(stations, masts), crowd, numbers, channels, keys);
  }

  @Override
  public Recipe forPlans(DrawKeys drawKeys) {
    return new SiteRecipe(on, off, crowd, numbers, channels, drawKeys);
  }

  @Override
  public Optional<Recipe> withIndoorShare(double share) {
    SiteRecipe unflagged = this;
    if (crowd instanceof Crowd.Given given) {
      Map<Field, double[]> figures = new TreeMap<>(given.figures());
      figures.remove(Field.INDOOR);
      unflagged = with(new Crowd.Given(given.ids(), given.positions(), figures));
    }
    return Optional.of(unflagged.with(INDOOR, share))
        .filter(unused -> tiers().stream().map(this::model).anyMatch(ChannelModel::hasWalls));
  }

  /** With users who stand in the same places in every drop. */
  public SiteRecipe withUsers(List<String> ids, List<Point> positions) {
    requirePlaces(ids.size(), "users", positions);
    return with(new Crowd.Given(List.copyOf(ids), List.copyOf(positions), Map.of()));
  }

  /** With a value of a field for each of those users. */
  public SiteRecipe withUserFigures(Field field, double[] values) {
    if (!(crowd instanceof Crowd.Given given)) {
      throw new BadInputException("values of " + field.key + " need users that were given");
    }
    Users users = new Users(given.size(), null, given.figures()).with(field, values);
    return with(new Crowd.Given(given.ids(), given.positions(), users.figures()));
  }

  private SiteRecipe with(Crowd others) {
    return new SiteRecipe(on, off, others, numbers, channels, keys);
  }

  private static void requirePlaces(int count, String what, List<Point> positions) {
    if (count == 0 || count != positions.size()) {
      throw new BadInputException(
          "there are %s positions for %s %s; give at least one, and one for each"
              .formatted(positions.size(), count, what));
    }
    for (int i = 0; i < count; i++) {
      if (!(positions.get(i).squared() < 1e20)) {
        throw new BadInputException(
            "position " + i + " of the " + what + " is not on Earth: " + positions.get(i));
      }
    }
  }

  @Override
  public Recipe with(String key, double value) {
    Map<String, Double> changed = new HashMap<>(numbers);
    if (key.equals(USER_COUNT) && crowd instanceof CrowdNearSites) {
      Crowd sized =
          new CrowdNearSites(on.masts(), Check.whole("`userCount`", value, 1, 100_000_000));
      changed.put(key, value);
      return new SiteRecipe(on, off, sized, Map.copyOf(changed), channels, keys);
    }
    changed.put(
        key,
        switch (key) {
          case SHADOWING -> Check.range("`shadowingDb`", value, 0, 20);
          case NEIGHBOURS -> (double) Check.whole("`neighbours`", value, 0, Integer.MAX_VALUE);
          case INDOOR -> Check.range("`indoorShare`", value, 0, 1);
          default ->
              throw new BadInputException(
                  "sites have no setting "
                      + Words.quote(key)
                      + "; theirs are shadowing_db, neighbours, indoor_share, and user_count where the users are not given");
        });
    return new SiteRecipe(on, off, crowd, Map.copyOf(changed), channels, keys);
  }

  @Override
  public Recipe withChannel(String tier, String model) {
    Map<String, String> changed = new HashMap<>(channels);
    changed.put(tier, model);
    changed.remove(tier, ChannelModel.NAMES.get(0));
    return new SiteRecipe(on, off, crowd, numbers, Map.copyOf(changed), keys);
  }

  @Override
  public int neighbours() {
    return numbers.getOrDefault(NEIGHBOURS, 0.0).intValue();
  }

  @Override
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("stations_sha256", on.digest());
    if (!off.stations().isEmpty()
        && (keys != null || sites().stream().anyMatch(Assumptions::lacksTilt))) {
      settings.put("stations_off_sha256", off.digest());
    }
    if (keys != null) {
      List<Integer> all =
          Stream.concat(
                  on.plus(off).masts().stream().map(keys::ofSite),
                  IntStream.of(people().keys()).boxed())
              .toList();
      settings.put(
          "draws_sha256", new Digest().numbers(all.stream().mapToDouble(n -> n).toArray()).hex());
    }
    if (crowd instanceof Crowd.Given given) {
      Digest people = new Digest().points(given.positions());
      given
          .figures()
          .forEach(
              (field, values) ->
                  (field == Field.USER_HEIGHT ? people : people.text(field.key)).numbers(values));
      settings.put("users_sha256", people.hex());
    }
    settings.put(USER_COUNT, people().size());
    if (channels.isEmpty() || numbers.containsKey(SHADOWING)) {
      settings.put(SHADOWING, numbers.getOrDefault(SHADOWING, PathLoss.MACRO.shadowingDb()));
    }
    settings.put(NEIGHBOURS, neighbours());
    if (!channels.isEmpty()) {
      settings.put("channels", Collections.unmodifiableMap(new TreeMap<>(channels)));
      settings.put(INDOOR, numbers.getOrDefault(INDOOR, 0.0));
    }
    return Collections.unmodifiableMap(settings);
  }

  /** Stations in one place are one mast, unless nothing says that they are antennas of one. */
  private List<Site> sites() {
    boolean sharing = on.hasGeometry() || !channels.isEmpty();
    Map<Point, Integer> mastAt = new HashMap<>();
    Map<String, ChannelModel> models = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    Assumptions assumptions = new Assumptions(on.plus(off));
    for (Station station : on.stations()) {
      int n = sites.size();
      Point at = on.masts().get(n);
      int mast =
          keys != null ? keys.ofSite(at) : sharing ? mastAt.computeIfAbsent(at, unused -> n) : n;
      ChannelModel model = models.computeIfAbsent(station.tier(), this::model);
      sites.add(assumptions.tilted(new Site(at, model, List.of(station), mast)));
    }
    return sites;
  }

  /** For plans, the stations that are off have their share of random users. */
  private Crowd people() {
    if (keys == null) {
      return crowd;
    }
    List<Point> masts = on.plus(off).masts();
    boolean usual = crowd instanceof CrowdNearSites && !numbers.containsKey(USER_COUNT);
    return (usual ? new CrowdNearSites(masts, USERS_PER_STATION * masts.size()) : crowd)
        .keyed(keys, masts);
  }

  /** Outside plans, a list that states every tilt has the standard's antennas to the letter. */
  private ChannelModel model(String tier) {
    ChannelModel model =
        ChannelModel.of(
            channels.getOrDefault(tier, ChannelModel.NAMES.get(0)), tier.equals(Station.MACRO));
    model = keys != null || on.lacksTilts() ? model.withRealNulls() : model;
    Double shadowing = numbers.get(SHADOWING);
    return shadowing == null ? model : model.withShadowingDb(shadowing);
  }

  @Override
  public Drop drop(long seed, int index) {
    Crowd people = people();
    int stations = on.stations().size();
    int kept = neighbours() > 0 ? Math.min(neighbours(), stations) : stations;
    NetworkSize.require(stations, people.size(), (long) people.size() * kept, Links.DENSE_BYTES);
    UniformRandomProvider random = Streams.of(seed, index);
    return populate(
        sites(),
        people,
        people.place(random),
        random,
        draw -> Streams.ofOtherUsers(seed, index, draw));
  }

  private Drop populate(
      List<Site> sites,
      Crowd people,
      List<Point> users,
      UniformRandomProvider random,
      IntFunction<UniformRandomProvider> others) {
    return new Drop(
        scene(sites, people, users, random)
            .network()
            .otherUsers(
                draw -> {
                  UniformRandomProvider stream = others.apply(draw);
                  return populate(sites, people, people.placeOthers(stream), stream, others)
                      .network();
                })
            .build(),
        on.masts(),
        users);
  }

  @Override
  public Function<List<Point>, Network> mover(long seed, int index) {
    Crowd people = people();
    UniformRandomProvider random = Streams.of(seed, index);
    return scene(sites(), people, people.place(random), random)::moved;
  }

  private Scene scene(
      List<Site> sites, Crowd people, List<Point> users, UniformRandomProvider random) {
    Population population =
        new Population(
            users,
            people.figures(),
            numbers.getOrDefault(INDOOR, 0.0),
            HIGH_LOSS_SHARE,
            false,
            people.keys());
    return new Scene(
        Propagation.OPEN.keeping(neighbours()), sites, population, random.nextLong(), people.ids());
  }

  @Override
  public Network coverage(long seed, int index, List<Point> points) {
    // Far from the origin the ground falls away, with the Earth's curve.
    List<Site> level =
        sites().stream()
            .map(
                site ->
                    new Site(
                        new Point(site.position().x(), site.position().y()),
                        site.model(),
                        site.stations(),
                        site.mast(),
                        site.usualTiltDeg()))
            .toList();
    return Propagation.OPEN
        .network(level, Population.ofMap(points), Streams.of(seed, index))
        .build();
  }

  @Override
  public List<String> cautions() {
    Ranges ranges = new Ranges();
    on.stations().forEach(ranges::checkBeam);
    if (channels.isEmpty() && !numbers.containsKey(INDOOR)) {
      return ranges.cautions();
    }
    List<Point> all =
        Stream.concat(on.masts().stream(), people().place(Streams.of(0, 0)).stream()).toList();
    DoubleSummaryStatistics east = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics north = all.stream().mapToDouble(Point::y).summaryStatistics();
    DoubleSummaryStatistics heights =
        Arrays.stream(crowd.figures().getOrDefault(Field.USER_HEIGHT, new double[0]))
            .filter(Double::isFinite)
            .summaryStatistics();
    List<Site> sites = sites();
    sites.forEach(
        site ->
            ranges.check(
                site,
                heights,
                Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin())));
    ranges.checkIndoors(sites, numbers.getOrDefault(INDOOR, 0.0));
    ranges.checkIndoors(sites, crowd.figures().getOrDefault(Field.INDOOR, new double[0]));
    return ranges.cautions();
  }

  @Override
  public List<String> assumptions() {
    return Assumptions.of(sites(), crowd.figures().containsKey(Field.USER_HEIGHT));
  }

  @Override
  public List<String> tiers() {
    return on.stations().stream()
        .map(Station::tier)
        .distinct()
        .sorted(Comparator.comparing(tier -> !tier.equals(Station.MACRO)))
        .toList();
  }
}
