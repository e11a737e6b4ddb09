package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.PortableTrig;

/**
 * Antenna patterns, in degrees. {@code off} is the horizontal angle from a sector's boresight, and
 * {@code zenith} is the angle down from straight up. {@code width} is the horizontal half-power
 * width, and is infinite for an antenna that radiates all round.
 */
final class Antennas {
  /** The least gain of the standard's column, whose nulls are true zeros. */
  static final double IDEAL_NULL = 1e-10;

  /**
   * The same for a real column of 10, whose nulls are filled by design and by scattering. It is 20
   * dB below the peak, as in TR 36.814, and no side lobe is weaker, so {@link #highestDbi} holds.
   */
  static final double REAL_NULL = 0.1;

  /** The horizontal half-power width of a sector in TR 36.814. */
  static final double SECTOR_WIDTH_DEG = 70;

  /** The half-power width of an element in TR 38.901, both across and down. */
  static final double ELEMENT_WIDTH_DEG = 65;

  static final double ELEMENT_PEAK_DBI = 8;

  private Antennas() {}

  /** How many equal steps around the circle give the mean of a beam of this width. */
  static int bearings(double width) {
    return Math.max(36, (int) (720 / width));
  }

  private static double wrapped(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  /** A sector's horizontal pattern by TR 36.814, as a loss against its peak. */
  static double sectorLossDb(double off, double width) {
    double offAxis = wrapped(off) / width;
    return Math.min(12 * offAxis * offAxis, 25);
  }

  /** Adds the vertical pattern of TR 36.814 to that horizontal loss. */
  static double tiltedLossDb(double planeDb, double zenith, double tilt) {
    double offAxis = (zenith - 90 - tilt) / 10;
    return Math.min(planeDb + Math.min(12 * offAxis * offAxis, 20), 25);
  }

  /** TR 38.901, Table 7.3-1: one element's gain. */
  static double elementDbi(double off, double zenith, double width) {
    double across = wrapped(off) / width;
    double down = (zenith - 90) / ELEMENT_WIDTH_DEG;
    return ELEMENT_PEAK_DBI - Math.min(12 * (across * across + down * down), 30);
  }

  /** The array gain of a vertical column of elements, half a wavelength apart and steered down. */
  static double columnDb(ChannelModel.Details column, double cosZenith, double sinTilt) {
    int elements = column.elements();
    double x = (cosZenith + sinTilt) / 2;
    double one = PortableTrig.sinPi(x);
    double ratio = Math.abs(one) < 1e-9 ? elements : PortableTrig.sinPi(elements * x) / one;
    return PortableMath.toDb(Math.max(column.nullGain(), ratio * ratio / elements));
  }

  /**
   * No less than the whole gain of such a column, steered down by {@code tilt} or more, toward a
   * user who is {@code offAxis} or more above its beam. It follows the peaks of the side lobes.
   */
  static double highestDbi(int elements, double tilt, double offAxis) {
    double one = PortableTrig.sinPi((sin(tilt) - sin(tilt - offAxis)) / 2);
    return ELEMENT_PEAK_DBI + PortableMath.toDb(Math.min(elements, 1 / (elements * one * one)));
  }

  static double sin(double degrees) {
    return PortableTrig.sinPi(degrees / 180);
  }

  /** The whole gain of such a column under its mechanical downtilt. */
  static double turnedDbi(
      ChannelModel.Details column, double off, double zenith, double sinTilt, double width) {
    double turn = column.mechanicalTiltDeg();
    double forward = sin(zenith) * sin(off + 90);
    double up = sin(zenith + 90);
    double x = sin(turn + 90) * forward - sin(turn) * up;
    double y = sin(zenith) * sin(off);
    double z = sin(turn + 90) * up + sin(turn) * forward;
    return elementDbi(
            PortableTrig.atan2Degrees(y, x),
            PortableTrig.atan2Degrees(Math.sqrt(x * x + y * y), z),
            width)
        + columnDb(column, z, sinTilt);
  }
}
