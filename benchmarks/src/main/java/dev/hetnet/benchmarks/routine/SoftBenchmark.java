package dev.hetnet.benchmarks.routine;

import dev.hetnet.internal.execution.KernelKind;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.soft.Hardening;
import dev.hetnet.internal.soft.SoftSums;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One step of the soft association, at the powers and prices where a run ends. */
public class SoftBenchmark extends Routine {
  private static final float HARDNESS = 3;

  private SoftSums sums;

  @Override
  public List<String> sides() {
    return kernelSidesAnd();
  }

  @Setup
  @Override
  public void setUp() {
    Workspace workspace = workspace(KernelKind.SOFT, KernelKind.SURVEY);
    Hardening.Result end = new Hardening(workspace).first();
    float[] power = new float[stations];
    float[] appeal = new float[stations];
    for (int n = 0; n < stations; n++) {
      power[n] = (float) end.power()[n];
      appeal[n] = (float) (1 / Math.max(1, Math.rint(end.load()[n])));
    }
    sums = new SoftSums(workspace, new SoftKernel.Cells(power, workspace.links().noise(), appeal));
    sums.surveyAndStep(HARDNESS);
  }

  @Benchmark
  public Object run() {
    sums.step(HARDNESS);
    return sums;
  }

  @Override
  public double[] answer() {
    run();
    return IntStream.range(0, stations)
        .boxed()
        .flatMapToDouble(n -> DoubleStream.of(sums.load(n), sums.slope(n)))
        .toArray();
  }
}
