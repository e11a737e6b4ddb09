package dev.hetnet.internal.kernel.vector;

import static dev.hetnet.internal.kernel.vector.VectorKernels.FLOATS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.INTS;
import static dev.hetnet.internal.kernel.vector.VectorKernels.LANES;

import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.plain.PlainSparse;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * {@link SparseKernel} with gathers. It keeps the plain {@code harm}, which is a scatter, and AVX2
 * and NEON have no instruction for that.
 */
final class VectorSparse extends PlainSparse {

  /** One tile of scores. It grows to the tallest tile, and then stays. */
  private float[] scores = new float[0];

  @Override
  public void split(Tile tile, float[] snr, float[] power, float[] split) {
    for (int u = 0; u < Tiling.WIDTH; u += LANES) {
      splitStrongest(tile.stationOf(), snr, tile.from() + u, tile.to(), power, split, u);
    }
  }

  private static void splitStrongest(
      int[] stationOf, float[] snr, int first, int to, float[] power, float[] split, int u) {
    IntVector top = IntVector.zero(INTS);
    FloatVector rest = FloatVector.zero(FLOATS);
    for (int link = first; link < to; link += Tiling.WIDTH) {
      FloatVector signal =
          FloatVector.fromArray(FLOATS, snr, link)
              .mul(FloatVector.fromArray(FLOATS, power, 0, stationOf, link));

      rest = rest.add(signal.reinterpretAsInts().min(top).reinterpretAsFloats());
      top = top.max(signal.reinterpretAsInts());
    }
    top.reinterpretAsFloats().intoArray(split, u);
    rest.intoArray(split, Tiling.WIDTH + u);
  }

  /** The steps of {@link VectorRates}, repeated because no vector may cross a method boundary. */
  @Override
  public void logarithms(
      Tile tile, float[] snr, float[] power, float[] noise, float[] split, float[] rates) {
    int[] stationOf = tile.stationOf();
    for (int link = tile.from(); link < tile.to(); link += LANES) {
      int u = (link - tile.from()) & (Tiling.WIDTH - 1);
      FloatVector signal =
          FloatVector.fromArray(FLOATS, snr, link)
              .mul(FloatVector.fromArray(FLOATS, power, 0, stationOf, link));
      FloatVector others =
          FloatVector.fromArray(FLOATS, split, Tiling.WIDTH + u)
              .add(FloatVector.fromArray(FLOATS, noise, 0, stationOf, link));
      FloatVector interference = FloatVector.fromArray(FLOATS, split, u).sub(signal).add(others);
      FloatVector total = interference.add(signal);
      IntVector bits = interference.reinterpretAsInts();
      IntVector exponent =
          total
              .reinterpretAsInts()
              .sub(bits)
              .add(RatesKernel.HALF_EXPONENT)
              .and(RatesKernel.EXPONENT_MASK);
      FloatVector scaled = bits.add(exponent).reinterpretAsFloats();
      FloatVector z = interference.sub(scaled).add(signal).div(total.add(scaled));
      FloatVector q = z.mul(z);
      FloatVector whole =
          exponent
              .lanewise(VectorOperators.LSHR, RatesKernel.EXPONENT_SHIFT)
              .or(RatesKernel.TWO_23_BITS)
              .reinterpretAsFloats()
              .sub(RatesKernel.TWO_23)
              .blend(RatesKernel.ABSENT, FloatVector.fromArray(FLOATS, snr, link).eq(0));
      FloatVector series = q.mul(RatesKernel.C3).add(RatesKernel.C2).mul(q).add(RatesKernel.C1);
      series.mul(q).add(RatesKernel.C0).mul(z).add(whole).intoArray(rates, link);
    }
  }

  @Override
  public void argmax(Tile tile, float[] values, float[] scale, float[] price, int[] choice) {
    int user = tile.user();

    if (scores.length < tile.to() - tile.from()) {
      scores = new float[tile.to() - tile.from()];
    }
    score(tile.stationOf(), values, tile.from(), tile.to(), scale, price, scores);
    for (int u = 0; u < Tiling.WIDTH; u += LANES) {
      scan(tile.stationOf(), tile.from(), scores, u, tile.to() - tile.from(), choice, user);
    }
  }

  /** This is a scalar loop, because on Zen 3 that takes half the time of two vector gathers. */
  private static void score(
      int[] stationOf,
      float[] values,
      int from,
      int to,
      float[] scale,
      float[] price,
      float[] scores) {
    for (int link = from; link < to; link++) {
      scores[link - from] = values[link] * scale[stationOf[link]] - price[stationOf[link]];
    }
  }

  /** Finds the best scores. Stations are held in the bits of floats, as in {@link VectorArgmax}. */
  private static void scan(
      int[] stationOf, int from, float[] scores, int u, int length, int[] choice, int user) {
    FloatVector best = FloatVector.broadcast(FLOATS, Float.NEGATIVE_INFINITY);
    FloatVector at = FloatVector.zero(FLOATS);
    for (int i = u; i < length; i += Tiling.WIDTH) {
      FloatVector score = FloatVector.fromArray(FLOATS, scores, i);
      VectorMask<Float> better = best.lt(score);
      best = best.blend(score, better);
      at =
          at.blend(
              IntVector.fromArray(INTS, stationOf, from + i).add(1).reinterpretAsFloats(), better);
    }
    at.reinterpretAsInts().sub(1).intoArray(choice, user + u);
  }

  @Override
  public void interference(Tile tile, float[] cross, float[] power, float[] noise, float[] out) {
    int user = tile.user();
    Arrays.fill(out, user, user + Tiling.WIDTH, 0);
    accumulate(tile.stationOf(), cross, tile.from(), tile.to(), power, out, user);
    for (int k = user; k < user + Tiling.WIDTH; k++) {
      out[k] += noise[k];
    }
  }

  /** The sums stay in memory, so that the tile is read in order. */
  private static void accumulate(
      int[] stationOf, float[] cross, int from, int to, float[] power, float[] out, int user) {
    for (int link = from; link < to; link += LANES) {
      int at = user + ((link - from) & (Tiling.WIDTH - 1));
      FloatVector signal =
          FloatVector.fromArray(FLOATS, cross, link)
              .mul(FloatVector.fromArray(FLOATS, power, 0, stationOf, link));
      FloatVector.fromArray(FLOATS, out, at).add(signal).intoArray(out, at);
    }
  }
}
