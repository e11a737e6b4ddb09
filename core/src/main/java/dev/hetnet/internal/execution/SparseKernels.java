package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.SparseSurvey;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;

/** The kernels on the sparse layout. */
record SparseKernels(
    Links links,
    SparseTiling tiling,
    KernelSwitch kernels,
    BlockKernels blocks,
    SoftKernels soft,
    float[] sums)
    implements TileKernels {
  private int start(int user) {
    return tiling.offset(user >> Tiling.ROW_SHIFT);
  }

  private SparseKernel pick(KernelKind kind, int user) {
    return kernels.pick(kind, tiling.end(user) - start(user)).sparse();
  }

  @Override
  public void split(int user, float[] power, float[] split) {
    pick(KernelKind.SPARSE_RATES, user)
        .split(tiling.stationOf(), links.snr(), start(user), tiling.end(user), power, split);
  }

  @Override
  public void logarithms(int user, float[] power, float[] split, float[] rates) {
    pick(KernelKind.SPARSE_RATES, user)
        .logarithms(
            tiling.stationOf(),
            links.snr(),
            start(user),
            tiling.end(user),
            power,
            links.noise(),
            split,
            rates);
  }

  @Override
  public void argmax(int user, float[] values, float[] scale, float[] price, int[] choice) {
    pick(KernelKind.SPARSE_ARGMAX, user)
        .argmax(
            tiling.stationOf(), values, start(user), tiling.end(user), scale, price, choice, user);
  }

  @Override
  public void interference(
      int user, float[] cross, float[] power, float[] noise, float[] interference) {
    pick(KernelKind.SPARSE_INTERFERENCE, user)
        .interference(
            tiling.stationOf(),
            cross,
            start(user),
            tiling.end(user),
            power,
            noise,
            interference,
            user);
  }

  @Override
  public void harm(int user, float[] cross, float[] weight, float[] interference) {
    int from = start(user);
    int to = tiling.end(user);
    kernels
        .plain(to - from)
        .sparse()
        .harm(tiling.stationOf(), cross, from, to, weight, interference, user, sums);
  }

  @Override
  public void listen(int user, float[] power, float[] reach, SurveyKernel.Heard[] byCarrier) {
    kernels.plain(tiling.end(user) - start(user));
    SparseSurvey.listen(links, tiling, user, power, reach, byCarrier);
  }

  @Override
  public void harmByCarrier(int user, float[][] weight) {
    kernels.plain(tiling.end(user) - start(user));
    SparseSurvey.harm(links, tiling, user, weight, sums);
  }
}
