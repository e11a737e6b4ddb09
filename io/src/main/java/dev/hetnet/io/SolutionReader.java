package dev.hetnet.io;

import dev.hetnet.Network;
import dev.hetnet.Plan;
import dev.hetnet.Scheme;
import dev.hetnet.io.internal.input.GivenPlan;
import dev.hetnet.io.internal.input.GivenSolution;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an association, powers or a plan: a user's own, or those that hetnet wrote. */
public final class SolutionReader {
  private SolutionReader() {}

  /**
   * Each user's station, from the columns {@code user} and {@code station}. Every user needs a row.
   */
  public static int[] association(Path file, Network network, Consumer<String> notices) {
    return GivenSolution.association(file, network, notices);
  }

  /**
   * Each station's power, from {@code station} and {@code power_w} or {@code power_dbm}. Every
   * station needs a row. Of powers on subbands it gives the mean, with a notice.
   */
  public static double[] powersWatts(Path file, Network network, Consumer<String> notices) {
    double[][] watts = subbandPowersWatts(file, network, notices);
    noteMeans(file, watts.length, notices);
    return IntStream.range(0, watts[0].length)
        .mapToDouble(n -> Stream.of(watts).mapToDouble(row -> row[n]).sum() / watts.length)
        .toArray();
  }

  /**
   * The same by subband and station, from {@code power_w_1} and so on. A file with one power for
   * each station gives one row.
   */
  public static double[][] subbandPowersWatts(
      Path file, Network network, Consumer<String> notices) {
    return GivenSolution.powers(file, network, notices);
  }

  /** The powers in such a file by station id, for {@link Scheme#fairFrom(Map)}. */
  public static Map<String, Double> powersById(Path file, Consumer<String> notices) {
    List<Map<String, Double>> watts = GivenSolution.powersById(file, notices);
    noteMeans(file, watts.size(), notices);
    return GivenSolution.means(watts);
  }

  /**
   * The plan in a {@code plan.csv}, perhaps edited, for a network's stations. One that has no row,
   * or an empty cell, keeps today's setting. That, and whatever is not used, gets a notice.
   */
  public static Plan plan(Path file, Network network, Consumer<String> notices) {
    return GivenPlan.read(file, network.stations(), List.of(), notices);
  }

  private static void noteMeans(Path file, int subbands, Consumer<String> notices) {
    if (subbands > 1) {
      notices.accept(
          file + " has powers on " + subbands + " subbands, of which each station's mean is taken");
    }
  }
}
