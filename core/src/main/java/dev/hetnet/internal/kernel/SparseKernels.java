package dev.hetnet.internal.kernel;

import dev.hetnet.internal.kernel.scalar.ScalarSparse;
import dev.hetnet.internal.network.SparseTiling;
import java.util.function.Supplier;

/** Offers a {@link SparseKernel} on one layout through the dense kernels' interfaces. */
public final class SparseKernels implements RatesKernel, ArgmaxKernel, PufKernel {
  /** The plain loops. */
  public static final SparseKernel SCALAR = new ScalarSparse();

  private final SparseTiling tiling;
  private final Supplier<SparseKernel> kernel;

  private SparseKernels(SparseTiling tiling, Supplier<SparseKernel> kernel) {
    this.tiling = tiling;
    this.kernel = kernel;
  }

  /** The kernels for a layout. Its {@code newton} is the dense one, which must not be called. */
  public static Kernels on(SparseTiling tiling, Supplier<SparseKernel> kernel) {
    SparseKernels bound = new SparseKernels(tiling, kernel);
    return new Kernels(bound, bound, bound, Kernels.SCALAR.newton());
  }

  @Override
  public void rates(
      float[] snr,
      int offset,
      int user,
      float[] power,
      float[] noise,
      float[] scratch,
      float[] rates) {
    kernel
        .get()
        .rates(tiling.stationOf(), snr, offset, tiling.end(user), power, noise, scratch, rates);
  }

  @Override
  public void argmax(
      float[] values, int offset, float[] scale, float[] price, int[] choice, int user) {
    kernel
        .get()
        .argmax(tiling.stationOf(), values, offset, tiling.end(user), scale, price, choice, user);
  }

  @Override
  public void interference(
      float[] cross, int offset, float[] power, float[] noise, float[] interference, int user) {
    kernel
        .get()
        .interference(
            tiling.stationOf(), cross, offset, tiling.end(user), power, noise, interference, user);
  }

  /** Only the literal engine asks for fewer than all stations, and it runs on the dense layout. */
  @Override
  public void harm(
      float[] cross,
      int offset,
      int from,
      int to,
      float[] weight,
      float[] interference,
      int user,
      float[] sums) {
    kernel
        .get()
        .harm(
            tiling.stationOf(), cross, offset, tiling.end(user), weight, interference, user, sums);
  }
}
