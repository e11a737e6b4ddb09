package dev.hetnet.benchmarks.routine;

/** A routine whose cost is counted, or is one long run, so that it needs no JMH. */
public interface Counted {
  /** The cost on one or more seeded inputs. */
  double[] costs() throws Exception;

  /** What the costs count. */
  String unit();
}
