package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.SparseSurvey;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;

/** The kernels on the sparse layout. */
final class SparseKernels extends TileKernels {
  private final SparseTiling tiling;
  private final int[] stationOf;

  SparseKernels(Links links, SparseTiling tiling, KernelChoice choice) {
    super(links, choice);
    this.tiling = tiling;
    stationOf = tiling.stationOf();
  }

  private int start(int user) {
    return tiling.offset(user >> Tiling.ROW_SHIFT);
  }

  private int end(int user) {
    return tiling.end(user);
  }

  private SparseKernel pick(KernelKind kind, int user) {
    return kernels.pick(kind, end(user) - start(user)).sparse();
  }

  @Override
  void splitLinks(int user, float[] power, float[] split) {
    pick(KernelKind.SPARSE_RATES, user)
        .split(stationOf, links.snr(), start(user), end(user), power, split);
  }

  @Override
  public void logarithms(int user, float[] power, float[] rates) {
    float[] split = blocks().split;
    pick(KernelKind.SPARSE_RATES, user)
        .logarithms(
            stationOf, links.snr(), start(user), end(user), power, links.noise(), split, rates);
  }

  @Override
  public void argmax(int user, float[] values, float[] scale, float[] price, int[] choice) {
    pick(KernelKind.SPARSE_ARGMAX, user)
        .argmax(stationOf, values, start(user), end(user), scale, price, choice, user);
  }

  @Override
  public void interference(int user, float[] cross, float[] power, float[] noise, float[] out) {
    pick(KernelKind.SPARSE_INTERFERENCE, user)
        .interference(stationOf, cross, start(user), end(user), power, noise, out, user);
  }

  @Override
  public void harm(int user, float[] cross, float[] weight, float[] interference) {
    SparseKernel plain = kernels.plain(end(user) - start(user)).sparse();
    plain.harm(stationOf, cross, start(user), end(user), weight, interference, user, sums);
  }

  @Override
  public void listen(int user, float[] power, float[] reach, SurveyKernel.Heard[] byCarrier) {
    kernels.plain(end(user) - start(user));
    SparseSurvey.listen(links, tiling, user, power, reach, byCarrier);
  }

  @Override
  public void harmByCarrier(int user, float[][] weight) {
    kernels.plain(end(user) - start(user));
    SparseSurvey.harm(links, tiling, user, weight, sums);
  }
}
