package dev.hetnet.benchmarks.routine;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.internal.paper.AcceleratedPuf;
import dev.hetnet.internal.paper.PowerControl;
import dev.hetnet.internal.paper.RepeatedPuf;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.scenario.SizedNetworks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The sweeps to the fixed point for the max-rate association. */
public final class SweepCount extends Routine implements Counted {
  private static final int NETWORKS = 5;

  private final double[] sweeps = new double[NETWORKS];
  private final DoubleArrayList powers = new DoubleArrayList();

  @Override
  public List<String> sides() {
    return List.of("accelerated", "plain");
  }

  @Override
  public void setUp() {
    for (int i = 0; i < NETWORKS; i++) {
      int index = i;
      Network network = SizedNetworks.generate(stations, users, SEED + i);
      CrossGains gains = crossGains(workspace(network));
      PowerControl control =
          side.equals("plain")
              ? new RepeatedPuf(gains, false, 10_000, 1e-4)
              : new AcceleratedPuf(gains, 10_000, 1e-4);
      double[] power = Internals.links(network).fullPower();
      control.solve(power, (sweep, change) -> sweeps[index] = sweep);
      powers.addElements(powers.size(), power);
    }
  }

  @Override
  public double[] costs() {
    return sweeps;
  }

  @Override
  public double[] answer() {
    return powers.toDoubleArray();
  }

  @Override
  public OptionalDouble tolerance(String otherSide) {
    return OptionalDouble.of(1e-3);
  }

  @Override
  public String unit() {
    return "sweeps";
  }
}
