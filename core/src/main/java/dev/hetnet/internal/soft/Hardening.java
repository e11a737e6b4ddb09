package dev.hetnet.internal.soft;

import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.kernel.SoftKernel;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.Links;
import java.util.Arrays;
import java.util.Random;

/**
 * Chooses each cell's power by a soft association that hardens.
 *
 * <p>In each step every user spreads itself over its good links; see {@link SoftKernel}. Each
 * station's price then moves toward its soft load, and its log-power along its slope. The spread
 * narrows from step to step, so the small ridges that single users make appear only once the powers
 * are nearly right. The result is a start for an exact association, and is not scored here.
 *
 * <p>One instance serves one solve, and may run several times.
 */
public final class Hardening {
  /**
   * Where a run ended.
   *
   * @param power as fractions of each station's maximum
   * @param load what each station's price expects
   * @param calm whether the prices had come to rest. They do not where many users are torn between
   *     stations, as in clusters or under co-sited carriers, and another run may then do better.
   */
  public record Result(double[] power, double[] load, boolean calm) {}

  /** The least power of any station here: enough to keep a user who hears no other. */
  public static final double WHISPER = 1e-12;

  private static final int STEPS = 60;

  /** The first step in log-power is this multiple of a cell's slope over its load. */
  private static final double FIRST_REACH = 1.75;

  private static final double MAX_MOVE = 0.7;

  /** Added to every load, so that a station without users has a price. */
  private static final double IDLE_LOAD = 0.2;

  // A price's step shrinks when it overshoots, and grows back while it does not.

  private static final double SHRINK = 0.58;
  private static final double GROW = 1.2;

  /** Calm prices misplace at most this share of the users, on average over a run's second half. */
  private static final double CALM = 0.004;

  /** The most steps between two surveys. The first gap is 2, and each is half as long again. */
  private static final int LONGEST_GAP = 15;

  /** The steps between two changes of the users' budgets, where those follow the prices. */
  private static final int BUDGET_GAP = 2;

  /** A start leaves room above it: a station that meets its cap early holds all others back. */
  private static final double START_SHARE = 0.35;

  /** At a start the typical user hears this much over the noise, where the stations allow it. */
  private static final double START_LOUDNESS = 300;

  // The largest random change of a log-power before a run. Without one, twins would stay twins.
  private static final double FIRST_SHAKE = 0.4;
  private static final double LATER_SHAKE = 1.5;

  /** Before a later run, silent stations wake with this share of their starting power. */
  private static final double WAKING_SHARE = 0.1;

  private final Workspace workspace;
  private final Links links;
  private final Pace pace;
  private final Carriers slices;
  private final double idleLoad;
  private final PowerBounds bounds;
  private final float[] power;
  private final float[] appeal;
  private final SoftSums sums;
  private final double[] start;

  // By station: its last move in log-power, its price's last error, and that price's step.
  private final double[] speed;
  private final double[] error;
  private final double[] priceStep;

  /** The sequence of this class is specified, and so the same on every JVM. */
  private final Random random = new Random(1);

  /** It reads the links once, to choose a start. */
  public Hardening(Workspace workspace) {
    this.workspace = workspace;
    links = workspace.links();
    CellTable cells = links.cells();
    pace = Pace.of(links.goal());
    slices = cells.slices();
    idleLoad = IDLE_LOAD / cells.subbands();
    bounds = cells.bounds().atLeast(WHISPER);
    power = new float[cells.count()];
    appeal = new float[power.length];
    speed = new double[power.length];
    error = new double[power.length];
    priceStep = new double[power.length];
    sums = new SoftSums(workspace, new SoftKernel.Cells(power, cells.noise(), appeal));
    start = equalWatts();
  }

  /** Equal watts at the starting loudness. In mixed tiers that is near the optimum. */
  private double[] equalWatts() {
    double[] full = bounds.fullWatts();
    double lowest = Arrays.stream(full).min().orElseThrow();
    double[] fraction = new double[full.length];
    Arrays.setAll(fraction, n -> lowest / full[n]);
    reset(fraction, 0);
    double scale = START_LOUDNESS / sums.typicalLoudness();
    for (int n = 0; n < full.length; n++) {
      fraction[n] = Math.min(START_SHARE, scale * fraction[n]);
    }
    return fraction;
  }

  /** A run from equal watts. */
  public Result first() {
    reset(start, FIRST_SHAKE);
    return run();
  }

  /** A run from these powers, shaken, and with their silent stations awake. */
  public Result again(double[] powerFraction) {
    double[] awake = new double[power.length];
    Arrays.setAll(awake, n -> Math.max(powerFraction[n], WAKING_SHARE * start[n]));
    reset(awake, LATER_SHAKE);
    return run();
  }

  /** A run from these powers, as they are but for a slight shake. */
  public Result from(double[] powerFraction) {
    reset(powerFraction, FIRST_SHAKE);
    return run();
  }

  private void reset(double[] powerFraction, double shake) {
    double evenLoad = idleLoad + (double) links.users() / power.length;
    for (int n = 0; n < power.length; n++) {
      double shaken = powerFraction[n] * PortableMath.exp(shake * (2 * random.nextDouble() - 1));
      power[n] = (float) bounds.clamp(n, shaken);
      appeal[n] = (float) (slices.width()[n] / evenLoad);
    }
    Arrays.fill(speed, 0);
    Arrays.fill(error, 0);
    Arrays.fill(priceStep, 1);
  }

  private Result run() {
    double misplaced = 0;
    for (int step = 0, survey = 0, gap = 2;
        step < STEPS && !workspace.deadline().passed();
        step++) {
      double time = (double) step / STEPS;
      float hardness = (float) PortableMath.exp(time * PortableMath.log(pace.lastHardness()));
      if (step == survey) {
        if (time > 0.1) {
          raiseCarriers();
        }
        sums.surveyAndStep(hardness);
        survey += gap;
        gap = Math.min(LONGEST_GAP, gap * 3 / 2);
      } else {
        sums.step(hardness);
      }
      double surprise = move(FIRST_REACH + (pace.lastReach() - FIRST_REACH) * time);
      if (step % BUDGET_GAP == 0) {
        sums.followPrices();
      }
      misplaced += 2 * step < STEPS ? 0 : 2 * surprise / STEPS;
    }
    double[] found = new double[power.length];
    Arrays.setAll(found, n -> bounds.clamp(n, power[n]));
    double[] load = new double[power.length];
    Arrays.setAll(load, n -> Math.max(0, price(n) - idleLoad));
    return new Result(found, load, misplaced <= CALM * links.users());
  }

  /** Raising a carrier's powers together helps every user, but has too small a slope to follow. */
  private void raiseCarriers() {
    for (int[] stations : slices.stations()) {
      float highest = 0;
      for (int n : stations) {
        highest = Math.max(highest, power[n]);
      }
      for (int n : stations) {
        power[n] /= highest;
      }
    }
  }

  /** Moves every power and price, and tells how many users the prices expected elsewhere. */
  private double move(double reach) {
    double misplaced = 0;
    for (int n = 0; n < power.length; n++) {
      double price = price(n);
      double surplus = sums.load(n) + idleLoad - price;
      // Users that the next price will send away must not pull the power up, or both would swing.
      double slope = sums.slope(n) - pace.slopePerUser() * surplus;
      movePower(n, pace.momentum() * speed[n] + reach * slope / (price + Math.abs(slope)));
      movePrice(n, surplus / (2 * price + surplus));
      misplaced += Math.abs(surplus);
    }
    return misplaced;
  }

  private void movePower(int n, double wish) {
    double move = wish > MAX_MOVE ? MAX_MOVE : wish < -MAX_MOVE ? -MAX_MOVE : wish;
    double free = power[n] * nearlyExp(move);
    double reached = bounds.clamp(n, free);
    power[n] = (float) reached;
    speed[n] = reached == free ? move : 0;
  }

  /** The error is the load less the price, over their sum. */
  private void movePrice(int n, double newError) {
    priceStep[n] =
        newError * error[n] < 0 ? SHRINK * priceStep[n] : Math.min(1, GROW * priceStep[n]);
    error[n] = newError;
    appeal[n] *= (float) nearlyExp(-pace.priceReach() * priceStep[n] * newError);
  }

  /** The load at which a station's present appeal would be right. */
  private double price(int n) {
    return slices.width()[n] / appeal[n];
  }

  /** For |x| under 2. A step needs no more, and this is one division. */
  private static double nearlyExp(double x) {
    return (2 + x) / (2 - x);
  }
}
