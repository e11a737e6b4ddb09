package dev.hetnet.cli;

import dev.hetnet.internal.kernel.VectorSupport;

import dev.hetnet.Backend;
import dev.hetnet.Engine;
import dev.hetnet.Options;
import dev.hetnet.Solution;
import dev.hetnet.Stop;
import dev.hetnet.cli.text.BadInput;
import dev.hetnet.internal.kernel.VectorWarmUp;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
  private final Options.Builder builder = Options.builder();

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), scalar or vector; all give the same bytes.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--warm-up",
      description =
          "Wait until the JIT has compiled the vector kernels, so that they do all the work.")
  private boolean warmUp;

  @Option(names = "--engine", paramLabel = "NAME", description = "fused (default) or literal.")
  void engine(Engine value) {
    builder.engine(value);
  }

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  void threads(int value) {
    builder.threads(value);
  }

  @Option(names = "--first-step", paramLabel = "X", description = "Of the Armijo search (1).")
  void firstStep(double value) {
    builder.firstStep(value);
  }

  @Option(names = "--xi", paramLabel = "X", description = "Shortens a trial step (0.5).")
  void backtrackFactor(double value) {
    builder.backtrackFactor(value);
  }

  @Option(names = "--epsilon", paramLabel = "X", description = "The decrease demanded (0.001).")
  void sufficientDecrease(double value) {
    builder.sufficientDecrease(value);
  }

  @Option(names = "--max-backtracks", paramLabel = "N", description = "The cap on m (30).")
  void maxBacktracks(int value) {
    builder.maxBacktracks(value);
  }

  @Option(
      names = {"--max-iterations", "--t1"},
      paramLabel = "N",
      description = "Of Algorithm 1 (100).")
  void maxIterations(int value) {
    builder.maxIterations(value);
  }

  @Option(
      names = {"--max-sweeps", "--t2"},
      paramLabel = "N",
      description = "Of the powers, in a round (10000).")
  void maxSweeps(int value) {
    builder.maxSweeps(value);
  }

  @Option(
      names = {"--max-rounds", "--t3"},
      paramLabel = "N",
      description = "Of Algorithm 2 (30).")
  void maxRounds(int value) {
    builder.maxRounds(value);
  }

  @Option(
      names = "--state-tolerance",
      paramLabel = "X",
      description = "For a repeat of damped multipliers (1e-4).")
  void stateTolerance(double value) {
    builder.stateTolerance(value);
  }

  @Option(
      names = "--power-tolerance",
      paramLabel = "X",
      description = "From the powers' fixed point (1e-4).")
  void powerTolerance(double value) {
    builder.powerTolerance(value);
  }

  @Option(
      names = "--objective-tolerance",
      paramLabel = "X",
      description = "Between rounds of Algorithm 2 (1e-6).")
  void objectiveTolerance(double value) {
    builder.objectiveTolerance(value);
  }

  /** The options, once the back end has been checked. */
  Options prepare(Consumer<String> notices) {
    Optional<String> obstacle =
        backend == Backend.SCALAR ? Optional.empty() : Backend.vectorObstacle();
    if (obstacle.isPresent() && backend == Backend.VECTOR) {
      throw new BadInput("the vector back end is not available: " + obstacle.get());
    }
    obstacle.ifPresent(why -> notices.accept("using the scalar back end, because " + why));
    Options options = builder.backend(backend).build();
    if (warmUp) {
      backend.warmUp();
    }
    return options;
  }

  /** Says what a user should know about a finished solve. */
  static void remark(Solution solution, Consumer<String> notices) {
    if (solution.stop() == Stop.LIMIT) {
      notices.accept(
          solution.scheme()
              + " stopped at a limit on iterations, sweeps or rounds, before it settled");
    }
  }

  /** Says so if the work was over before the vector kernels could take it. */
  static void remarkOnWarmUp(Solution last, Consumer<String> notices) {
    if (last.backend() == Backend.VECTOR && !VectorSupport.inUse()) {
      notices.accept(
          "this was over before the JIT had compiled the vector kernels, so their scalar twins"
              + " stood in, with the same result; --warm-up waits for them");
    }
  }
}
