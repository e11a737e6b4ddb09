package dev.hetnet;

/** How the paper's algorithms are computed. Both agree, unless rounding settles a near-tie. */
public enum Engine {
  /** One read of the rates an iteration, and an accelerated O(NK) power update. */
  FUSED,
  /**
   * The paper's steps at the paper's cost: dense μ and ω, and the O(N²K) power update with plain
   * iteration. Use it to check or to measure the paper, not to get work done.
   */
  LITERAL
}
