package dev.hetnet.internal.association;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.math.Vectors;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;

/** The links' rates at given powers, and the users' choice by them. All kinds give equal bits. */
public abstract sealed class Rates permits RateTable, ShortlistRates {
  /**
   * An association with the rates it gives.
   *
   * @param assignment each user's station, the paper's x
   * @param rateSum each station's Σ r_nk over its own users
   */
  public record Choice(Assignment assignment, double[] rateSum) {
    /** Adds up the users' stations and their rates there, in the users' order. */
    static Choice of(int[] station, float[] rate, int stations) {
      int[] load = new int[stations];
      double[] rateSum = new double[stations];
      for (int k = 0; k < station.length; k++) {
        int n = station[k];
        if (n != Assignment.UNSERVED) {
          load[n]++;
          rateSum[n] += rate[k];
        }
      }
      return new Choice(new Assignment(station, load), rateSum);
    }

    /** F, the sum of effective rates, eq. (2). */
    public double objective() {
      double sum = 0;
      for (int n = 0; n < rateSum.length; n++) {
        sum += assignment.effective(n, rateSum[n]);
      }
      return sum;
    }
  }

  public final Workspace workspace;
  final float[] power;
  final float[] ones;
  final float[] zeros;
  final float[] farLevel;

  Rates(Workspace workspace) {
    this.workspace = workspace;
    Links links = workspace.links();
    power = new float[links.stations()];
    zeros = new float[links.stations()];
    ones = new float[links.stations()];
    Arrays.fill(ones, 1);
    farLevel = new float[links.far().groups()];
  }

  /** The kind that suits a solve which computes the rates many times. */
  public static Rates forRounds(Workspace workspace) {
    return ShortlistRates.suits(workspace.links())
        ? new ShortlistRates(workspace)
        : new RateTable(workspace);
  }

  /** Computes the rates, at powers given as fractions of each station's maximum. */
  public final void fill(double[] powerFraction) {
    Vectors.narrow(powerFraction, power);
    setPower(power);
    compute();
  }

  /** Takes powers without computing the rates. */
  final void setPower(float[] fraction) {
    System.arraycopy(fraction, 0, power, 0, power.length);
    workspace.links().far().level(power, farLevel);
  }

  abstract void compute();

  /** Gives each user its highest rate. */
  public final Choice chooseHighestRate() {
    return choose(ones, zeros);
  }

  /** Gives each user its highest {@code scale · rate − price}. */
  public abstract Choice choose(float[] scale, float[] price);

  /** The rate of a link that exists. */
  abstract float rate(int station, int user);

  /** A table of every rate at the present powers. */
  public abstract RateTable whole();

  /** F, eq. (2), of any association at these rates. */
  public final double objective(Assignment x) {
    double[] rateSum = new double[power.length];
    for (int k = 0; k < x.station().length; k++) {
      int n = x.station()[k];
      if (n != Assignment.UNSERVED) {
        rateSum[n] += rate(n, k);
      }
    }
    return new Choice(x, rateSum).objective();
  }

  /** ln r. A silent station's rate of 0 counts as the least positive one, to keep sums finite. */
  final double logRate(int station, int user) {
    return PortableMath.log(Math.max(Float.MIN_VALUE, rate(station, user)));
  }

  /** Σ ln R of an association, from these rates. */
  public final double logUtility(Assignment x) {
    double utility = 0;
    double product = 1;
    for (int k = 0; k < x.station().length; k++) {
      int n = x.station()[k];
      if (n != Assignment.UNSERVED) {
        product *= x.effective(n, Math.max(Float.MIN_VALUE, rate(n, k)));
      }
      if (product < 1e-150 || product > 1e150) {
        utility += PortableMath.log(product);
        product = 1;
      }
    }
    return utility + PortableMath.log(product);
  }
}
