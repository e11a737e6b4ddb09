package dev.hetnet.benchmarks.routine;

/** A routine whose cost is counted and not timed, so that it needs no JMH. */
public interface Counted {
  /** The cost on each of a few seeded inputs. */
  double[] costs() throws Exception;
}
