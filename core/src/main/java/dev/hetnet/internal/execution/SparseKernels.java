package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.SparseKernel.Tile;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.SparseSurvey;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;

/** The kernels on the sparse layout. */
final class SparseKernels extends TileKernels {
  private final SparseTiling tiling;
  private final Tile[] tiles;

  SparseKernels(Links links, SparseTiling tiling, KernelChoice choice) {
    super(links, choice);
    this.tiling = tiling;
    tiles = new Tile[tiling.tiles()];
    Arrays.setAll(
        tiles,
        t ->
            new Tile(t * Tiling.WIDTH, tiling.stationOf(), tiling.offset(t), tiling.offset(t + 1)));
  }

  private Tile tile(int user) {
    return tiles[user >> Tiling.ROW_SHIFT];
  }

  private int size(int user) {
    return tile(user).to() - tile(user).from();
  }

  private SparseKernel pick(KernelKind kind, int user) {
    return kernels.pick(kind, size(user)).sparse();
  }

  @Override
  void splitLinks(int user, float[] power, float[] split) {
    pick(KernelKind.SPARSE_RATES, user).split(tile(user), links.snr(), power, split);
  }

  @Override
  public void logarithms(int user, float[] power, float[] rates) {
    float[] split = blocks().split;
    pick(KernelKind.SPARSE_RATES, user)
        .logarithms(tile(user), links.snr(), power, links.noise(), split, rates);
  }

  @Override
  public void argmax(int user, float[] values, float[] scale, float[] price, int[] choice) {
    pick(KernelKind.SPARSE_ARGMAX, user).argmax(tile(user), values, scale, price, choice);
  }

  @Override
  public void interference(int user, float[] cross, float[] power, float[] noise, float[] out) {
    pick(KernelKind.SPARSE_INTERFERENCE, user).interference(tile(user), cross, power, noise, out);
  }

  @Override
  public void harm(int user, float[] cross, float[] weight, float[] interference) {
    SparseKernel plain = kernels.plain(size(user)).sparse();
    plain.harm(tile(user), cross, weight, interference, sums);
  }

  @Override
  public void listen(int user, float[] power, float[] reach, SurveyKernel.Heard[] byCarrier) {
    kernels.plain(size(user));
    SparseSurvey.listen(links, tiling, user, power, reach, byCarrier);
  }

  @Override
  public void harmByCarrier(int user, float[][] weight) {
    kernels.plain(size(user));
    SparseSurvey.harm(links, tiling, user, weight, sums);
  }
}
