package dev.hetnet.benchmarks.routine;

/** The routines by name. */
public final class Routines {
  private Routines() {}

  /**
   * A routine that is ready for {@link Routine#setUp}.
   *
   * @throws IllegalArgumentException if this build has no such routine or side
   */
  public static Routine create(String name, String side, int stations, int users) {
    Routine made = KernelBenchmark.NAMES.contains(name) ? new KernelBenchmark() : other(name);
    if (!made.sides().contains(side)) {
      throw new IllegalArgumentException(
          name + " has no side " + side + "; its sides are " + made.sides());
    }
    made.name = name;
    made.side = side;
    made.stations = stations;
    made.users = users;
    return made;
  }

  private static Routine other(String name) {
    return switch (name) {
      case "argmax" -> new ArgmaxBenchmark();
      case "newton" -> new NewtonBenchmark();
      case "puf" -> new PufBenchmark();
      case "soft" -> new SoftBenchmark();
      case "rates" -> new RatesBenchmark();
      case "uamser" -> new UamserBenchmark();
      case "juapcmser" -> new JuapcmserBenchmark();
      case "mara" -> new MaraBenchmark();
      case "round" -> new RoundBenchmark();
      case "auf" -> new AufBenchmark();
      case "fair" -> new FairBenchmark();
      case "model" -> new ModelBenchmark();
      case "traffic" -> new TrafficBenchmark();
      case "energy" -> new EnergyBenchmark();
      case "study" -> new StudyBenchmark();
      case "read" -> new ReadBenchmark();
      case "drop" -> new DropBenchmark();
      case "sparse" -> new SparseBenchmark();
      case "scheme" -> new SchemeBenchmark();
      case "sparse-scheme" -> new SparseSchemeBenchmark();
      case "memory" -> new CityMemory();
      case "sweeps" -> new SweepCount();
      default -> throw new IllegalArgumentException("unknown routine " + name);
    };
  }
}
