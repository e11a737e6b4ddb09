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
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Stations that stand where they were put, and users about them.
 *
 * @param numbers the settings that were changed, by their keys
 * @param channels the models of those tiers that were given one
 */
public record SiteRecipe(
    List<Station> stations,
    List<Point> masts,
    Crowd crowd,
    Map<String, Double> numbers,
    Map<String, String> channels)
    implements Recipe {
  private static final int USERS_PER_STATION = 6;
  private static final String SHADOWING = "shadowing_db";
  private static final String NEIGHBOURS = "neighbours";
  private static final String INDOOR = "indoor_share";
  private static final double HIGH_LOSS_SHARE = 0.5;

  /** With random users, and the paper's model. */
  public static SiteRecipe of(List<Station> stations, List<Point> masts) {
    requirePlaces(stations.size(), "stations", masts);
    return new SiteRecipe(
        List.copyOf(stations),
        List.copyOf(masts),
        new CrowdNearSites(masts, USERS_PER_STATION * masts.size()),
        Map.of(),
        Map.of());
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
    return new SiteRecipe(stations, masts, others, numbers, channels);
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
    if (key.equals("user_count") && crowd instanceof CrowdNearSites) {
      return with(new CrowdNearSites(masts, Check.whole("`userCount`", value, 1, 100_000_000)));
    }
    Map<String, Double> changed = new HashMap<>(numbers);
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
    return new SiteRecipe(stations, masts, crowd, Map.copyOf(changed), channels);
  }

  @Override
  public Recipe withChannel(String tier, String model) {
    Map<String, String> changed = new HashMap<>(channels);
    changed.put(tier, model);
    changed.remove(tier, ChannelModel.NAMES.get(0));
    return new SiteRecipe(stations, masts, crowd, numbers, Map.copyOf(changed));
  }

  @Override
  public int neighbours() {
    return numbers.getOrDefault(NEIGHBOURS, 0.0).intValue();
  }

  private boolean hasGeometry() {
    return stations.stream()
        .anyMatch(
            s ->
                s.azimuthDeg().isPresent()
                    || s.tiltDeg().isPresent()
                    || s.heightMetres().isPresent());
  }

  /**
   * What an earlier version did not know is in it only if it is given, so that its studies resume.
   */
  @Override
  public Map<String, Object> settings() {
    Digest listed = new Digest().points(masts);
    for (Station s : stations) {
      listed
          .text(s.tier())
          .numbers(
              s.maxPowerDbm(),
              s.noiseDbm(),
              s.amplifier(),
              s.circuitWatts(),
              s.leastPowerWatts(),
              s.fullPowerWatts(),
              s.biasDb());
      List<OptionalDouble> radio =
          List.of(s.bandwidthMhz(), s.azimuthDeg(), s.tiltDeg(), s.heightMetres());
      if (!s.carrier().isEmpty() || radio.stream().anyMatch(OptionalDouble::isPresent)) {
        listed
            .text(s.carrier())
            .numbers(radio.stream().mapToDouble(figure -> figure.orElse(Double.NaN)).toArray());
      }
      // A name, like an id, changes no drop, and so stays out.
      if (!s.operator().isEmpty()) {
        listed.text("operator").text(s.operator());
      }
      for (Field field : Field.OF_STATIONS) {
        // The rows up to the offset are in the digest as release 0.3.0 had them.
        if (field.compareTo(Field.OFFSET) > 0) {
          s.figure(field.key).ifPresent(value -> listed.text(field.key).numbers(value));
        }
      }
    }
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("stations_sha256", listed.hex());
    if (crowd instanceof Crowd.Given given) {
      Digest people = new Digest().points(given.positions());
      given
          .figures()
          .forEach(
              (field, values) ->
                  (field == Field.USER_HEIGHT ? people : people.text(field.key)).numbers(values));
      settings.put("users_sha256", people.hex());
    }
    settings.put("user_count", crowd.size());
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
    boolean sharing = hasGeometry() || !channels.isEmpty();
    Map<Point, Integer> mastAt = new HashMap<>();
    Map<String, ChannelModel> models = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    for (Station station : stations) {
      int n = sites.size();
      sites.add(
          new Site(
              masts.get(n),
              models.computeIfAbsent(station.tier(), this::model),
              List.of(station),
              sharing ? mastAt.computeIfAbsent(masts.get(n), unused -> n) : n));
    }
    return sites;
  }

  private ChannelModel model(String tier) {
    ChannelModel model =
        ChannelModel.of(
            channels.getOrDefault(tier, ChannelModel.NAMES.get(0)), tier.equals(Station.MACRO));
    Double shadowing = numbers.get(SHADOWING);
    return shadowing == null ? model : model.withShadowingDb(shadowing);
  }

  @Override
  public Drop drop(long seed, int index) {
    int kept = neighbours() > 0 ? Math.min(neighbours(), stations.size()) : stations.size();
    NetworkSize.require(
        stations.size(), crowd.size(), (long) crowd.size() * kept, Links.DENSE_BYTES);
    UniformRandomProvider random = Streams.of(seed, index);
    return populate(
        sites(), crowd.place(random), random, draw -> Streams.ofOtherUsers(seed, index, draw));
  }

  private Drop populate(
      List<Site> sites,
      List<Point> users,
      UniformRandomProvider random,
      IntFunction<UniformRandomProvider> others) {
    Population people =
        new Population(
            users, crowd.figures(), numbers.getOrDefault(INDOOR, 0.0), HIGH_LOSS_SHARE, false);
    return new Drop(
        Propagation.OPEN
            .keeping(neighbours())
            .network(sites, people, random)
            .userIds(crowd.ids())
            .otherUsers(
                draw -> {
                  UniformRandomProvider stream = others.apply(draw);
                  return populate(sites, crowd.placeOthers(stream), stream, others).network();
                })
            .build(),
        masts,
        users);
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
                        site.mast()))
            .toList();
    return Propagation.OPEN
        .network(level, Population.ofMap(points), Streams.of(seed, index))
        .build();
  }

  @Override
  public List<String> cautions() {
    Ranges ranges = new Ranges();
    stations.forEach(ranges::checkBeam);
    if (channels.isEmpty() && !numbers.containsKey(INDOOR)) {
      return ranges.cautions();
    }
    List<Point> all =
        Stream.concat(masts.stream(), crowd.place(Streams.of(0, 0)).stream()).toList();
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
  public List<String> tiers() {
    return stations.stream()
        .map(Station::tier)
        .distinct()
        .sorted(Comparator.comparing(tier -> !tier.equals(Station.MACRO)))
        .toList();
  }
}
