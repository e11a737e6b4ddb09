package dev.hetnet.benchmarks.routine;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Whole solves of three networks, since the number of rounds varies a lot from one to the next. The
 * warm side starts from the solution of a network in which 1% of the users were others.
 */
public class FairBenchmark extends Routine {
  private static final int NETWORKS = 3;

  private final List<Supplier<Solution>> solves = new ArrayList<>();

  @Override
  public List<String> sides() {
    return List.of("cold", "warm", "juapcmser");
  }

  @Setup
  @Override
  public void setUp() {
    Options options = options().build();
    for (int i = 0; i < NETWORKS; i++) {
      int changed = users / 100;
      Network crowd = SizedNetworks.generate(stations, users + changed, SEED + i);
      Network network = usersFrom(crowd, 0);
      Scheme scheme =
          switch (side) {
            case "warm" -> Scheme.fairFrom(Scheme.fair().solve(usersFrom(crowd, changed), options));
            case "cold" -> Scheme.fair();
            default -> Scheme.juapcmser();
          };
      solves.add(() -> scheme.solve(network, options));
    }
  }

  private Network usersFrom(Network crowd, int first) {
    return Network.builder()
        .stations(crowd.stations())
        .links(users, (user, sink) -> crowd.linksOf(first + user, sink))
        .build();
  }

  @Benchmark
  public List<Solution> run() {
    return solves.stream().map(Supplier::get).toList();
  }

  /** The geometric-mean rates. */
  @Override
  public double[] answer() {
    return run().stream().mapToDouble(s -> Math.exp(s.metrics().logUtility() / users)).toArray();
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return side.equals("juapcmser") ? OptionalDouble.empty() : OptionalDouble.of(0.005);
  }
}
