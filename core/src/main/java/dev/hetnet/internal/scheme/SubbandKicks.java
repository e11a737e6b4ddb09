package dev.hetnet.internal.scheme;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.soft.Hardening;
import java.util.Random;

/** As {@link Kicks}, for the choice of who uses which subband. The powers may lie out of bounds. */
final class SubbandKicks {
  /** A quiet cell's share of a loud one's power. A climb can still raise it from there. */
  private static final double QUIET = 0.003;

  private final CellTable cells;

  /** The sequence of this class is specified, and so the same on every JVM. */
  private final Random random = new Random(1);

  SubbandKicks(CellTable cells) {
    this.cells = cells;
  }

  /** Makes each cell loud or quiet at random. Loud is full power, or else the given station's. */
  double[] pattern(double[] usual) {
    boolean full = random.nextBoolean();
    double[] power = new double[usual.length];
    for (int cell = 0; cell < power.length; cell++) {
      double loud = full ? 1 : loudest(usual, cell % cells.stations());
      power[cell] = random.nextBoolean() ? loud : QUIET * loud;
    }
    return power;
  }

  /**
   * Passes one or two stations' powers on to other subbands, wakes their cells, and shakes them.
   */
  double[] turn(double[] from) {
    double[] power = from.clone();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      int n = random.nextInt(cells.stations());
      int shift = random.nextInt(cells.subbands()) * cells.stations();
      double loudest = loudest(from, n);
      for (int cell = n; cell < power.length; cell += cells.stations()) {
        double awake =
            loudest <= Hardening.WHISPER
                ? PortableMath.pow(QUIET, random.nextDouble())
                : Math.max(from[(cell + shift) % power.length], QUIET * loudest);
        power[cell] = awake * PortableMath.exp(4 * random.nextDouble() - 2);
      }
    }
    return power;
  }

  private double loudest(double[] power, int station) {
    double loudest = 0;
    for (int cell = station; cell < power.length; cell += cells.stations()) {
      loudest = Math.max(loudest, power[cell]);
    }
    return loudest;
  }
}
