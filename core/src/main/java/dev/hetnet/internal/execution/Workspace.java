package dev.hetnet.internal.execution;

import dev.hetnet.internal.iteration.Deadline;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.kernel.Columns;
import dev.hetnet.internal.network.Chunks;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.SparseTiling;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one solve needs to run kernels over a network: threads, partial sums, a shared working
 * matrix, and a deadline.
 *
 * <p>Each of the layout's {@link Chunks} is summed by itself and they are added in order, so the
 * number of threads changes no bit. A pass allocates nothing, and ends at the next tile if the
 * solving thread is interrupted.
 */
public final class Workspace implements AutoCloseable {
  /** The work on one tile. */
  public interface TileTask {
    /** Does the tile whose first user is {@code user}. */
    void run(TileKernels kernels, int user);
  }

  private final Links links;
  private final KernelChoice choice;
  private final int threads;
  private @Nullable Workspace owner;
  private KernelWork besideWork = KernelWork.NONE;
  private final SharedMatrix.Storage storage;
  private final Deadline deadline;
  private final Chunks chunks;
  private final double[][] chunkSums;
  private final TileKernels[] kernels;
  private final WorkerPool pool;

  private final ObjIntConsumer<TileKernels> chunkTask = this::runChunk;

  // The state of the current pass. The pool's atomic counters make it visible to the helpers.
  private ObjIntConsumer<TileKernels> partTask = chunkTask;
  private int parts;
  private @Nullable TileTask task;
  private int summedSubbands;
  private boolean backward;
  private Thread caller = Thread.currentThread();

  /** A workspace with no deadline. */
  public Workspace(Links links, KernelChoice choice, int threads) {
    this(links, choice, threads, new Deadline(Long.MAX_VALUE));
  }

  /** A workspace that uses up to {@code threads} threads, the caller's among them. */
  public Workspace(Links links, KernelChoice choice, int threads, Deadline deadline) {
    this.links = links;
    this.deadline = deadline;
    this.choice = choice;
    this.threads = threads;
    Tiling tiling = links.tiling();
    storage = new SharedMatrix.Storage(tiling);
    chunks = tiling.chunks();
    int workers =
        Math.max(1, Math.min(Math.min(threads, chunks.count()), tiling.slots() / Chunks.LINKS));
    chunkSums = new double[chunks.count()][];
    Arrays.setAll(
        chunkSums, chunk -> new double[links.goal().subbands() * chunks.stations()[chunk].length]);
    kernels = new TileKernels[workers];
    for (int i = 0; i < workers; i++) {
      kernels[i] =
          tiling instanceof SparseTiling sparse
              ? new SparseKernels(links, sparse, choice)
              : new DenseKernels(links, (DenseTiling) tiling, choice);
    }
    pool = new WorkerPool(workers, this::runPart);
    VectorWarmUp.enter();
  }

  /**
   * Starts a warm-up if the coming work pays for it. It waits until the soft kernel is compiled,
   * because the plain form would compete with the compiler for a core and get little done.
   */
  public void foresee(Workload work) {
    if (choice.takeover() == KernelChoice.Takeover.ONCE_COMPILED
        && work.foresee(links.tiling().slots(), links.tiling() instanceof SparseTiling)
        && work.soft()
        && !deadline.exists()) {
      VectorWarmUp.await(KernelKind.SOFT);
    }
  }

  /**
   * The same for work on some dense kernels alone, in {@link Workload#passes}. It does not wait.
   */
  public void foresee(double passes, KernelKind... kinds) {
    if (choice.takeover() == KernelChoice.Takeover.ONCE_COMPILED
        && links.tiling() instanceof DenseTiling) {
      VectorWarmUp.foresee(passes * links.tiling().slots(), kinds);
    }
  }

  /** A workspace for another network in the same solve. Once closed, its work counts here. */
  public Workspace beside(Links other) {
    Workspace beside = new Workspace(other, choice, threads, deadline);
    beside.owner = this;
    return beside;
  }

  /** The network. */
  public Links links() {
    return links;
  }

  /** The most threads that the solve may use. */
  public int threads() {
    return threads;
  }

  /** When the solve should end. */
  public Deadline deadline() {
    return deadline;
  }

  /** A new handle on the working matrix. {@code contents} names its use in error messages. */
  public SharedMatrix sharedMatrix(String contents) {
    return new SharedMatrix(storage, contents);
  }

  /** Runs a task on every tile. */
  public void each(TileTask task) {
    run(task, 0);
  }

  /**
   * Runs a task on every tile, and totals what its kernels summed for each station. An array with
   * room for several subbands gets the sums of each; see {@link TileKernels#sumInto}.
   */
  public void sum(TileTask task, double[] byCell) {
    run(task, byCell.length / links.stations());
    Arrays.fill(byCell, 0);
    for (int chunk = 0; chunk < chunkSums.length; chunk++) {
      int[] stations = chunks.stations()[chunk];
      for (int m = 0; m < summedSubbands; m++) {
        int firstCell = m * links.stations();
        for (int i = 0; i < stations.length; i++) {
          byCell[firstCell + stations[i]] += chunkSums[chunk][m * stations.length + i];
        }
      }
    }
  }

  private void run(TileTask task, int summedSubbands) {
    this.task = task;
    this.summedSubbands = summedSubbands;
    share(chunks.count(), chunkTask);
  }

  /** Shares out independent parts among the threads. {@code work} is given each part's number. */
  public void share(int count, ObjIntConsumer<TileKernels> work) {
    parts = count;
    partTask = work;
    // A pass starts where the last one ended, on what is still in the cache.
    backward = !backward;
    caller = Thread.currentThread();
    pool.run(count);
  }

  private void runPart(int turn, int worker) {
    Interrupts.check(caller);
    partTask.accept(kernels[worker], backward ? turn : parts - 1 - turn);
  }

  private void runChunk(TileKernels own, int chunk) {
    TileTask work = Objects.requireNonNull(task);
    Tiling tiling = links.tiling();

    int end = Math.min(tiling.tiles(), (chunk + 1) * chunks.tiles());
    for (int tile = chunk * chunks.tiles(); tile < end; tile++) {
      Interrupts.check(caller);
      own.sumInto(0);
      work.run(own, tile * Tiling.WIDTH);
    }
    int[] stations = chunks.stations()[chunk];
    for (int m = 0; m < summedSubbands; m++) {
      Columns.drain(own.sumsBySubband[m], stations, chunkSums[chunk], m * stations.length);
    }
  }

  /** What the kernels have done so far. */
  public KernelWork work() {
    KernelWork total = besideWork;
    for (TileKernels worker : kernels) {
      total = total.plus(worker.kernels.work());
    }
    return total;
  }

  @Override
  public void close() {
    pool.close();
    if (owner != null) {
      owner.besideWork = owner.besideWork.plus(work());
    }
    for (TileKernels worker : kernels) {
      worker.kernels.report();
    }
    VectorWarmUp.leave();
  }
}
