package dev.hetnet.internal.soft;

import dev.hetnet.internal.execution.TileKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.UserOrder;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Each cell's soft load and slope over the whole network; see {@link SoftKernel}.
 *
 * <p>Users are sorted so that neighbours are adjacent, and cut into blocks that hold only the links
 * that matter to them. The interference from all other stations, and the harm that those do, stay
 * as the last {@link Survey} found them.
 */
public final class SoftSums {
  /** Fewer users would spend much of a district's time on adding up its sums. */
  private static final int USERS_PER_DISTRICT = 2048;

  private final Workspace workspace;
  private final SoftKernel.Cells cells;
  private final Survey survey;
  private final double[] load;
  private final double[] slope;
  private final double[] farHarm;
  private final ObjIntConsumer<TileKernels> stepTask;
  private final Budgets budgets;
  private District[] districts = {};
  private float hardness;

  /** The caller changes the cells in place. Its first step must be a {@link #surveyAndStep}. */
  public SoftSums(Workspace workspace, SoftKernel.Cells cells) {
    this.workspace = workspace;
    this.cells = cells;
    survey = new Survey(workspace, cells);
    budgets = new Budgets(workspace.links());
    load = new double[cells.power().length];
    slope = new double[cells.power().length];
    farHarm = new double[cells.power().length];
    stepTask = (kernels, part) -> districts[part].step(kernels.soft(), hardness);
  }

  /** As {@link #step}, after reading every link to see which matter now. */
  public void surveyAndStep(float hardness) {
    survey.listen();
    if (districts.length == 0) {
      districts = districts();
      weigh();
    }
    for (float[] carrier : survey.hurt) {
      Arrays.fill(carrier, 0);
    }
    workspace.share(
        districts.length,
        (kernels, part) -> districts[part].renewAndStep(kernels.soft(), hardness));
    survey.harm(farHarm);
    for (District district : districts) {
      district.subtractNearHarm(farHarm);
    }
    addUp();
  }

  /** Computes the sums; see {@link SoftKernel}. */
  public void step(float hardness) {
    this.hardness = hardness;
    workspace.share(districts.length, stepTask);
    addUp();
  }

  /** Lets the users' {@link Budgets} follow the prices of the last step. */
  void followPrices() {
    if (budgets.follow()) {
      weigh();
    }
  }

  private void weigh() {
    for (District district : districts) {
      district.weigh(budgets.byUser);
    }
  }

  /** The geometric mean over users of the power received on their best carrier, over the noise. */
  double typicalLoudness() {
    survey.listen();
    return survey.typicalLoudness();
  }

  private void addUp() {
    Arrays.fill(load, 0);
    Arrays.fill(slope, 0);
    for (District district : districts) {
      district.addSums(load, slope);
    }
  }

  /** The sum of the users' shares in a station. */
  public double load(int station) {
    return load[station];
  }

  /** The slope of Σ share · ln r in a station's log-power. */
  public double slope(int station) {
    return slope[station] - cells.power()[station] * Math.max(0, farHarm[station]);
  }

  private District[] districts() {
    Links links = workspace.links();
    int blocks = (links.users() - 1) / SoftBlock.LANES + 1;
    int[] favourite = new int[blocks * SoftBlock.LANES];
    Arrays.setAll(
        favourite, k -> Math.max(0, survey.shortlist[k * survey.listLength]) % links.stations());
    int[] order = UserOrder.of(links, cells.power(), favourite);
    // A power of two is shared evenly by the usual numbers of cores.
    District[] all =
        new District[Math.max(1, Integer.highestOneBit(links.users() / USERS_PER_DISTRICT))];
    for (int i = 0; i < all.length; i++) {
      int from = (int) ((long) blocks * i / all.length) * SoftBlock.LANES;
      int to = (int) ((long) blocks * (i + 1) / all.length) * SoftBlock.LANES;
      all[i] =
          new District(
              links, survey, cells, Arrays.copyOfRange(order, from, to), budgets.bestWorth);
    }
    return all;
  }
}
