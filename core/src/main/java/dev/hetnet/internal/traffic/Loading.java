package dev.hetnet.internal.traffic;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Assignment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the users' traffic makes of an association and powers. Nothing writes to the arrays once it
 * is built.
 *
 * @param utilisation each station's ρ
 * @param drawnWatts each station's
 * @param setAside see {@link Demand}
 * @param capacityAtAnyPowers a factor on the demand that no powers carry under this association;
 *     NaN unless a scheme has proved one
 */
public record Loading(
    double[] utilisation,
    double[] drawnWatts,
    Capacity capacity,
    int[] setAside,
    double capacityAtAnyPowers) {
  /** Under a workspace whose goal has a demand. It takes the working matrix. */
  public static Loading of(
      Workspace workspace, List<StationSpec> stations, Assignment assignment, double[] power) {
    Demand demand = Demand.of(workspace);
    Coupling coupling = new Coupling(workspace, assignment, demand);
    double[] utilisation = coupling.utilisation(power);
    return new Loading(
        utilisation,
        drawnWatts(stations, power, utilisation),
        Capacity.at(coupling, power),
        demand.setAside(),
        Double.NaN);
  }

  /** What each station draws at its fraction of full power and its utilisation. */
  public static double[] drawnWatts(
      List<StationSpec> stations, double[] power, double[] utilisation) {
    return IntStream.range(0, power.length)
        .mapToDouble(
            n -> stations.get(n).drawnWatts(power[n] * stations.get(n).fullWatts, utilisation[n]))
        .toArray();
  }

  /** With a bound over all powers. */
  public Loading boundedBy(double atAnyPowers) {
    return new Loading(utilisation, drawnWatts, capacity, setAside, atAnyPowers);
  }

  /** The highest utilisation. */
  public double maxUtilisation() {
    return Arrays.stream(utilisation).max().orElseThrow();
  }

  /** The stations whose utilisation is above 1, in rising order. */
  public int[] overloaded() {
    return IntStream.range(0, utilisation.length).filter(n -> utilisation[n] > 1).toArray();
  }

  /** What all stations draw. */
  public double totalWatts() {
    return Vectors.sum(drawnWatts);
  }
}
