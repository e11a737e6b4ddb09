package dev.hetnet.internal.execution;

import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.kernel.SoftBlock;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.kernel.SurveyKernel;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;

/** One thread's {@link SoftKernel}, and scratch space that is made when it is first needed. */
public final class SoftKernels {
  private final Links links;
  private final KernelSwitch kernels;
  private float[] sums = {};
  private SurveyKernel.Heard[] heard = {};
  private int[] marks = {};

  SoftKernels(Links links, KernelSwitch kernels) {
    this.links = links;
    this.kernels = kernels;
  }

  /** See {@link SoftKernel#step}. */
  public float[] step(SoftBlock block, SoftKernel.Cells cells, float hardness) {
    if (sums.length == 0) {
      sums = new float[cells.power().length * SoftKernel.SUMS * Columns.COUNT];
    }
    return kernels
        .pick(KernelKind.SOFT, block.gain().length)
        .soft()
        .step(block, cells, hardness, sums);
  }

  /** Returns and clears a cell's {@link SoftKernel#LOAD} or {@link SoftKernel#SLOPE}. */
  public double drain(int cell, int which) {
    return Columns.drain(sums, cell * SoftKernel.SUMS + which);
  }

  /** Cleared scratch space for {@link TileKernels#listen}, with an entry for each slice. */
  public SurveyKernel.Heard[] clearedHeard() {
    if (heard.length == 0) {
      heard = new SurveyKernel.Heard[links.goal().subbands() * links.carriers().count()];
      Arrays.setAll(heard, carrier -> SurveyKernel.Heard.create());
    }
    for (SurveyKernel.Heard carrier : heard) {
      Arrays.fill(carrier.total(), 0);
      Arrays.fill(carrier.keys(), 0);
    }
    return heard;
  }

  /** Scratch space with an int for each cell. All are zero, and the caller must restore that. */
  public int[] marks() {
    if (marks.length == 0) {
      marks = new int[links.goal().subbands() * links.stations()];
    }
    return marks;
  }
}
