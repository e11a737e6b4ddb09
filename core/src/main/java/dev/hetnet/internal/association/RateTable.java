package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.SharedMatrix;
import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the rate of every link. */
public final class RateTable extends Rates {
  private final SharedMatrix matrix;
  private final float[] chosenRate;
  private final int[] chosenLink;
  private final @Nullable CarrierRates carriers;
  private final Workspace.TileTask ratesTask = this::fillTile;

  /** An empty table. */
  public RateTable(Workspace workspace) {
    super(workspace);
    matrix = workspace.sharedMatrix("rates");
    chosenRate = new float[workspace.links().tiling().paddedUsers()];
    chosenLink = new int[chosenRate.length];
    carriers = workspace.links().carriers().plain() ? null : new CarrierRates(workspace.links());
  }

  @Override
  void compute() {
    matrix.take();
    if (carriers != null) {
      carriers.setPower(power);
    }
    workspace.each(ratesTask);
  }

  private void fillTile(TileKernels kernels, int user) {
    if (carriers == null) {
      kernels.split(user, power, farLevel);
      kernels.logarithms(user, power, rates());
      Links links = workspace.links();
      links.curve().ofShannon(rates(), links.tiling().firstLink(user), links.tiling().end(user));
    } else {
      carriers.fill(kernels, user, rates());
    }
  }

  @Override
  public RateTable whole() {
    return this;
  }

  /** The rates last computed, in the network's layout. */
  public float[] rates() {
    return matrix.values();
  }

  @Override
  float rate(int station, int user) {
    return rates()[workspace.links().tiling().index(station, user)];
  }

  /** Marks every link as absent for each user that is not included. */
  public void keepOnly(IntPredicate included) {
    Tiling tiling = workspace.links().tiling();
    float[] rates = rates();
    if (!included.equals(Association.EVERYONE)
        && !IntStream.range(0, tiling.users()).allMatch(included)) {
      tiling.forEachSlot(
          (link, n, k) -> {
            if (k < tiling.users() && !included.test(k)) {
              rates[link] = RatesKernel.ABSENT;
            }
          });
    }
  }

  @Override
  public Choice choose(float[] scale, float[] price) {
    return choose(rates(), scale, price);
  }

  /** Gives each user the station of its highest {@code scale · rate}. */
  void best(float[] scale, int[] station) {
    workspace.each((kernels, user) -> kernels.argmax(user, rates(), scale, zeros, station));
  }

  /** Gives each user its highest {@code value − price}. */
  public Choice chooseAmong(float[] values, float[] price) {
    return choose(values, ones, price);
  }

  /** Gives each user its highest {@code scale · value − price}. */
  private Choice choose(float[] values, float[] scale, float[] price) {
    int[] station = new int[chosenRate.length];
    workspace.each(
        (kernels, user) -> {
          kernels.argmax(user, values, scale, price, station);
          noteChosenRates(station, user);
        });
    return Choice.of(station, chosenRate, power.length);
  }

  /** Runs right after the argmax, while the tile is still in cache. */
  private void noteChosenRates(int[] station, int user) {
    float[] rates = rates();
    Tiling tiling = workspace.links().tiling();
    if (tiling instanceof DenseTiling) {
      int first = tiling.firstLink(user);
      for (int u = 0; u < Tiling.WIDTH; u++) {
        // An unserved user reads the first row, and its rate is not used.
        chosenRate[user + u] = rates[first + u + Math.max(0, station[user + u]) * Tiling.WIDTH];
      }
      return;
    }
    for (int u = 0; u < Tiling.WIDTH; u++) {
      int n = station[user + u];
      if (n != Assignment.UNSERVED) {
        chosenLink[user + u] = tiling.index(n, user + u, chosenLink[user + u]);
        chosenRate[user + u] = rates[chosenLink[user + u]];
      }
    }
  }
}
