package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.NewtonKernel;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;

/** The kernels on the dense layout, including those that only {@code Engine.LITERAL} needs. */
public final class DenseKernels extends TileKernels {
  private final DenseTiling tiling;
  private final int tileLinks;
  private final int[] masks;

  DenseKernels(Links links, DenseTiling tiling, KernelChoice choice) {
    super(links, choice);
    this.tiling = tiling;
    tileLinks = tiling.stations() * Tiling.WIDTH;
    masks = new int[RatesKernel.masks(tiling.stations())];
  }

  private int offset(int user) {
    return tiling.offset(user >> Tiling.ROW_SHIFT);
  }

  @Override
  void splitLinks(int user, float[] power, float[] split) {
    kernels
        .pick(KernelKind.RATES, tileLinks)
        .rates()
        .split(links.snr(), offset(user), power, split);
  }

  @Override
  public void logarithms(int user, float[] power, float[] rates) {
    blocks().logarithms(links.snr(), offset(user), power, links.noise(), rates);
  }

  /** Runs {@link #split} and {@link RatesKernel#loud}. The next call overwrites the result. */
  public int[] loud(int user, float[] power, float[] farLevel, float share) {
    return above(user, links.snr(), power, split(user, power, farLevel), share);
  }

  /**
   * Marks the links whose value times their station's scale is over a share of their lane's level,
   * in masks like {@link RatesKernel#loud}'s. The next call overwrites the result.
   */
  public int[] above(int user, float[] values, float[] scale, float[] level, float share) {
    kernels
        .pick(KernelKind.RATES, tileLinks)
        .rates()
        .loud(values, offset(user), scale, level, share, masks);
    return masks;
  }

  @Override
  public void argmax(int user, float[] values, float[] scale, float[] price, int[] choice) {
    kernels
        .pick(KernelKind.ARGMAX, tileLinks)
        .argmax()
        .argmax(values, offset(user), scale, price, choice, user);
  }

  @Override
  public void interference(
      int user, float[] cross, float[] power, float[] noise, float[] interference) {
    puf(tileLinks).interference(cross, offset(user), power, noise, interference, user);
  }

  @Override
  public void harm(int user, float[] cross, float[] weight, float[] interference) {
    puf(tileLinks)
        .harm(cross, offset(user), 0, tiling.stations(), weight, interference, user, sums);
  }

  @Override
  public void listen(int user, float[] power, float[] reach, SurveyKernel.Heard[] byCarrier) {
    SurveyKernel survey = kernels.pick(KernelKind.SURVEY, tileLinks).survey();
    for (int carrier = 0; carrier < byCarrier.length; carrier++) {
      int[] stations = links.carriers().stations()[carrier];
      survey.listen(links.snr(), offset(user), stations, power, reach, byCarrier[carrier]);
    }
  }

  @Override
  public void harmByCarrier(int user, float[][] weight) {
    SurveyKernel survey = kernels.pick(KernelKind.SURVEY, tileLinks).survey();
    for (int carrier = 0; carrier < weight.length; carrier++) {
      int[] stations = links.carriers().stations()[carrier];
      survey.harm(links.snr(), offset(user), stations, weight[carrier], user, sums);
    }
  }

  /** As {@link #harm}, for one station. */
  public void harmOf(int station, int user, float[] cross, float[] weight, float[] interference) {
    puf(Tiling.WIDTH)
        .harm(cross, offset(user), station, station + 1, weight, interference, user, sums);
  }

  /** See {@link NewtonKernel#residual}. */
  public void residual(int user, NewtonState state, float step) {
    newton().residual(state, offset(user), user, step, sums);
  }

  /** See {@link NewtonKernel#advance}. */
  public void advance(int user, NewtonState state, float step) {
    newton().advance(state, offset(user), user, step, sums);
  }

  /** See {@link NewtonKernel#normalise}. */
  public void normalise(int user, NewtonState state, float factor) {
    newton().normalise(state, offset(user), factor, sums);
  }

  private PufKernel puf(int count) {
    return kernels.pick(KernelKind.PUF, count).puf();
  }

  private NewtonKernel newton() {
    return kernels.pick(KernelKind.NEWTON, tileLinks).newton();
  }
}
