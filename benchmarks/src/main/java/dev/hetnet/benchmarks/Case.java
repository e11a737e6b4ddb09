package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.ArgmaxBenchmark;
import dev.hetnet.benchmarks.routine.AufBenchmark;
import dev.hetnet.benchmarks.routine.CityMemory;
import dev.hetnet.benchmarks.routine.DropBenchmark;
import dev.hetnet.benchmarks.routine.FairBenchmark;
import dev.hetnet.benchmarks.routine.JuapcmserBenchmark;
import dev.hetnet.benchmarks.routine.MaraBenchmark;
import dev.hetnet.benchmarks.routine.NewtonBenchmark;
import dev.hetnet.benchmarks.routine.PufBenchmark;
import dev.hetnet.benchmarks.routine.RatesBenchmark;
import dev.hetnet.benchmarks.routine.ReadBenchmark;
import dev.hetnet.benchmarks.routine.RoundBenchmark;
import dev.hetnet.benchmarks.routine.Routine;
import dev.hetnet.benchmarks.routine.SoftBenchmark;
import dev.hetnet.benchmarks.routine.SparseBenchmark;
import dev.hetnet.benchmarks.routine.StudyBenchmark;
import dev.hetnet.benchmarks.routine.SweepCount;
import dev.hetnet.benchmarks.routine.UamserBenchmark;
import dev.hetnet.benchmarks.routine.WholeSolves;
import java.util.Map;
import java.util.Set;

/** One side of one routine at one size, in this build or in the {@link Release}. */
record Case(String routine, String side, int stations, int users, boolean released) {
  /** The routines whose steady state must not allocate. */
  private static final Set<String> KERNELS =
      Set.of("argmax", "newton", "puf", "rates", "soft", "sparse");

  /** The routine, ready for {@link Routine#setUp}. */
  Routine create() {
    Routine made =
        switch (routine) {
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
          case "study" -> new StudyBenchmark();
          case "read" -> new ReadBenchmark();
          case "drop" -> new DropBenchmark();
          case "sparse" -> new SparseBenchmark();

          case "memory" -> new CityMemory();

          case "sweeps" -> new SweepCount();
          default -> throw new IllegalArgumentException("unknown routine " + routine);
        };
    if (!made.sides().contains(side)) {
      throw new IllegalArgumentException(
          routine + " has no side " + side + "; its sides are " + made.sides());
    }
    made.side = side;
    made.stations = stations;
    made.users = users;
    return made;
  }

  /** Whether its calls make garbage, so that no iteration may be left out of its time. */
  boolean collectsGarbage() {
    return create() instanceof WholeSolves || Set.of("study", "drop", "read").contains(routine);
  }

  boolean isKernel() {
    return KERNELS.contains(routine) && !side.equals("openblas") && !side.equals("read");
  }

  Map<String, String> parameters() {
    return Map.of("side", side, "stations", "" + stations, "users", "" + users);
  }

  @Override
  public String toString() {
    return routine
        + "."
        + side
        + " "
        + stations
        + " x "
        + users
        + (released ? " in " + Release.VERSION : "");
  }
}
