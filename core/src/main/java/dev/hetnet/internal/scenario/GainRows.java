package dev.hetnet.internal.scenario;

import dev.hetnet.internal.math.PortableMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Each user's linear gains from all stations, for one thread. Every call returns the same array.
 *
 * <p>Most sites are plain: they have a log-distance path loss and no antenna pattern. Their gains
 * equal those of {@link Channel#gainsDb} to the bit, but each step of the formula runs over the
 * whole row, which lets the CPU overlap the work.
 */
final class GainRows implements IntFunction<double[]> {
  private final Channel channel;
  private final double[] row;
  private final double[][] rowScratch;
  private final Channel.Sink toRow;
  private final int[] others;

  // Under TR 38.901 the sectors of a mast share most of the work. These have an entry for each set.
  private final int[] standard;
  private final int[][] sectors;

  // These have an entry for each plain site.
  private final int[] plain;
  private final int[] station;
  private final int[] mast;
  private final PathLoss[] loss;
  private final double[] values;
  private final double[] scratch;

  GainRows(Channel channel) {
    this.channel = channel;
    double[] gains = new double[channel.stations().size()];
    row = gains;
    rowScratch = new double[3][row.length];
    toRow = (n, db) -> gains[n] = db;
    IntPredicate byLaw = site -> channel.site(site).model().terrain() == null;
    others =
        IntStream.range(0, channel.sites())
            .filter(byLaw)
            .filter(s -> !channel.isPlain(s))
            .toArray();
    List<int[]> alike =
        StrongestLinks.partition(
            IntStream.range(0, channel.sites()).filter(byLaw.negate()).toArray(),
            site -> channel.site(site).allButBearings());
    standard = alike.stream().mapToInt(sites -> sites[0]).toArray();
    sectors =
        alike.stream()
            .map(
                all ->
                    IntStream.of(all).flatMap(s -> IntStream.of(channel.stationsOf(s))).toArray())
            .toArray(int[][]::new);
    plain = IntStream.range(0, channel.sites()).filter(channel::isPlain).toArray();
    station = Arrays.stream(plain).map(channel::firstStation).toArray();
    mast = Arrays.stream(plain).map(site -> channel.site(site).mast()).toArray();
    loss = Arrays.stream(plain).mapToObj(s -> channel.site(s).loss()).toArray(PathLoss[]::new);
    values = new double[plain.length];
    scratch = new double[plain.length];
  }

  @Override
  public double[] apply(int user) {
    channel.squaredMetres(user, plain, values);
    PortableMath.log(values, scratch);
    applyLaws(user);
    for (int site : others) {
      channel.gainsDb(user, site, toRow);
    }
    for (int i = 0; i < standard.length; i++) {
      channel.byStandard(user, standard[i], sectors[i], toRow);
    }
    PortableMath.fromDb(row, rowScratch);
    return row;
  }

  private void applyLaws(int user) {
    for (int i = 0; i < values.length; i++) {
      row[station[i]] = channel.lawDb(user, loss[i], mast[i], values[i]);
    }
  }
}
