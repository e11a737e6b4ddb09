package dev.hetnet.internal.network;

import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.model.RateCurve;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A network as the kernels read it. Nothing writes to the arrays once it is built.
 *
 * <p>Physical gains reach 1e-20, and their products would be subnormal in float32. So a link holds
 * its signal-to-noise ratio at full power, and powers are fractions of each station's full power.
 *
 * @param tiling the layout of {@code snr}
 * @param snr full power times g_nk, over the lowest noise of any station; 0 for an absent link
 * @param noise each station's noise σ²_n over that lowest noise
 * @param bounds the powers that each station may have
 * @param goal what is maximised, and the rate that an SINR gives
 * @param far what is heard beyond the links in {@code snr}
 * @param carriers which stations interfere with each other
 */
public record Links(
    Tiling tiling,
    float[] snr,
    float[] noise,
    PowerBounds bounds,
    Goal goal,
    FarField far,
    Carriers carriers) {
  /** A link weaker than this, 300 dB below the noise, counts as absent. */
  public static final double MIN_SNR = 1e-30;

  /** The strongest link, 200 dB above the noise, that leaves float32 sums room. */
  public static final double MAX_SNR = 1e20;

  /** What a stored link takes in a solve: its gain and one spare float. */
  public static final int DENSE_BYTES = 8;

  /** The same with its station's number, and room for the arrays to grow as they are built. */
  public static final int SPARSE_BYTES = 20;

  /** A gathered link costs up to about this many dense ones. */
  public static final int SPARSE_COST = 8;

  /** N. */
  public int stations() {
    return tiling.stations();
  }

  /** K. */
  public int users() {
    return tiling.users();
  }

  /** Each station's maximum power, or its fixed power if it has one. */
  public double[] fullWatts() {
    return bounds.fullWatts();
  }

  /** The rate that an SINR gives. */
  public RateCurve curve() {
    return goal.curve();
  }

  /** The stations on each subband. With subbands this builds the table, so keep it. */
  public CellTable cells() {
    return CellTable.of(this);
  }

  /** These links under another goal. */
  public Links with(Goal other) {
    return new Links(tiling, snr, noise, bounds, other, far, carriers);
  }

  /** A new array of powers, each at its station's maximum. */
  public double[] fullPower() {
    double[] power = new double[stations()];
    Arrays.fill(power, 1);
    return power;
  }

  /** Whether so few links exist that the sparse layout is the faster. */
  public boolean mostlyAbsent() {
    long denseSlots = (long) tiling.paddedUsers() * stations();
    if (tiling instanceof SparseTiling) {
      return (long) SPARSE_COST * tiling.slots() <= denseSlots;
    }
    long sparseSlots = 0;
    for (int tile = 0; tile < tiling.tiles() && SPARSE_COST * sparseSlots <= denseSlots; tile++) {
      int most = 1;
      // Once a user hears every station, the others of its tile cannot matter.
      for (int u = 0; u < Tiling.WIDTH && most < stations(); u++) {
        int count = 0;
        for (int n = 0; n < stations(); n++) {
          count += snr[tiling.offset(tile) + n * Tiling.WIDTH + u] > 0 ? 1 : 0;
        }
        most = Math.max(most, count);
      }
      sparseSlots += (long) Tiling.WIDTH * most;
    }
    return SPARSE_COST * sparseSlots <= denseSlots;
  }

  /** These links in whichever layout is faster. Both give the same bits. */
  public Links inBestLayout() {
    if (mostlyAbsent()) {
      return sparse();
    }
    long denseBytes = (long) tiling.paddedUsers() * stations() * DENSE_BYTES;
    return denseBytes < Math.min(Tiling.MAX_LINKS, Runtime.getRuntime().maxMemory() / 4)
        ? dense()
        : this;
  }

  /** These links in the dense layout. */
  public Links dense() {
    if (tiling instanceof DenseTiling) {
      return this;
    }
    NetworkSize.require(stations(), users(), (long) tiling.paddedUsers() * stations(), DENSE_BYTES);
    Tiling dense = new DenseTiling(stations(), users());
    float[] matrix = dense.newMatrix();
    tiling.forEachSlot((link, n, k) -> matrix[dense.index(n, k)] += snr[link]);
    return new Links(dense, matrix, noise, bounds, goal, far, carriers);
  }

  /** These links in the sparse layout. */
  public Links sparse() {
    return tiling instanceof SparseTiling ? this : sparse(IntStream.range(0, users()).toArray());
  }

  /** The links of some users, who may be repeated, in this layout. */
  public Links ofUsers(int[] users) {
    if (tiling instanceof SparseTiling) {
      return sparse(users);
    }
    NetworkSize.require(
        stations(), users.length, (users.length + (long) Tiling.WIDTH) * stations(), DENSE_BYTES);
    Tiling dense = new DenseTiling(stations(), users.length);
    float[] matrix = dense.newMatrix();
    for (int k = 0; k < users.length; k++) {
      for (int i = 0, from = tiling.firstLink(users[k]), to = dense.firstLink(k);
          i < stations();
          i++) {
        matrix[to + i * Tiling.WIDTH] = snr[from + i * Tiling.WIDTH];
      }
    }
    return new Links(dense, matrix, noise, bounds, goal, far.inOrder(users), carriers);
  }

  /** The sparse layout of these users, in this order. */
  public Links sparse(int[] order) {
    SparseBuilder builder = new SparseBuilder(stations(), order.length);
    for (int k : order) {
      for (int link = tiling.firstLink(k), end = tiling.end(k), row = 0;
          link < end;
          link += Tiling.WIDTH) {
        builder.add(tiling.station(link, row++), snr[link]);
      }
      builder.endUser();
    }
    return new Links(
        builder.tiling(), builder.matrix(), noise, bounds, goal, far.inOrder(order), carriers);
  }
}
