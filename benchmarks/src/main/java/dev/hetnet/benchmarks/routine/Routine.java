package dev.hetnet.benchmarks.routine;

import dev.hetnet.Backend;
import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Solution;
import dev.hetnet.cli.profile.Profile;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.kernel.VectorWarmUp;
import dev.hetnet.internal.kernel.Workspace;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.scenario.HexGrid;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One piece of work that can be done in several ways, called sides. A comparison such as {@code
 * puf.vector/scalar} names a routine and two of its sides.
 */
@State(Scope.Benchmark)
public abstract class Routine {
  static final long SEED = 1;

  @Param("95")
  public int stations;

  @Param("1920")
  public int users;

  @Param("vector")
  public String side;

  private final List<AutoCloseable> resources = new ArrayList<>();

  /** The names of the sides. */
  public abstract List<String> sides();

  /** Makes the seeded input. */
  public abstract void setUp() throws Exception;

  /** Does the timed work once, and gives a result on which the sides must agree. */
  public double[] answer() throws Exception {
    return new double[0];
  }

  /** How far, relatively, two sides' answers may differ; empty if they do different work. */
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.of(0);
  }

  /** Releases what {@link #setUp} took. */
  @TearDown
  public void tearDown() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
    resources.clear();
  }

  final <T extends AutoCloseable> T own(T resource) {
    resources.add(resource);
    return resource;
  }

  final Network network() {
    return SizedNetworks.generate(stations, users, SEED);
  }

  /** A built-in profile with as many rings as so many stations fill, at five to a cell. */
  static Profile profile(String name, int stations, int users) {
    int rings = 0;
    while (5 * HexGrid.cells(rings + 1) <= stations) {
      rings++;
    }
    int perCell = Math.round(5f * users / stations);
    return Profile.read(name).with("layout.rings", rings).with("users.per_cell", perCell);
  }

  final Network city() {
    int part = side.equals("tenth") ? 10 : 1;
    return profile("city", stations / part, users / part).scenario().drop(SEED, 0).network();
  }

  final Backend backend() {
    return side.equals("scalar") ? Backend.SCALAR : Backend.VECTOR;
  }

  final Workspace workspace() {
    return own(Internals.workspace(network(), backend()));
  }

  /** One thread on this side's back end, warmed up. */
  final Options.Builder options() {
    if (backend().resolve() == Backend.VECTOR) {
      VectorWarmUp.await();
    }
    return Options.builder().backend(backend()).threads(1);
  }

  /** Fills the workspace with the rates at full power. */
  final RateTable rates(Workspace workspace) {
    RateTable table = new RateTable(workspace);
    table.fill(workspace.links().fullPower());
    return table;
  }

  /** Fills the workspace with the cross gains of the max-rate association. */
  final CrossGains crossGains(Workspace workspace) {
    CrossGains gains = new CrossGains(workspace);
    gains.assign(rates(workspace).chooseHighestRate().assignment());
    return gains;
  }

  /** Each user's station, then each station's power. */
  static double[] flatten(Solution solution) {
    Network network = solution.network();
    return DoubleStream.concat(
            IntStream.range(0, network.userCount()).mapToDouble(solution::station),
            IntStream.range(0, network.stations().size()).mapToDouble(solution::powerWatts))
        .toArray();
  }
}
