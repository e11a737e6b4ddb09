package dev.hetnet.internal.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Places the sites and users of one drop of a scenario. */
final class Placement {
  /** After so many misses in a row, next to no room is left. */
  private static final int MAX_TRIES = 20_000;

  private final CellScenario scenario;
  private final CellScenario.Layout layout;
  private final UniformRandomProvider stream;
  private final HexGrid grid;
  private final boolean hexagonal;
  private final double side;
  private final Wrap wrap;
  private final List<Point> macros = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<Point> stationPositions = new ArrayList<>();

  Placement(CellScenario scenario, UniformRandomProvider random) {
    this.scenario = scenario;
    stream = random;
    layout = scenario.layout();
    hexagonal = layout.kind() == CellScenario.Layout.Kind.HEXAGONAL;
    grid = new HexGrid(layout.siteDistanceMetres());
    side = Math.sqrt(grid.area() * scenario.cells());
    List<Point> torus =
        List.of(new Point(side, 0), new Point(-side, 0), new Point(0, side), new Point(0, -side));
    Wrap repeating = layout.poisson() ? new Wrap(torus) : grid.wrap(layout.rings());
    wrap = layout.wrapAround() ? repeating : Wrap.NONE;
  }

  /** Places the sites, and gives the small ones' positions in each region. */
  private List<List<Point>> placeSites() {
    placeMacros();
    // A hexagonal layout is filled cell by cell; any other is one region.
    int regions = hexagonal ? macros.size() : 1;
    List<List<Point>> hotspots = new ArrayList<>();
    for (int region = 0; region < regions; region++) {
      hotspots.add(new ArrayList<>());
    }
    for (CellScenario.Tier tier : scenario.tiers().subList(1, scenario.tiers().size())) {
      String key = "tiers." + tier.name() + ".min_macro_distance_m";
      for (int region = 0; region < regions; region++) {
        for (int i = count(tier.perCell(), 0, stream); i > 0; i--) {
          Point position = place(region, List.of(), tier.minMacroDistanceMetres(), key, stream);
          hotspots.get(region).add(position);
          addSite(tier, position, 1);
        }
      }
    }
    return hotspots;
  }

  Network coverage(List<Point> points) {
    placeSites();
    return new Propagation(wrap, scenario.minDistanceMetres(), 0)
        .network(sites, Population.ofMap(points), stream)
        .build();
  }

  /** The sites, with users. {@code others} gives the stream of each draw of other users. */
  Drop drop(IntFunction<UniformRandomProvider> others) {
    return populate(placeSites(), stream, others);
  }

  /** It only reads the sites, so several threads may draw users at once. */
  private Drop populate(
      List<List<Point>> hotspots,
      UniformRandomProvider random,
      IntFunction<UniformRandomProvider> others) {
    Scene scene = scene(hotspots, random);
    Network network =
        scene
            .network()
            .otherUsers(draw -> populate(hotspots, others.apply(draw), others).network())
            .build();
    return new Drop(network, stationPositions, scene.people().positions());
  }

  /** What {@link #drop} draws, with no gains yet. */
  Scene scene() {
    return scene(placeSites(), stream);
  }

  private Scene scene(List<List<Point>> hotspots, UniformRandomProvider random) {
    CellScenario.Users crowd = scenario.users();
    List<Point> users = new ArrayList<>();
    List<String> userIds = new ArrayList<>();
    for (int region = 0; region < hotspots.size(); region++) {
      for (int i = count(crowd.perCell(), 1, random); i > 0; i--) {
        List<Point> near =
            random.nextDouble() < crowd.hotspotShare() ? hotspots.get(region) : List.of();
        userIds.add("u" + users.size());
        users.add(
            place(
                region,
                near,
                crowd.minMacroDistanceMetres(),
                "users.min_macro_distance_m",
                random));
      }
    }
    Propagation propagation =
        new Propagation(wrap, scenario.minDistanceMetres(), scenario.neighbours());
    Map<Field, double[]> heights =
        Double.isNaN(crowd.heightMetres())
            ? Map.of()
            : Map.of(
                Field.USER_HEIGHT,
                users.stream().mapToDouble(at -> crowd.heightMetres()).toArray());
    Population people =
        new Population(users, heights, crowd.indoorShare(), crowd.highLossShare(), false);
    return new Scene(propagation, sites, people, random.nextLong(), userIds);
  }

  private void placeMacros() {
    if (layout.poisson()) {
      for (int i = count(1, 1, stream); i > 0; i--) {
        macros.add(inSquare(stream));
      }
    } else if (hexagonal) {
      macros.addAll(grid.centres(scenario.cells()));
    } else {
      for (int i = 0; i < scenario.cells(); i++) {
        macros.add(
            new Point(
                (i % 6 + 0.5) * layout.siteDistanceMetres(),
                (i < 6 ? 0.75 : 1.75) * layout.siteDistanceMetres()));
      }
    }
    for (Point position : macros) {
      addSite(scenario.tiers().get(0), position, layout.sectors());
    }
  }

  /** How many to place in one region. A Poisson count below {@code least} is drawn again. */
  private int count(int perCell, int least, UniformRandomProvider random) {
    if (!layout.poisson() || perCell == 0) {
      return hexagonal ? perCell : perCell * scenario.cells();
    }
    var sampler = PoissonSampler.of(random, (double) perCell * scenario.cells());
    int count = sampler.sample();
    while (count < least) {
      count = sampler.sample();
    }
    return count;
  }

  private void addSite(CellScenario.Tier tier, Point position, int sectors) {

    List<Station> stations = new ArrayList<>();
    for (int sector = 0; sector < sectors; sector++) {
      Station station = tier.model().withId(tier.name() + "-" + stationPositions.size());
      double heading = (810 - layout.firstBearingDeg() - 360.0 * sector / sectors) % 360;
      stations.add(sectors == 1 ? station : station.withAzimuthDeg(heading));
      stationPositions.add(position);
    }
    sites.add(new Site(position, tier.channel(), stations, sites.size()));
  }

  /** A point in one of the hotspots, or with none given anywhere in the region. */
  private Point place(
      int region,
      List<Point> hotspots,
      double clearance,
      String key,
      UniformRandomProvider random) {
    // In a hexagonal cell the nearest macro site is the cell's own.
    List<Point> avoided =
        !hexagonal || !hotspots.isEmpty() ? macros : macros.subList(region, region + 1);
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Point point;
      if (!hotspots.isEmpty()) {
        point =
            Discs.sample(
                hotspots.get(random.nextInt(hotspots.size())),
                scenario.users().hotspotRadiusMetres(),
                random);
      } else {
        point =
            hexagonal
                ? grid.sample(macros.get(region), random)
                : layout.poisson() ? inSquare(random) : inOffice(random);
      }
      if (isClear(point, avoided, clearance)) {
        return point;
      }
    }
    throw new BadInputException(
        "%s = %s leaves no room between the macro sites; lower it, or raise layout.site_distance_m"
            .formatted(key, clearance));
  }

  private boolean isClear(Point point, List<Point> avoided, double clearance) {
    for (Point macro : avoided) {
      if (wrap.between(macro, point).squared() < clearance * clearance) {
        return false;
      }
    }
    return true;
  }

  private Point inSquare(UniformRandomProvider random) {
    return new Point((random.nextDouble() - 0.5) * side, (random.nextDouble() - 0.5) * side);
  }

  /** With sites 20 m apart, the room is 120 m by 50 m. */
  private Point inOffice(UniformRandomProvider random) {
    return new Point(
        6 * layout.siteDistanceMetres() * random.nextDouble(),
        2.5 * layout.siteDistanceMetres() * random.nextDouble());
  }
}
