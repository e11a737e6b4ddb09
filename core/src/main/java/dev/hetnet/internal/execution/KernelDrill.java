package dev.hetnet.internal.execution;

import com.sun.management.ThreadMXBean;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Tiling;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Calls the vector form of one kernel on a tile of random links, until the JIT has compiled it.
 *
 * <p>Vector API code that runs as ordinary Java makes an object for every vector, and code that was
 * compiled to SIMD instructions makes none. So the bytes that a call allocates tell which it is,
 * whatever else the machine is doing.
 */
final class KernelDrill {
  private static final int STATIONS = 48;

  /** After so many calls the JIT has queued the kernel, and further ones only take its CPU time. */
  private static final int EAGER_CALLS = 700;

  /** Null on a runtime that cannot count allocations. No kernel passes its drill there. */
  private static final @Nullable ThreadMXBean THREADS = allocationCounter();

  private final KernelKind kind;
  private final Kernels kernels = VectorKernels.create();
  private final Tiling tiling = new DenseTiling(STATIONS, Tiling.WIDTH);
  private final Random random = new Random(1);
  private final float[] matrix = values(tiling.offset(1));
  private final float[] byStation = values(STATIONS);
  private final float[] byUser = values(Tiling.WIDTH);
  private final float[] output = tiling.newMatrix();
  private final float[] sums = new float[STATIONS * SoftKernel.SUMS * Columns.COUNT];
  private final float[] split = new float[2 * Tiling.WIDTH];
  private final int[] choice = new int[Tiling.WIDTH];
  private final int[] masks = new int[RatesKernel.masks(STATIONS)];
  private final int[] stationOf = new int[matrix.length];
  private final SparseKernel.Tile tile =
      new SparseKernel.Tile(0, stationOf, Tiling.ORIGIN, matrix.length);
  private final NewtonState state = NewtonState.over(tiling, matrix);
  private final int[] stations = IntStream.range(0, STATIONS).toArray();
  private final SurveyKernel.Heard heard = SurveyKernel.Heard.create();
  private final SoftKernel.Cells cells = new SoftKernel.Cells(byStation, byStation, byStation);
  private final SoftBlock block =
      new SoftBlock(
          stations,
          new int[] {STATIONS / 4, STATIONS},
          values(STATIONS * SoftBlock.LANES),
          byUser,
          byUser,
          new float[2 * SoftBlock.LANES]);
  private int calls;

  KernelDrill(KernelKind kind) {
    this.kind = kind;
    for (int link = 0; link < stationOf.length; link++) {
      stationOf[link] = random.nextInt(STATIONS);
    }
    // The JIT leaves out a branch that it has never seen taken, and must compile again if it is.
    matrix[Tiling.ORIGIN] = 0;
  }

  private static @Nullable ThreadMXBean allocationCounter() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
              && bean.isThreadAllocatedMemoryEnabled()
          ? bean
          : null;
    } catch (LinkageError e) {
      return null;
    }
  }

  private float[] values(int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = 0.5f + random.nextFloat();
    }
    return values;
  }

  /** Whether the JIT still needs more calls before it will compile the kernel. */
  boolean needsMoreCalls() {
    return calls < EAGER_CALLS;
  }

  /** Calls the kernel once more, and tells whether it ran as SIMD code. */
  boolean passes() {
    calls++;
    if (THREADS == null) {
      return false;
    }
    long before = THREADS.getCurrentThreadAllocatedBytes();
    call();
    return THREADS.getCurrentThreadAllocatedBytes() == before;
  }

  private void call() {
    int from = Tiling.ORIGIN;

    switch (kind) {
      case SOFT -> kernels.soft().step(block, cells, 2, sums);
      case SURVEY -> {
        kernels.survey().listen(matrix, from, stations, byStation, byStation, heard);
        kernels.survey().harm(matrix, from, stations, byUser, 0, sums);
      }
      case PUF -> {
        kernels.puf().interference(matrix, from, byStation, byUser, output, 0);
        kernels.puf().harm(matrix, from, 0, STATIONS, byUser, output, 0, sums);
      }
      case ARGMAX -> kernels.argmax().argmax(matrix, from, byStation, byStation, choice, 0);
      case RATES -> {
        kernels.rates().split(matrix, from, byStation, split);
        kernels.rates().logarithms(matrix, from, byStation, byStation, split, output);
        kernels.rates().loud(matrix, from, byStation, split, 0.5f, masks);
      }
      case SPARSE_INTERFERENCE ->
          kernels.sparse().interference(tile, matrix, byStation, byUser, output);
      case SPARSE_ARGMAX -> kernels.sparse().argmax(tile, matrix, byStation, byStation, choice);
      case SPARSE_RATES -> {
        kernels.sparse().split(tile, matrix, byStation, split);
        kernels.sparse().logarithms(tile, matrix, byStation, byStation, split, output);
      }
      case NEWTON -> {
        kernels.newton().residual(state, from, 0, 1, sums);
        kernels.newton().advance(state, from, 0, 1, sums);
        kernels.newton().normalise(state, from, 1, sums);
      }
    }
  }
}
