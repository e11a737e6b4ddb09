package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.internal.scheme.BuiltIn;

/** Whole solves of drops of the city profile, on the sparse layout. */
public class SparseSchemeBenchmark extends SchemeBenchmark {
  /** So few that a network of 95 stations is sparse. */
  private static final int NEIGHBOURS = 10;

  @Override
  Network drop(long seed) {
    kernels(BuiltIn.FAIR.workload.kinds(true));
    return sparse(profile("city", stations, users).with("radio.neighbours", NEIGHBOURS), seed);
  }
}
