package dev.hetnet.internal.plan;

import dev.hetnet.internal.check.Check;

/**
 * What an operator allows.
 *
 * @param coverageDbm the RSRP below which a user is uncovered
 * @param coverageLoss the points by which the uncovered share may rise over today's
 */
public record Limits(
    double maxCutDb, double maxOffsetDb, int maxChanges, double coverageDbm, double coverageLoss) {
  /** The defaults. */
  public static final Limits USUAL = new Limits(6, 6, Integer.MAX_VALUE, -110, 1);

  /** Checks the ranges. */
  public Limits {
    Check.range("`maxCutDb`", maxCutDb, 0, 1000);
    Check.range("`maxOffsetDb`", maxOffsetDb, 0, Grid.WIDEST_OFFSET_DB);
    Check.atLeast("`maxChanges`", maxChanges, 0);
    checkCoverageDbm(coverageDbm);
    Check.range("`coverageLoss`", coverageLoss, -100, 100);
  }

  /** Refuses a coverage floor that is out of range. */
  public static void checkCoverageDbm(double coverageDbm) {
    Check.range("`coverageDbm`", coverageDbm, -300, 0);
  }
}
