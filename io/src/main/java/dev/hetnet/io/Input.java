package dev.hetnet.io;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.input.BestSnrs;
import dev.hetnet.io.internal.input.SiteFiles.Scenarios;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.output.GeoJsonFiles;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.PlanRows;
import dev.hetnet.io.internal.output.SolutionTable;
import dev.hetnet.io.internal.report.Raster;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a {@link NetworkReader} read: one network or several, and how the files were understood. */
public final class Input {

  /** Which drop of a scenario the network is. */
  record Drawn(Scenarios both, long seed, int index) {
    Scenario scenario() {
      return both.counted();
    }
  }

  private final int samples;
  private final IntFunction<Drop> drops;
  private final Drop first;
  private final @Nullable Drawn drawn;
  private final ReadingReport report;
  private @Nullable BestSnrs snrs;

  Input(int samples, IntFunction<Drop> drops, @Nullable Drawn drawn, ReadingReport report) {
    this.samples = samples;
    this.drops = drops;
    this.drawn = drawn;
    this.report = report;
    first = drops.apply(0);
  }

  /** How many separate networks there are: 1, unless an array has an axis of samples. */
  public int samples() {
    return samples;
  }

  /** The only network. It is refused where there are several. */
  public Drop drop() {
    if (samples > 1) {
      throw new BadInputException(
          "the gains hold " + samples + " networks, and this needs one; choose it with `sample`");
    }
    return first;
  }

  /** One of the networks, counted from 0. */
  public Drop drop(int sample) {
    return Objects.checkIndex(sample, samples) == 0 ? first : drops.apply(sample);
  }

  /** The profile or the sites that the network was drawn from; empty for gains. */
  public Optional<Scenario> scenario() {
    return Optional.ofNullable(drawn).map(from -> from.both().listed());
  }

  /**
   * Gives the network's gains with its users at other points, as {@link Scenario#mover} does; empty
   * for gains. Where the files have degrees, the points are put on the curved ground.
   */
  public Optional<Function<List<Point>, Network>> mover() {
    Optional<Georeference> earth = report.georeference();
    return Optional.ofNullable(drawn)
        .map(from -> from.scenario().mover(from.seed(), from.index()))
        .map(
            level ->
                earth.isEmpty()
                    ? level
                    : points -> level.apply(points.stream().map(earth.get()::onGround).toList()));
  }

  /**
   * A line for each file, and one for the first network. Their wording may change between releases.
   */
  public List<String> description() {
    List<String> lines = new ArrayList<>(report.lines());
    String which = samples > 1 ? "first of " + samples + " networks: " : "network: ";
    lines.add(which + SolutionTable.size(first.network()) + "; " + snrs());
    return lines;
  }

  /**
   * The stations in the input's order. Read {@link NetworkReader.Builder#forPlans for plans}, they
   * include those whose {@code status} is off, which the network lacks. Of those only the id, the
   * name and the tier are read.
   */
  public List<Station> listedStations() {
    List<Station> on = first.network().stations();
    Map<String, Station> byId = new HashMap<>();
    on.forEach(station -> byId.put(station.id(), station));
    return report.stations.isEmpty()
        ? on
        : report.stations.stream().map(s -> byId.getOrDefault(s.id(), s)).toList();
  }

  /** The ids of the users in the input's order; empty for random users. */
  public List<String> listedUserIds() {
    Network network = first.network();
    return drawn == null && report.userIds.isEmpty()
        ? IntStream.range(0, network.userCount()).mapToObj(network::userId).toList()
        : List.copyOf(report.userIds);
  }

  /** A sentence on each kind of figure that was assumed: tilts, heights, noise and powers. */
  public List<String> assumptions() {
    return List.copyOf(report.assumptions);
  }

  /** Whether a network is the one that was read first. */
  boolean gave(Network network) {
    return first.network().equals(network);
  }

  Optional<Raster> raster() {
    return Optional.ofNullable(drawn)
        .flatMap(
            from ->
                Raster.of(
                    first, points -> from.scenario().coverage(from.seed(), from.index(), points)));
  }

  /** Stages the layers of a solution, if the positions were in degrees. */
  void writeLayers(OutputFolder folder, Solution solution) {
    if (gave(solution.network())) {
      report.georeference().ifPresent(earth -> GeoJsonFiles.write(folder, first, earth, solution));
    }
  }

  /** The same for a plan of the first network. */
  void writeLayer(OutputFolder folder, PlanRows plan) {
    report
        .georeference()
        .filter(earth -> !first.stations().isEmpty())
        .ifPresent(earth -> GeoJsonFiles.write(folder, first, earth, plan));
  }

  /**
   * The same drop with a share of its users indoors; empty for gains, or where there are no walls.
   */
  Optional<Drop> indoors(double share) {
    return Optional.ofNullable(drawn)
        .flatMap(
            from ->
                from.scenario()
                    .withIndoorShare(share)
                    .map(other -> other.drop(from.seed(), from.index())));
  }

  private synchronized BestSnrs snrs() {
    snrs = snrs == null ? BestSnrs.of(first.network()) : snrs;
    return snrs;
  }

  /** Gives notice if the users' best SNRs are not those of a real network. */
  void checkSnrs(Consumer<String> notices) {
    snrs().check(notices);
  }

  /** The same as an object of a summary; empty for a profile, which has nothing to misread. */
  Map<String, Object> fields() {
    Map<String, Object> fields = report.fields();
    if (!fields.isEmpty()) {
      fields.putAll(snrs().fields());
    }
    return fields;
  }
}
