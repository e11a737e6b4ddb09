package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.benchmarks.peer.BlockedKernels;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.VectorWarmUp;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.scenario.HexGrid;
import dev.hetnet.internal.scenario.SizedNetworks;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.io.Profiles;
import dev.hetnet.scenario.Scenario;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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

  /** Tells apart the routines that share a class. */
  @Param("unnamed")
  public String name;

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

  /** The timed work after {@link #setUp}, in pieces between which a rival can take its turn. */
  public List<Callable<?>> parts() throws NoSuchMethodException {
    Method run = getClass().getMethod("run");
    Object[] noArguments = {};
    return List.of(() -> run.invoke(this, noArguments));
  }

  /** The links that this routine's own workspaces have given to plain kernels so far. */
  public final long plainLinks() {
    long links = 0;
    for (AutoCloseable resource : resources) {
      links += resource instanceof Workspace workspace ? workspace.work().plainLinks() : 0;
    }
    return links;
  }

  /** Does the timed work once, and gives a result on which the sides must agree. */
  public double[] answer() throws Exception {
    return new double[0];
  }

  /** How far, relatively, two sides' answers may differ; empty if they do different work. */
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.of(0);
  }

  /** Fails if this side's answers are wrong, for a side that one tolerance cannot judge. */
  public void checkItself() throws Exception {}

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

  /** The sides that differ in their kernels alone, and some others. */
  static List<String> kernelSidesAnd(String... others) {
    return Stream.concat(Stream.of("scalar", "unblocked", "autovec", "vector"), Stream.of(others))
        .toList();
  }

  final Network network() {
    return SizedNetworks.generate(stations, users, SEED);
  }

  /** A built-in profile with as many rings as so many stations fill, at five to a cell. */
  static Scenario profile(String name, int stations, int users) {
    int rings = 0;
    while (5 * HexGrid.cells(rings + 1) <= stations) {
      rings++;
    }
    int perCell = Math.round(5f * users / stations);
    return Profiles.read(name).with("layout.rings", rings).with("users.per_cell", perCell);
  }

  final Network city() {
    int part = side.equals("tenth") ? 10 : 1;
    return sparse(profile("city", stations / part, users / part), SEED);
  }

  /** A drop on the sparse layout. Too few stations make it dense, and time the wrong kernels. */
  static Network sparse(Scenario scenario, long seed) {
    Network network = scenario.drop(seed, 0).network();
    if (!(Internals.links(network).tiling() instanceof SparseTiling)) {
      throw new IllegalArgumentException("there are too few stations for the sparse layout");
    }
    return network;
  }

  /** Whether this side must run in a JVM whose compiler makes no SIMD code by itself. */
  public final boolean withoutSimd() {
    return side.equals("scalar") || side.equals("unblocked");
  }

  /** This side's kernels. Of vector ones, the given kinds have had their drill. */
  final KernelChoice kernels(KernelKind... kinds) {
    if (side.equals("scalar")) {
      return new KernelChoice(BlockedKernels::create, KernelChoice.Takeover.NEVER);
    }
    if (side.equals("autovec") || side.equals("unblocked")) {
      return KernelChoice.PLAIN;
    }
    VectorWarmUp.await(kinds);
    return KernelChoice.AUTO;
  }

  /** The same, for all that a solve on the dense layout uses. */
  final KernelChoice solverKernels() {
    if (side.contains("literal")) {
      kernels(KernelKind.NEWTON);
    }
    return kernels(BuiltIn.FAIR.workload.kinds(false));
  }

  final Workspace workspace(KernelKind... kinds) {
    return workspace(network(), kinds);
  }

  final Workspace workspace(Network network, KernelKind... kinds) {
    return own(new Workspace(Internals.links(network), kernels(kinds), 1));
  }

  /** One thread, with the vector kernels warmed up. */
  final Options.Builder options() {
    solverKernels();
    return Options.builder().threads(1);
  }

  /** The rates at full power. */
  final RateTable rates(Workspace workspace) {
    RateTable table = new RateTable(workspace);
    table.fill(workspace.links().fullPower());
    return table;
  }

  /** The cross gains of the max-rate association. */
  final CrossGains crossGains(Workspace workspace) {
    CrossGains gains = new CrossGains(workspace);
    gains.assign(rates(workspace).chooseHighestRate().assignment());
    return gains;
  }
}
