package dev.hetnet.benchmarks;

import dev.hetnet.benchmarks.routine.KernelBenchmark;
import dev.hetnet.benchmarks.routine.Routine;
import dev.hetnet.benchmarks.routine.Routines;
import dev.hetnet.benchmarks.routine.WholeSolves;
import java.util.Map;
import java.util.Set;

/** One side of one routine at one size, in this build or in the {@link PinnedBuild}. */
record Case(String routine, String side, int stations, int users, boolean pinned) {
  /** The routines whose steady state must not allocate, besides {@link KernelBenchmark}'s. */
  private static final Set<String> KERNELS =
      Set.of("argmax", "newton", "puf", "rates", "soft", "sparse");

  /** The routine, ready for {@link Routine#setUp}. */
  Routine create() {
    return Routines.create(routine, side, stations, users);
  }

  /** Whether its calls make garbage, so that no iteration may be left out of its time. */
  boolean collectsGarbage() {
    return create() instanceof WholeSolves || Set.of("study", "drop", "read").contains(routine);
  }

  boolean isKernel() {
    return (KERNELS.contains(routine) || KernelBenchmark.NAMES.contains(routine))
        && !side.equals("openblas")
        && !side.equals("read");
  }

  /** Whether no link may go to a plain kernel. The sparse ones gather, which not every CPU can. */
  boolean isAllVector() {
    return isKernel() && side.equals("vector") && !routine.startsWith("sparse");
  }

  Map<String, String> parameters() {
    return Map.of("name", routine, "side", side, "stations", "" + stations, "users", "" + users);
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
        + (pinned ? " in the pinned commit" : "");
  }
}
