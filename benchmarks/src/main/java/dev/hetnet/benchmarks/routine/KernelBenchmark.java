package dev.hetnet.benchmarks.routine;

import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.PickedKernels;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.kernel.NewtonKernel;
import dev.hetnet.internal.kernel.NewtonState;
import dev.hetnet.internal.kernel.PufKernel;
import dev.hetnet.internal.kernel.RatesKernel;
import dev.hetnet.internal.kernel.SparseKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.kernel.SurveyKernel.Heard;
import dev.hetnet.internal.kernel.plain.SparseSurvey;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * One method of one kernel on every tile, at full power. Timed together, two passes would each hide
 * half of the other's loss. The sparse ones run on the city profile.
 */
public class KernelBenchmark extends Routine {
  /** Each is a kernel and its method. The argmax and soft routines time their one method alone. */
  public static final List<String> NAMES =
      List.of(
          "rates-split",
          "rates-logarithms",
          "rates-loud",
          "puf-interference",
          "puf-harm",
          "newton-residual",
          "newton-advance",
          "newton-normalise",
          "survey-listen",
          "survey-harm",
          "sparse-split",
          "sparse-logarithms",
          "sparse-argmax",
          "sparse-interference",
          "sparse-harm",
          "sparse-survey-listen",
          "sparse-survey-harm");

  /** The share of its user's strongest signal over which a link is loud. */
  private static final float LOUD = 0.125f;

  /** The call for a tile, given its number, and the array of floats or ints that it writes. */
  private record Pass(Object result, IntConsumer tile) {}

  private Links links;
  private Tiling tiling;
  private RateTable table;
  private float[] snr;
  private float[] power;
  private float[] ones;
  private float[] byUser;
  private float[] matrix;
  private float[] sums;
  private float[][] split;
  private Heard[] heard;
  private Pass pass;

  @Override
  public List<String> sides() {
    return List.of("autovec", "vector");
  }

  @Setup
  @Override
  public void setUp() {
    Workspace workspace = workspace(name.startsWith("sparse") ? city() : network());
    links = workspace.links();
    tiling = links.tiling();
    table = rates(workspace);
    snr = links.snr();
    power = new float[links.stations()];
    ones = new float[tiling.paddedUsers()];
    Arrays.fill(power, 1);
    Arrays.fill(ones, 1);
    byUser = new float[ones.length];
    matrix = tiling.newMatrix();
    sums = new float[power.length * Columns.COUNT];
    split = new float[tiling.tiles()][2 * Tiling.WIDTH];
    heard = new Heard[] {Heard.create()};
    pass = tiling instanceof SparseTiling sparse ? sparsePass(sparse) : densePass();
  }

  private Kernels pick(KernelKind kind) {
    return PickedKernels.of(kernels(kind), kind);
  }

  private Pass densePass() {
    int[] at = IntStream.range(0, tiling.tiles()).map(tiling::offset).toArray();
    return switch (name.substring(0, name.indexOf('-'))) {
      case "rates" -> ratesPass(pick(KernelKind.RATES).rates(), at);
      case "puf" -> pufPass(pick(KernelKind.PUF).puf(), at);
      case "newton" -> newtonPass(pick(KernelKind.NEWTON).newton(), at);
      default -> surveyPass(pick(KernelKind.SURVEY).survey(), at);
    };
  }

  private Pass ratesPass(RatesKernel kernel, int[] at) {
    int[] masks = new int[RatesKernel.masks(power.length)];
    Pass first = new Pass(split[0], t -> kernel.split(snr, at[t], power, split[t]));
    run(first);
    return switch (name) {
      case "rates-split" -> first;
      case "rates-loud" ->
          new Pass(masks, t -> kernel.loud(snr, at[t], power, split[t], LOUD, masks));
      default ->
          new Pass(
              matrix, t -> kernel.logarithms(snr, at[t], power, links.noise(), split[t], matrix));
    };
  }

  private Pass pufPass(PufKernel kernel, int[] at) {
    Pass first =
        new Pass(byUser, t -> kernel.interference(snr, at[t], power, ones, byUser, user(t)));
    run(first);
    return name.equals("puf-interference")
        ? first
        : new Pass(
            sums, t -> kernel.harm(snr, at[t], 0, power.length, ones, byUser, user(t), sums));
  }

  private Pass newtonPass(NewtonKernel kernel, int[] at) {
    NewtonState state = NewtonState.over(tiling, table.rates());
    state.assign(table.chooseHighestRate().assignment());
    Pass advance = new Pass(sums, t -> kernel.advance(state, at[t], user(t), 0.5f, sums));
    run(advance);
    Arrays.fill(sums, 0);
    return switch (name) {
      case "newton-advance" -> advance;
      case "newton-residual" ->
          new Pass(sums, t -> kernel.residual(state, at[t], user(t), 0.5f, sums));
      default -> new Pass(sums, t -> kernel.normalise(state, at[t], 1, sums));
    };
  }

  private Pass surveyPass(SurveyKernel kernel, int[] at) {
    int[] all = IntStream.range(0, power.length).toArray();
    return name.equals("survey-listen")
        ? new Pass(
            heard[0].total(), t -> kernel.listen(snr, at[t], all, power, power, cleared()[0]))
        : new Pass(sums, t -> kernel.harm(snr, at[t], all, ones, user(t), sums));
  }

  private Pass sparsePass(SparseTiling sparse) {
    SparseKernel.Tile[] tiles = new SparseKernel.Tile[sparse.tiles()];
    Arrays.setAll(
        tiles,
        t ->
            new SparseKernel.Tile(
                user(t), sparse.stationOf(), sparse.offset(t), sparse.offset(t + 1)));
    SparseKernel kernel =
        pick(switch (name) {
              case "sparse-split", "sparse-logarithms" -> KernelKind.SPARSE_RATES;
              case "sparse-argmax" -> KernelKind.SPARSE_ARGMAX;
              default -> KernelKind.SPARSE_INTERFERENCE;
            })
            .sparse();
    float[] rates = table.rates();
    float[][] weight = {new float[ones.length]};
    Arrays.fill(weight[0], 0.5f);
    int[] choice = new int[ones.length];
    Pass first = new Pass(split[0], t -> kernel.split(tiles[t], snr, power, split[t]));
    run(first);
    return switch (name) {
      case "sparse-split" -> first;
      case "sparse-logarithms" ->
          new Pass(
              matrix,
              t -> kernel.logarithms(tiles[t], snr, power, links.noise(), split[t], matrix));
      case "sparse-argmax" ->
          new Pass(choice, t -> kernel.argmax(tiles[t], rates, power, power, choice));
      case "sparse-interference" ->
          new Pass(byUser, t -> kernel.interference(tiles[t], snr, power, ones, byUser));
      case "sparse-harm" -> new Pass(sums, t -> kernel.harm(tiles[t], snr, ones, ones, sums));
      case "sparse-survey-listen" ->
          new Pass(
              heard[0].total(),
              t -> SparseSurvey.listen(links, sparse, user(t), power, power, cleared()));
      default -> new Pass(sums, t -> SparseSurvey.harm(links, sparse, user(t), weight, sums));
    };
  }

  private static int user(int tile) {
    return tile * Tiling.WIDTH;
  }

  private Heard[] cleared() {
    Arrays.fill(heard[0].total(), 0);
    Arrays.fill(heard[0].keys(), 0);
    return heard;
  }

  private void run(Pass any) {
    for (int tile = 0; tile < split.length; tile++) {
      any.tile().accept(tile);
    }
  }

  @Benchmark
  public Object run() {
    run(pass);
    return pass.result();
  }

  @Override
  public double[] answer() {
    Object result = run();
    return IntStream.range(0, Array.getLength(result))
        .mapToDouble(i -> Array.getDouble(result, i))
        .toArray();
  }
}
