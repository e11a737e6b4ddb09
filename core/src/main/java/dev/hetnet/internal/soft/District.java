package dev.hetnet.internal.soft;

import dev.hetnet.internal.execution.SoftKernels;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A run of {@link SoftBlock}s that one thread steps through. Its sums are kept apart from those of
 * other districts until all are done, so the number of threads changes no bit.
 */
final class District {
  private static final int LANES = SoftBlock.LANES;
  private static final SoftBlock EMPTY =
      new SoftBlock(new int[0], new int[0], new float[0], new float[0], new float[0], new float[0]);

  private final Links links;
  private final Survey survey;
  private final SoftKernel.Cells cells;

  /** Each block's user in each lane; negative for none. */
  private final int[] users;

  private final SoftBlock[] blocks;

  /** For each block and lane, how much its user counts. */
  private final float[][] weight;

  /** By user: the worth of its best link in the last step. Empty if nobody needs it. */
  private final float[] bestWorth;

  /** The cells that have a row in any block. */
  private int[] stations = {};

  // For each of those: its sums from the last step, and the part of its harm that its rows explain.
  private double[] load = {};
  private double[] slope = {};
  private double[] nearHarm = {};

  District(Links links, Survey survey, SoftKernel.Cells cells, int[] users, float[] bestWorth) {
    this.bestWorth = bestWorth;
    this.links = links;
    this.survey = survey;
    this.cells = cells;
    this.users = users;
    blocks = new SoftBlock[users.length / LANES];
    Arrays.fill(blocks, EMPTY);
    weight = new float[blocks.length][LANES];
  }

  /** Sets how much each user counts. */
  void weigh(float[] byUser) {
    for (int i = 0; i < users.length; i++) {
      weight[i / LANES][i % LANES] = users[i] < 0 ? 0 : byUser[users[i]];
    }
  }

  /** Rebuilds the blocks from the shortlists, takes a step, and fills {@link Survey#hurt}. */
  void renewAndStep(SoftKernels kernels, float hardness) {
    int[] marks = kernels.marks();
    int[] listed = new int[LANES * survey.listLength];
    BitSet used = new BitSet();
    for (int b = 0; b < blocks.length; b++) {
      int[] rows = rows(b * LANES, marks, listed);
      blocks[b] = block(b * LANES, rows, blocks[b], marks);
      for (int n : rows) {
        used.set(n);
      }
    }
    stations = used.stream().toArray();
    load = new double[stations.length];
    slope = new double[stations.length];
    nearHarm = new double[stations.length];
    step(kernels, hardness);
    for (int i = 0; i < stations.length; i++) {
      marks[stations[i]] = i;
    }
    for (int b = 0; b < blocks.length; b++) {
      reportHurt(b * LANES, blocks[b], marks);
    }
    for (int n : stations) {
      marks[n] = 0;
    }
  }

  /** The stations on any shortlist of a block's users, in the order of their carriers. */
  private int[] rows(int first, int[] marks, int[] listed) {
    int[] shortlist = survey.shortlist;
    int count = 0;
    for (int lane = 0; lane < LANES && users[first + lane] >= 0; lane++) {
      int from = users[first + lane] * survey.listLength;
      // A branch on whether the station is new would be unpredictable, so this uses arithmetic.
      for (int i = from; i < from + survey.listLength && shortlist[from] != Survey.NONE; i++) {
        listed[count] = shortlist[i];
        count += 1 - marks[shortlist[i]];
        marks[shortlist[i]] = 1;
      }
    }
    int[] rows = Arrays.copyOf(listed, count);
    int[] carrier = survey.slices.of();
    for (int i = 0; i < rows.length; i++) {
      int n = rows[i];
      marks[n] = 0;
      int at = i;
      for (; at > 0 && carrier[rows[at - 1]] > carrier[n]; at--) {
        rows[at] = rows[at - 1];
      }
      rows[at] = n;
    }
    return rows;
  }

  private SoftBlock block(int first, int[] rows, SoftBlock earlier, int[] marks) {
    int[] carrier = survey.slices.of();
    IntArrayList ends = new IntArrayList(2);
    for (int row = 1; row <= rows.length; row++) {
      if (row == rows.length || carrier[rows[row]] != carrier[rows[row - 1]]) {
        ends.add(row);
      }
    }

    SoftBlock block =
        new SoftBlock(
            rows,
            ends.toIntArray(),
            gains(first, rows, earlier, marks),
            new float[ends.size() * LANES],
            weight[first / LANES],
            new float[ends.size() * LANES]);
    for (int slice = 0; slice < ends.size(); slice++) {
      setFar(first, block, slice);
    }
    return block;
  }

  /** Fetching a row misses the cache in every lane, so rows that a block had before are copied. */
  private float[] gains(int first, int[] rows, SoftBlock earlier, int[] marks) {
    for (int row = 0; row < earlier.cell().length; row++) {
      marks[earlier.cell()[row]] = row + 1;
    }
    float[] gain = new float[rows.length * LANES];
    for (int row = 0; row < rows.length; row++) {
      if (marks[rows[row]] > 0) {
        System.arraycopy(earlier.gain(), (marks[rows[row]] - 1) * LANES, gain, row * LANES, LANES);
      } else {
        fetch(first, rows[row] % links.stations(), gain, row * LANES);
      }
    }
    for (int n : earlier.cell()) {
      marks[n] = 0;
    }
    return gain;
  }

  private void fetch(int first, int station, float[] gain, int at) {
    Tiling tiling = links.tiling();
    for (int lane = 0; lane < LANES && users[first + lane] >= 0; lane++) {
      int link = tiling.index(station, users[first + lane]);
      gain[at + lane] = link < 0 ? 0 : links.snr()[link];
    }
  }

  /** Sets what each user receives from stations without a row: its total less the rows' part. */
  private void setFar(int first, SoftBlock block, int slice) {
    float[] heard = survey.heard[carrier(block, slice)];
    int[] cell = block.cell();
    float[] gain = block.gain();
    float[] power = cells.power();
    int from = block.sliceStart(slice);
    int to = block.sliceEnd()[slice];
    for (int lane = 0; lane < LANES && users[first + lane] >= 0; lane++) {
      float rest = heard[users[first + lane]];
      for (int row = from; row < to; row++) {
        rest -= gain[row * LANES + lane] * power[cell[row]];
      }
      block.far()[slice * LANES + lane] = Math.max(0, rest);
    }
  }

  private int carrier(SoftBlock block, int slice) {
    return survey.slices.of()[block.cell()[block.sliceStart(slice)]];
  }

  private void reportHurt(int first, SoftBlock block, int[] indexOfStation) {
    float[] gain = block.gain();
    float[] hurt = block.hurt();
    for (int slice = 0; slice < block.sliceEnd().length; slice++) {
      float[] byUser = survey.hurt[carrier(block, slice)];
      for (int lane = 0; lane < LANES && users[first + lane] >= 0; lane++) {
        byUser[users[first + lane]] = hurt[slice * LANES + lane];
      }
      for (int row = block.sliceStart(slice); row < block.sliceEnd()[slice]; row++) {
        float harm = 0;
        for (int lane = 0; lane < LANES; lane++) {
          harm += gain[row * LANES + lane] * hurt[slice * LANES + lane];
        }
        nearHarm[indexOfStation[block.cell()[row]]] += harm;
      }
    }
  }

  /** Takes a step with the blocks as they are. */
  void step(SoftKernels kernels, float hardness) {
    for (int b = 0; b < blocks.length; b++) {
      float[] worth = kernels.step(blocks[b], cells, hardness);
      for (int lane = 0;
          lane < LANES && bestWorth.length > 0 && users[b * LANES + lane] >= 0;
          lane++) {
        bestWorth[users[b * LANES + lane]] = worth[lane];
      }
    }
    for (int i = 0; i < stations.length; i++) {
      load[i] = kernels.drain(stations[i], SoftKernel.LOAD);
      slope[i] = kernels.drain(stations[i], SoftKernel.SLOPE);
    }
  }

  /** Adds the sums of the last step to those of all stations. */
  void addSums(double[] allLoads, double[] allSlopes) {
    for (int i = 0; i < stations.length; i++) {
      allLoads[stations[i]] += load[i];
      allSlopes[stations[i]] += slope[i];
    }
  }

  /** Subtracts from each station's harm the part that the blocks compute anew in every step. */
  void subtractNearHarm(double[] harm) {
    for (int i = 0; i < stations.length; i++) {
      harm[stations[i]] -= nearHarm[i];
    }
  }
}
