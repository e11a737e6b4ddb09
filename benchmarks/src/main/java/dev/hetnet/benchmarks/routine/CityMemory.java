package dev.hetnet.benchmarks.routine;

import dev.hetnet.Backend;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The live heap of the city profile's network and of a solve, at the end of its first round. */
public final class CityMemory extends Routine implements Counted {
  @Override
  public List<String> sides() {
    return List.of("tenth", "whole");
  }

  @Override
  public void setUp() {
    Backend.VECTOR.warmUp();
  }

  @Override
  public double[] costs() {
    double before = liveMebibytes();
    double[] most = {0};
    Consumer<String> measure =
        step -> most[0] = step.endsWith("done") ? liveMebibytes() - before : most[0];
    Scheme.juapcmser().solve(city(), Options.builder().maxRounds(1).progress(measure).build());
    return most;
  }

  private static double liveMebibytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 0x1p20;
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }

  @Override
  public String unit() {
    return "MiB";
  }
}
