package dev.hetnet.internal.plan;

/** What a plan is for. */
public enum Aim {
  /** The highest geometric-mean rate. */
  RATE,
  /** The fewest watts that carry the traffic. */
  ENERGY
}
