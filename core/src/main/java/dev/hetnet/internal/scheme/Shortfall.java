package dev.hetnet.internal.scheme;

import java.util.Optional;

/**
 * The caution that one of the paper's algorithms has ended clearly below its start, which is {@code
 * mara}. Users with two like stations, such as the carriers of one sector, swing between them
 * together under a full Newton step.
 */
public final class Shortfall {
  /**
   * Algorithm 1 often loses a little, as it trades rate for balance. It loses more than this on one
   * in a thousand of the paper's own networks.
   */
  private static final double CLEAR_LOSS = 0.15;

  private Shortfall() {}

  /** Whether a solve is judged so. One that ran out of time has a notice of its own. */
  public static boolean appliesTo(String scheme, boolean cutShort) {
    return !cutShort
        && BuiltIn.named(scheme).filter(row -> row.has(BuiltIn.Trait.PAPER)).isPresent();
  }

  /** The caution, if one is due, from F at the start and at the end, or from sums of each. */
  public static Optional<String> caution(String scheme, double start, double end) {
    return end < (1 - CLEAR_LOSS) * start
        ? Optional.of(
            "%s ended %s%% below mara, its start, in the sum of the rates that it aims to raise; where carriers share a site, a shorter `firstStep`, such as 0.1, often mends that"
                .formatted(scheme, Math.round(100 * (1 - end / start))))
        : Optional.empty();
  }
}
