package dev.hetnet.internal.plan;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Controls;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.score.Rsrp;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a set of users gets under some controls, and how that would change with each control.
 *
 * <p>A user who takes the loudest station gives no slope. So for the slopes each user is spread
 * over its {@link Choices} by a softmax of their levels in dB, and coverage ends in a logistic
 * step.
 */
final class Attachment {
  /**
   * The slopes of Σ w ln R less the price of the uncovered users, for one dB.
   *
   * @param power by cell
   * @param offset by station
   */
  record Slopes(double[] power, double[] offset) {}

  private static final double DB_PER_NEPER = 10 / PortableMath.LN_10;

  /** A station 7 dB below the loudest would get under a thousandth of a user. */
  private static final double NEAR = PortableMath.fromDb(-7);

  private static final int SHARE_ROUNDS = 20;

  /** A smaller part counts as none, so that no sum meets a subnormal. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Workspace workspace;
  private final Links links;
  private final Choices choices;
  private final int subbands;
  private final int stations;
  private final double[] pilot;

  /** The slots that are in use, in order. */
  private final int[] slots;

  // By slot: how much of its user is there, times that user's weight; and its dB over the floor.
  private final double[] mass;
  private final double[] marginDb;

  /** By slot and subband: the part of the rate that comes from there. */
  private final double[] part;

  /** By slot: the rate of a user there, for each unit of its weight. */
  private final double[] ratePerWeight;

  /** Each station's sum of masses. */
  private final double[] load;

  /** Unless it is {@code soft}, each user is wholly on its loudest station. */
  Attachment(Workspace workspace, Controls controls, Rsrp rsrp, double floorDbm, boolean soft) {
    this.workspace = workspace;
    links = workspace.links();
    choices = new Choices(workspace, controls, soft ? NEAR : 1);
    subbands = controls.subbands();
    stations = links.stations();
    pilot = IntStream.range(0, stations).mapToDouble(controls::pilot).toArray();
    slots = new int[Arrays.stream(choices.count).sum()];
    mass = new double[choices.station.length];
    marginDb = new double[mass.length];
    ratePerWeight = new double[mass.length];
    part = new double[choices.rate.length];
    load = new double[stations];
    for (int k = 0, used = 0; k < links.users(); k++) {
      used = spread(k, used);
    }
    for (int slot : slots) {
      int n = choices.station[slot];
      marginDb[slot] = rsrp.dbm(n, choices.gain[slot] * pilot[n]) - floorDbm;
      load[n] += mass[slot];
    }
    share();
  }

  /** Spreads a user, and adds its slots to the list. */
  private int spread(int k, int used) {
    int first = k * Choices.SLOTS;
    double sum = 0;
    for (int slot = first; slot < first + choices.count[k]; slot++) {
      mass[slot] =
          slot == first
              ? 1
              : PortableMath.pow(choices.level[slot] / choices.level[first], DB_PER_NEPER);
      sum += mass[slot];
    }
    for (int slot = first; slot < first + choices.count[k]; slot++) {
      mass[slot] *= links.goal().weight(k) / sum;
      slots[used++] = slot;
    }
    return used;
  }

  /** Proportional response, as in {@link dev.hetnet.internal.airtime.ReportedShares}. */
  private void share() {
    double[] perClaim = new double[subbands * stations];
    Arrays.fill(perClaim, 1);
    Arrays.fill(part, 1);
    double[] claims = new double[perClaim.length];
    for (int round = 0; round <= (subbands == 1 ? 1 : SHARE_ROUNDS); round++) {
      for (int slot : slots) {
        int cell = choices.station[slot] * subbands;
        double sum = 0;
        for (int m = 0, at = slot * subbands; m < subbands; m++, at++) {
          part[at] *= perClaim[cell + m] * choices.rate[at];
          sum += part[at];
        }
        ratePerWeight[slot] = sum;
        double scale = 1 / sum;
        for (int m = 0, at = slot * subbands; m < subbands; m++, at++) {
          part[at] = part[at] > NEGLIGIBLE * sum ? part[at] * scale : 0;
          claims[cell + m] += mass[slot] * part[at];
        }
      }
      for (int cell = 0; cell < claims.length; cell++) {
        perClaim[cell] = claims[cell] > 0 ? 1 / claims[cell] : 0;
        claims[cell] = 0;
      }
    }
  }

  /** The weighted mean of ln R over the served users. */
  double meanLogRate() {
    double sum = 0;
    double weights = 0;
    for (int slot : slots) {
      sum += mass[slot] * PortableMath.log(ratePerWeight[slot] * weight(slot));
      weights += mass[slot];
    }
    return weights > 0 ? sum / weights : 0;
  }

  /** The share of the users that are below the floor, or hear nobody. */
  double uncovered() {
    double covered = 0;
    for (int slot : slots) {
      covered += marginDb[slot] >= 0 ? mass[slot] / weight(slot) : 0;
    }
    return Math.max(0, 1 - covered / links.users());
  }

  private double weight(int slot) {
    return links.goal().weight(slot / Choices.SLOTS);
  }

  /** The slopes, where each uncovered user costs so much of Σ w ln R. */
  Slopes slopes(double coveragePrice) {
    double[] offset = new double[stations];
    double[] lift = new double[stations];
    double[] value = new double[Choices.SLOTS];
    for (int k = 0; k < links.users(); k++) {
      int first = k * Choices.SLOTS;
      double mean = 0;
      for (int i = 0, slot = first; i < choices.count[k]; i++, slot++) {
        double chance = mass[slot] / weight(slot);
        double below =
            coveragePrice > 0 && marginDb[slot] < 10
                ? 1 / (1 + PortableMath.exp(marginDb[slot]))
                : 0;
        lift[choices.station[slot]] += coveragePrice * chance * below * (1 - below);
        value[i] = choices.count[k] == 1 ? 0 : value(slot) - coveragePrice * below;
        mean += chance * value[i];
      }
      for (int i = 0, slot = first; i < choices.count[k]; i++, slot++) {
        offset[choices.station[slot]] += mass[slot] / weight(slot) * (value[i] - mean);
      }
    }
    double[] power = rateSlopes();
    for (int cell = 0; cell < power.length; cell++) {
      int n = cell % stations;
      double ofPilot = choices.power[cell / stations][n] / (subbands * pilot[n]);
      power[cell] = power[cell] / DB_PER_NEPER + ofPilot * (offset[n] + lift[n]);
    }
    return new Slopes(power, offset);
  }

  /** What a user adds to Σ w ln R at a station: its own rate, less the others' loss of time. */
  private double value(int slot) {
    double weight = weight(slot);
    double all = load[choices.station[slot]];
    double others = all - mass[slot];
    return weight * PortableMath.log(ratePerWeight[slot] * all / (others + weight))
        + (others > NEGLIGIBLE * weight
            ? others * PortableMath.log(others / (others + weight))
            : 0);
  }

  /**
   * Each cell's slope in log-power at fixed shares. Its harm takes a second pass over the links.
   */
  private double[] rateSlopes() {
    double[] own = new double[subbands * stations];
    float[][][] hurt = new float[subbands][links.carriers().count()][links.tiling().paddedUsers()];
    for (int slot : slots) {
      int n = choices.station[slot];
      double perHertz = subbands / links.carriers().width()[n];
      for (int m = 0, at = slot * subbands; m < subbands; m++, at++) {
        double sinr = (double) choices.gain[slot] * choices.power[m][n] / choices.interference[at];
        double counts =
            mass[slot] * part[at] * links.curve().slope(sinr, choices.rate[at] * perHertz);
        if (counts > NEGLIGIBLE) {
          hurt[m][links.carriers().of()[n]][slot / Choices.SLOTS] +=
              (float) (counts / choices.interference[at]);
          // The pass counts a link's own signal among the harm, which the second term makes good.
          own[m * stations + n] += counts * (1 + sinr);
        }
      }
    }
    double[] harm = new double[own.length];
    workspace.sum(
        (kernels, user) -> {
          for (int m = 0; m < subbands; m++) {
            kernels.sumInto(m);
            kernels.harmByCarrier(user, hurt[m]);
            choices.far[m].weigh(user, hurt[m], links.carriers());
          }
        },
        harm);
    for (int m = 0; m < subbands; m++) {
      choices.far[m].addTo(harm, m * stations);
    }
    Arrays.setAll(
        own, cell -> own[cell] - choices.power[cell / stations][cell % stations] * harm[cell]);
    return own;
  }
}
