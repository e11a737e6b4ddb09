package dev.hetnet.internal.scheme;

/** Hears of every iteration of a solve. Rounds count from 1. */
public interface Observer {
  /** An iteration of Algorithm 1; iteration 0 is its start. */
  void association(int round, int iteration, double objective, int backtracks);

  /** A sweep of the power update. */
  void power(int round, int sweep, double change);

  /** The end of a round of the outer loop. */
  void round(int round, double objective);

  /**
   * The observer of a scheme that runs as a step of this one: it shows progress, and keeps no
   * trace.
   */
  Observer inner();
}
