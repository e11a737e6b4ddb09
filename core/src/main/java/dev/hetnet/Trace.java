package dev.hetnet;

import dev.hetnet.internal.scheme.Observer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The iterations of a solve, in the order they ran. Rounds count from 1, and a scheme without
 * rounds has only that one.
 */
public final class Trace {
  /**
   * An iteration of Algorithm 1.
   *
   * @param round the round it belongs to
   * @param iteration its number; 0 is the max-rate start
   * @param objective F of its association, in bit/s/Hz
   * @param backtracks the m of the Armijo search that led to it
   */
  public record Iteration(int round, int iteration, double objective, int backtracks) {}

  /**
   * A sweep of the power update.
   *
   * @param round the round it belongs to
   * @param sweep its number, from 1
   * @param change the most that the update would move any power, relative to the larger value
   */
  public record Sweep(int round, int sweep, double change) {}

  /**
   * A finished round of the outer loop.
   *
   * @param round its number
   * @param objective the scheme's objective after it
   */
  public record Round(int round, double objective) {}

  private final List<Iteration> iterations;
  private final List<Sweep> sweeps;
  private final List<Round> rounds;

  private Trace(Recorder recorder) {
    iterations = List.copyOf(recorder.iterations);
    sweeps = List.copyOf(recorder.sweeps);
    rounds = List.copyOf(recorder.rounds);
  }

  /** The iterations of Algorithm 1. */
  public List<Iteration> iterations() {
    return iterations;
  }

  /** The power sweeps. */
  public List<Sweep> sweeps() {
    return sweeps;
  }

  /** The rounds of the outer loop. */
  public List<Round> rounds() {
    return rounds;
  }

  /** Collects a trace while a scheme runs. */
  static final class Recorder implements Observer {
    private final List<Iteration> iterations = new ArrayList<>();
    private final List<Sweep> sweeps = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();
    private final String scheme;
    private final Consumer<String> progress;

    Recorder(String scheme, Consumer<String> progress) {
      this.scheme = scheme;
      this.progress = progress;
    }

    @Override
    public void association(int round, int iteration, double objective, int backtracks) {
      iterations.add(new Iteration(round, iteration, objective, backtracks));
      progress.accept(scheme + ": round " + round + ", iteration " + iteration);
    }

    @Override
    public void power(int round, int sweep, double change) {
      sweeps.add(new Sweep(round, sweep, change));
    }

    @Override
    public void round(int round, double objective) {
      rounds.add(new Round(round, objective));
      progress.accept(scheme + ": round " + round + " done");
    }

    @Override
    public Observer inner() {
      return new Recorder(scheme + ", trying another start", progress);
    }

    Trace finish() {
      return new Trace(this);
    }
  }
}
