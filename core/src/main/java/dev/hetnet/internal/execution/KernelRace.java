package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.plain.PlainKernels;
import dev.hetnet.internal.kernel.vector.VectorKernels;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Tiling;
import java.util.Random;
import java.util.stream.IntStream;

/** Times the vector form of one kernel against its plain twin, on a tile of random links. */
final class KernelRace {
  private static final int STATIONS = 48;
  private static final int CALLS_PER_HEAT = 8;

  /** The plain form gets this start, so that it is compiled first and no win is over slow code. */
  private static final int PLAIN_HEATS = 100;

  private static final int WINS_NEEDED = 3;

  private final KernelKind kind;
  private final Kernels plain = PlainKernels.create();
  private final Kernels vector = VectorKernels.create();
  private final Tiling tiling = new DenseTiling(STATIONS, Tiling.WIDTH);
  private final Random random = new Random(1);
  private final float[] matrix = values(tiling.offset(1));
  private final float[] byStation = values(STATIONS);
  private final float[] byUser = values(Tiling.WIDTH);
  private final float[] output = tiling.newMatrix();
  private final float[] sums = new float[STATIONS * SoftKernel.SUMS * Columns.COUNT];
  private final float[] split = new float[2 * Tiling.WIDTH];
  private final int[] choice = new int[Tiling.WIDTH];
  private final int[] stationOf = new int[matrix.length];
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
  private long bestPlainNanos = Long.MAX_VALUE;
  private int wins;

  KernelRace(KernelKind kind) {
    this.kind = kind;
    for (int link = 0; link < stationOf.length; link++) {
      stationOf[link] = random.nextInt(STATIONS);
    }
    // The JIT leaves out a branch that it has never seen taken, and must compile again if it is.
    matrix[Tiling.ORIGIN] = 0;
    for (int heat = 0; heat < PLAIN_HEATS; heat++) {
      time(plain);
    }
  }

  private float[] values(int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = 0.5f + random.nextFloat();
    }
    return values;
  }

  KernelKind kind() {
    return kind;
  }

  /**
   * Runs both forms once more, and tells whether the vector one has won. It must beat the plain
   * form's best time ever, several times in a row, so a pause of the machine cannot help it.
   */
  boolean heat() {
    bestPlainNanos = Math.min(bestPlainNanos, time(plain));
    wins = time(vector) < bestPlainNanos ? wins + 1 : 0;
    return wins >= WINS_NEEDED;
  }

  private long time(Kernels kernels) {
    long start = System.nanoTime();
    for (int i = 0; i < CALLS_PER_HEAT; i++) {
      call(kernels);
    }
    return System.nanoTime() - start;
  }

  private void call(Kernels kernels) {
    int from = Tiling.ORIGIN;
    int to = matrix.length;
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
      }
      case SPARSE_INTERFERENCE ->
          kernels.sparse().interference(stationOf, matrix, from, to, byStation, byUser, output, 0);
      case SPARSE_ARGMAX ->
          kernels.sparse().argmax(stationOf, matrix, from, to, byStation, byStation, choice, 0);
      case SPARSE_RATES -> {
        kernels.sparse().split(stationOf, matrix, from, to, byStation, split);
        kernels
            .sparse()
            .logarithms(stationOf, matrix, from, to, byStation, byStation, split, output);
      }
      case NEWTON -> {
        kernels.newton().residual(state, from, 0, 1, sums);
        kernels.newton().advance(state, from, 0, 1, sums);
        kernels.newton().normalise(state, from, 1, sums);
      }
    }
  }
}
