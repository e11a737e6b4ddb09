package dev.hetnet.benchmarks.routine;

import dev.hetnet.Backend;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/** The seconds that one solve of the city profile takes, on all cores and in this JVM's heap. */
public final class CitySolve extends Routine implements Counted {
  private long lastShown;

  @Override
  public List<String> sides() {
    return List.of("juapcmser", "fair");
  }

  @Override
  public void setUp() {
    Backend.VECTOR.warmUp();
  }

  @Override
  public double[] costs() {
    Network network = city();
    long start = System.nanoTime();
    lastShown = start;
    Scheme scheme = side.equals("fair") ? Scheme.fair() : Scheme.juapcmser();
    scheme.solve(network, Options.builder().progress(this::show).build());
    return new double[] {(System.nanoTime() - start) / 1e9};
  }

  private void show(String step) {
    if (System.nanoTime() - lastShown > TimeUnit.SECONDS.toNanos(10)) {
      lastShown = System.nanoTime();
      System.err.println(step);
    }
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.empty();
  }

  @Override
  public String unit() {
    return "s";
  }
}
