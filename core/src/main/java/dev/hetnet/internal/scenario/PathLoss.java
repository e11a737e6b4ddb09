package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;

/**
 * A log-distance path loss with log-normal shadowing.
 *
 * @param at1KmDb the loss at 1 km
 * @param perDecadeDb the further loss at ten times the distance
 * @param shadowingDb the standard deviation of the shadowing
 * @param antennaGainDb the antenna's gain, on its boresight if it has sectors
 */
public record PathLoss(
    double at1KmDb, double perDecadeDb, double shadowingDb, double antennaGainDb) {
  /** The paper's model for a macro station. */
  public static final PathLoss MACRO = new PathLoss(128.1, 37.6, 8, 0);

  /** The paper's model for a pico station. */
  public static final PathLoss PICO = new PathLoss(140.7, 36.7, 8, 0);

  /** The gain without shadowing. */
  double medianGainDb(double squaredMetres) {
    return medianGainDbAtLog(PortableMath.log(squaredMetres));
  }

  /** The same from the natural logarithm of the squared metres. */
  double medianGainDbAtLog(double log) {
    double decadesFrom1Km = log * (0.5 / PortableMath.LN_10) - 3;
    return antennaGainDb - at1KmDb - perDecadeDb * decadesFrom1Km;
  }

  /** The linear gain, averaged over the shadowing. */
  double meanGain(double squaredMetres) {
    return PortableMath.fromDb(medianGainDb(squaredMetres) + meanShadowingDb(shadowingDb));
  }

  /** How far shadowing of this standard deviation lifts the mean gain above the median. */
  static double meanShadowingDb(double deviationDb) {
    return deviationDb * deviationDb * (PortableMath.LN_10 / 20);
  }
}
