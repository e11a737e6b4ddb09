package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.PlanResult;
import dev.hetnet.Planner;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.List;
import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * A whole plan for energy, with the drawing of its users and its scores. The side tenth has a tenth
 * of the stations and of the users.
 */
public class EnergyBenchmark extends Routine {
  /** For each station: 0.1 Mbit/s a user on the paper's network. */
  private static final double MBPS = 0.6;

  private Planner planner;

  @Override
  public List<String> sides() {
    return List.of("tenth", "whole");
  }

  @Setup
  @Override
  public void setUp() {
    int part = side.equals("tenth") ? 10 : 1;
    Network network = SizedNetworks.withOtherUsers(stations / part, users / part, SEED);
    planner =
        Planner.of(network)
            .options(options().demandMbps(MBPS * stations / users).build())
            .goal("energy")
            .maxCutDb(30)
            .coverageDbm(-120);
  }

  @Benchmark
  public PlanResult run() {
    return planner.run();
  }

  @Override
  public double[] answer() {
    return run().plan().subbandPowersWatts()[0];
  }

  /** The sides plan different networks. */
  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }
}
