package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.PortableTrig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The gain between any user and any site. What is random is drawn once for a user and a mast. */
final class Channel {
  /** Takes the gain from one station. */
  interface Sink {
    void accept(int station, double gainDb);
  }

  /** What is the same for every thread. Without {@code users}, heights play no part. */
  private record Layout(
      Propagation propagation,
      Site[] sites,
      Population people,
      List<Station> stations,
      int[] firstStation,
      int[][] stationsOf,
      double[] bearing,
      double[] heightMetres,
      double[] tiltDeg,
      double[] beamwidthDeg,
      PathLoss[] loss,
      boolean[] knownIndoors,
      @Nullable StandardLink[] standard,
      @Nullable UserDraws users) {}

  /** The penetration loss of TR 36.814. */
  private static final double WALL_DB = 20;

  private static final double WALL_GAIN = PortableMath.fromDb(-WALL_DB);

  private final Layout layout;
  private final Shadowing shadowing;

  Channel(Propagation propagation, List<Site> sites, Population people, long key) {
    shadowing = new Shadowing(key, people.keys());
    List<Station> stations = new ArrayList<>();
    int[] firstStation = new int[sites.size() + 1];
    double[] height = new double[sites.size()];
    double[] tilt = new double[sites.size()];
    @Nullable StandardLink[] standard = new StandardLink[sites.size()];
    boolean flat = people.heightMetres().length == 0;
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      stations.addAll(site.stations());
      firstStation[i + 1] = stations.size();
      height[i] = site.heightMetres();
      tilt[i] = site.tiltDeg();
      Terrain terrain = site.model().terrain();
      standard[i] =
          terrain == null ? null : new StandardLink(site, terrain, propagation.minDistanceMetres());
      flat &= !site.needsHeights();
    }
    // A compass heading runs clockwise from north, and a bearing anticlockwise from east.
    double[] bearing = new double[stations.size()];
    Arrays.setAll(bearing, n -> 90 - stations.get(n).azimuthDeg().orElse(Double.NaN));
    int[][] stationsOf = new int[sites.size()][];
    Arrays.setAll(stationsOf, i -> IntStream.range(firstStation[i], firstStation[i + 1]).toArray());
    layout =
        new Layout(
            propagation,
            sites.toArray(new Site[0]),
            people,
            stations,
            firstStation,
            stationsOf,
            bearing,
            height,
            tilt,
            sites.stream().mapToDouble(Site::beamwidthDeg).toArray(),
            sites.stream().map(Site::loss).toArray(PathLoss[]::new),
            people.knownIndoors(),
            standard,
            flat ? null : new UserDraws(people, sites, shadowing));
  }

  private Channel(Channel other) {
    layout = other.layout;
    shadowing = other.shadowing.copy();
  }

  /** The same channel, for another thread. */
  Channel copy() {
    return new Channel(this);
  }

  /** The stations of all sites, in order. */
  List<Station> stations() {
    return layout.stations();
  }

  int sites() {
    return layout.sites().length;
  }

  Site site(int number) {
    return layout.sites()[number];
  }

  int firstStation(int site) {
    return layout.firstStation()[site];
  }

  /** Whether a site's law alone gives its gain, with no antenna pattern. */
  boolean isPlain(int site) {
    return layout.standard()[site] == null
        && Double.isNaN(layout.bearing()[firstStation(site)])
        && Double.isNaN(layout.tiltDeg()[site]);
  }

  /** Gives the gain from each station of a site. */
  void gainsDb(int user, int site, Sink sink) {
    StandardLink standard = layout.standard()[site];
    if (isPlain(site)) {
      sink.accept(firstStation(site), lawDb(user, site));
    } else if (standard != null) {
      byStandard(user, site, stationsOf(site), sink);
    } else {
      byLawAndPattern(user, site, sink);
    }
  }

  int[] stationsOf(int site) {
    return layout.stationsOf()[site];
  }

  private Point path(Point to, int site) {
    return layout.propagation().wrap().between(site(site).position(), to);
  }

  Point position(int user) {
    return layout.people().positions().get(user);
  }

  /** How far a site stands above a user. */
  private double rise(int user, int site) {
    // The JIT would not inline the accessor, whose class is not loaded where heights play no part.
    UserDraws users = layout.users;
    return users == null ? 0 : layout.heightMetres()[site] - users.heightMetres[user];
  }

  /** Finds the squared distances that the laws of some sites take. */
  void squaredMetres(int user, int[] sites, double[] squared) {
    Point at = position(user);
    for (int i = 0; i < sites.length; i++) {
      squared[i] = squaredMetres(user, at, sites[i]);
    }
  }

  private double squaredMetres(int user, Point at, int site) {
    double rise = rise(user, site);
    double squared = path(at, site).squared() + rise * rise;
    double floor = layout.propagation().minDistanceMetres();
    // Math.max is several times slower, for the sake of NaN and -0.
    return squared < floor * floor ? floor * floor : squared;
  }

  /** Under TR 38.901: the gains from stations that differ from a site's in their bearings alone. */
  void byStandard(int user, int site, int[] stations, Sink sink) {
    StandardLink standard = Objects.requireNonNull(layout.standard()[site]);
    UserDraws users = Objects.requireNonNull(layout.users());
    Point path = path(position(user), site);
    double distance = Math.sqrt(path.squared());
    double height = users.heightMetres[user];
    double loss =
        layout.people().typical()
            ? standard.typicalLossDb(distance, height)
            : standard.lossDb(user, distance, users, shadowing);
    standard.emit(path, distance, height, loss, layout.bearing(), stations, sink);
  }

  /** The gain by a site's law, with shadowing and walls, and before any antenna pattern. */
  private double lawDb(int user, int site) {
    double log = PortableMath.log(squaredMetres(user, position(user), site));
    return lawDb(user, layout.loss()[site], site(site).mast(), log);
  }

  /** The same from the natural logarithm of the squared distance. */
  double lawDb(int user, PathLoss loss, int mast, double log) {
    return loss.medianGainDbAtLog(log)
        + (layout.people().typical() ? 0 : loss.shadowingDb() * shadowing(user, mast))
        - wallDb(user);
  }

  /** Under a law, only a user who was said to be indoors has walls. */
  private double wallDb(int user) {
    return layout.knownIndoors()[user] ? WALL_DB : 0;
  }

  private void byLawAndPattern(int user, int site, Sink sink) {
    double db = lawDb(user, site);
    Point path = path(position(user), site);
    double rise = rise(user, site);
    int first = layout.firstStation()[site];
    double tilt = layout.tiltDeg()[site];
    boolean sectors = !Double.isNaN(layout.bearing()[first]);
    double azimuth = Math.toDegrees(StrictMath.atan2(path.y(), path.x()));
    double zenith =
        Double.isNaN(tilt) ? 90 : 90 + PortableTrig.atan2Degrees(rise, Math.sqrt(path.squared()));
    int count = layout.firstStation()[site + 1] - first;
    for (int n = first; n < first + count; n++) {
      double plane =
          sectors
              ? Antennas.sectorLossDb(
                  azimuth - layout.bearing()[first] - 360.0 * (n - first) / count,
                  layout.beamwidthDeg()[site])
              : 0;
      sink.accept(
          n, db - (Double.isNaN(tilt) ? plane : Antennas.tiltedLossDb(plane, zenith, tilt)));
    }
  }

  /** Under TR 38.901: the draw that gives a line of sight if it is below its chance. */
  double sightDraw(int user, int mast) {
    return shadowing.uniform(user, mast, StandardLink.SIGHT);
  }

  /** The first index from {@code from} whose mast has that draw below a chance, or {@code to}. */
  int nextSighted(double chance, int user, int[] masts, int from, int to) {
    return shadowing.nextBelow(chance, user, masts, from, to, StandardLink.SIGHT);
  }

  /**
   * Under TR 38.901: the sum of {@link StandardLink#facing} over a site's sectors, toward a user so
   * many metres east and north of it. NaN for a site without sectors.
   */
  double facing(int site, double east, double north) {
    double azimuth = PortableTrig.atan2Degrees(north, east);
    StandardLink standard = Objects.requireNonNull(layout.standard()[site]);
    double sum = 0;
    for (int n = firstStation(site); n < firstStation(site + 1); n++) {
      sum += standard.facing(azimuth - layout.bearing()[n]);
    }
    return sum;
  }

  /** The mean of that sum over all directions. */
  double meanFacing(int site) {
    int sectors = firstStation(site + 1) - firstStation(site);
    return sectors * Objects.requireNonNull(layout.standard()[site]).meanFacing;
  }

  /** A user's height; NaN where heights play no part. */
  double userMetres(int user) {
    UserDraws users = layout.users;
    return users == null ? Double.NaN : users.heightMetres[user];
  }

  /** Whether a site's model is TR 38.901, and puts a user behind walls. */
  boolean isIndoors(int user, int site) {
    StandardLink standard = layout.standard()[site];
    return standard != null && standard.isIndoors(user, Objects.requireNonNull(layout.users()));
  }

  /** The linear gain through a user's walls, under any model. */
  double entryGain(int user, int site) {
    StandardLink standard = layout.standard()[site];
    return standard == null
        ? (layout.knownIndoors()[user] ? WALL_GAIN : 1)
        : PortableMath.fromDb(-standard.entryDb(user, Objects.requireNonNull(layout.users())));
  }

  /** A link's shadowing, in deviations. */
  double shadowing(int user, int mast) {
    return shadowing.at(user, mast);
  }
}
