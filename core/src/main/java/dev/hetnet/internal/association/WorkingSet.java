package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.network.UserOrder;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Applies rule (13) to only the few links that could win it.
 *
 * <p>Users are sorted so that neighbours are adjacent, and each 64 of them get a {@link Block} with
 * rows for only the stations that matter there. The dense kernels run on the blocks. Each choice is
 * then checked against a bound on every other link, and a station that might have won joins the
 * block. So the result is that of the whole matrix, which is read only once for each set of powers,
 * to sum the interference.
 */
final class WorkingSet extends Rates {
  // Limits on the blocks' rows, as shares of the matrix: those of loud stations, and all rows.
  private static final double MOST_LOUD = 1.0 / 8;
  private static final double MOST_HELD = 1.0 / 3;

  /** Making the blocks anew costs about as much as this many rounds over the whole matrix. */
  private static final double ROUNDS_PER_LAYOUT = 1.5;

  private final Links links;
  private final Block.Shared shared;
  private final Block[] blocks;
  private final int[] rankOf;

  // Blocks grow as the powers drift. These count their fewest rows, and the excess in all rounds.
  private long fewestRows;
  private long wastedRows;
  private int fillsSinceLayout = -1;

  WorkingSet(Workspace workspace) {
    super(workspace);
    links = workspace.links();
    shared = new Block.Shared(links, power);
    blocks = new Block[links.tiling().tiles()];
    rankOf = new int[links.users()];
  }

  @Override
  void compute() {
    measure();
    fillBlocks();
  }

  /** Sums the interference over all links, and remakes the blocks if they have grown too much. */
  void measure() {
    workspace.each(
        (kernels, user) -> {
          float[] split = kernels.split(user, power, farLevel);
          System.arraycopy(split, 0, shared.strongest, user, Tiling.WIDTH);
          System.arraycopy(split, RatesKernel.OTHERS, shared.others, user, Tiling.WIDTH);
        });
    if (layoutIsStale()) {
      layOut();
    }
  }

  /** Whether the blocks leave out enough to pay for themselves. */
  boolean isLean() {
    double all = (double) blocks.length * power.length;
    return Stream.of(blocks).mapToLong(Block::loudRows).sum() <= MOST_LOUD * all
        && Stream.of(blocks).mapToLong(Block::rows).sum() <= MOST_HELD * all;
  }

  void fillBlocks() {
    workspace.each((kernels, rank) -> blocks[rank >> Tiling.ROW_SHIFT].fill(kernels.blocks()));
  }

  private boolean layoutIsStale() {
    if (fillsSinceLayout < 0) {
      return true;
    }
    long rows = 0;
    for (Block block : blocks) {
      rows += block.rows();
    }

    fewestRows = fillsSinceLayout++ == 0 ? rows : Math.min(fewestRows, rows);
    wastedRows += Math.max(0, rows - fewestRows * 5 / 4);
    return wastedRows * Tiling.WIDTH > ROUNDS_PER_LAYOUT * links.tiling().slots();
  }

  private void layOut() {
    int[] strongest = shared.row;
    workspace.each((kernels, user) -> kernels.argmax(user, links.snr(), power, zeros, strongest));
    int[] order = UserOrder.of(links, power, strongest);
    for (int rank = 0; rank < links.users(); rank++) {
      rankOf[order[rank]] = rank;
    }
    workspace.each(
        (kernels, rank) ->
            blocks[rank >> Tiling.ROW_SHIFT] = new Block(shared, order, rank, kernels.blocks()));
    fillsSinceLayout = 0;
    wastedRows = 0;
  }

  private void decide(float[] scale, float[] price) {
    shared.highestScale = 0;
    shared.cheapest = 0;
    for (int n = 0; n < power.length; n++) {
      shared.scaledPower[n] = scale[n] * power[n];
      shared.highestScale = scale[n] > shared.highestScale ? scale[n] : shared.highestScale;
      shared.cheapest = price[n] < price[shared.cheapest] ? n : shared.cheapest;
    }
    workspace.each(
        (kernels, rank) -> blocks[rank >> Tiling.ROW_SHIFT].decide(kernels.blocks(), scale, price));
  }

  @Override
  public Choice choose(float[] scale, float[] price) {
    decide(scale, price);
    int[] station = new int[shared.row.length];
    Arrays.fill(station, rankOf.length, station.length, Assignment.UNSERVED);
    int[] load = new int[power.length];
    double[] rateSum = new double[power.length];
    for (int k = 0; k < rankOf.length; k++) {
      int n = shared.station[rankOf[k]];
      station[k] = n;
      if (n != Assignment.UNSERVED) {
        load[n]++;
        rateSum[n] += shared.rate[rankOf[k]];
      }
    }
    return new Choice(new Assignment(station, load), rateSum);
  }

  @Override
  void best(float[] scale, int[] station) {
    decide(scale, zeros);
    for (int k = 0; k < rankOf.length; k++) {
      station[k] = shared.station[rankOf[k]];
    }
    Arrays.fill(station, rankOf.length, station.length, Assignment.UNSERVED);
  }

  @Override
  float rate(int station, int user) {
    float signal = links.snr()[links.tiling().index(station, user)] * power[station];
    return RatesKernel.rate(
        signal, (shared.strongest[user] - signal) + (shared.others[user] + links.noise()[station]));
  }

  @Override
  public RateTable whole() {
    RateTable table = new RateTable(workspace);
    table.setPower(power);
    table.compute();
    return table;
  }
}
