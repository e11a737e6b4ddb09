package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.meaning.ColumnFlags;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Placeholders;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.meaning.UnitCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes networks of gains that a program holds, by the rules and to the bits of an array file.
 *
 * @param statedUnit null where the caller named none
 * @param complex whether the values are the squared moduli of complex ones
 * @param noLink further values that mean no link
 * @param keep how many links each user keeps
 */
public record HeldGains(
    @Nullable Unit statedUnit,
    boolean complex,
    List<String> noLink,
    boolean trusting,
    Band band,
    int keep) {
  private static final String NAME = "gains";
  private static final int BLOCK_VALUES = 768;

  /** Refuses decibels for complex values. */
  public HeldGains {
    if (complex && statedUnit != null && statedUnit.inDecibels()) {
      throw new BadInputException(
          "the gains are complex, so they cannot be in the unit "
              + statedUnit
              + "; leave `unit` out");
    }
  }

  private Unit unit() {
    return statedUnit != null ? statedUnit : complex ? Unit.LINEAR : Unit.DB;
  }

  /** The network of a matrix, with a station for each of its columns. */
  public Network network(
      HeldMatrix matrix,
      List<Station> stations,
      Map<Field, double[]> userFigures,
      Consumer<String> notices) {
    Reading reading =
        new Reading(
            new ColumnFlags(List.of()),
            Map.of(),
            null,
            false,
            trusting,
            new ReadingReport(),
            notices);
    reading.report().start(Part.GAINS, List.of(), NAME);
    IntToDoubleFunction values =
        noLink.isEmpty() && allOrdinary(matrix)
            ? matrix.values()
            : checked(matrix, stations, reading);
    double[] factor = band.factors(unit(), stations, Map.of(), reading);
    Network.Builder builder =
        matrix.rows() == null
            ? Network.builder()
                .stations(stations)
                .gainsLinear(matrix.users(), rows(matrix, values, stations, factor))
            : new Gains(null, null, matrix.listed(values))
                .builder(unit(), stations, IntStream.range(0, factor.length).toArray(), factor);
    userFigures.forEach((field, figures) -> builder.userFigures(field.key, figures));
    Network network = builder.neighbours(keep).build();
    if (!trusting) {
      BestSnrs.spotCheck(network, notices);
    }
    return network;
  }

  /**
   * The linear gains of a full matrix, for one user after another. Many users are converted at
   * once, since one's row is too short for the vector loops that the JIT makes.
   */
  private IntFunction<double[]> rows(
      HeldMatrix matrix, IntToDoubleFunction values, List<Station> stations, double[] factor) {
    int width = factor.length;
    int users = Math.max(1, Math.min(matrix.users(), BLOCK_VALUES / width));
    double[] block = new double[users * width];
    Station[] stationOf = Arrays.copyOf(stations.toArray(new Station[0]), block.length);
    double[] factorOf = Arrays.copyOf(factor, block.length);
    for (int at = width; at < block.length; at += width) {
      System.arraycopy(stationOf, 0, stationOf, at, width);
      System.arraycopy(factor, 0, factorOf, at, width);
    }
    double[][] scratch = {block.clone(), block.clone(), block.clone()};
    double[] row = new double[width];
    return user -> {
      if (user % users == 0) {
        int first = matrix.start(user);
        int count = Math.min(users, matrix.users() - user) * width;
        for (int i = 0; i < count; i++) {
          block[i] = values.applyAsDouble(first + i);
        }
        Arrays.fill(block, count, block.length, 0);
        unit().toGains(block, stationOf, factorOf, scratch);
      }
      System.arraycopy(block, user % users * width, row, 0, width);
      return row;
    };
  }

  private boolean allOrdinary(HeldMatrix matrix) {
    Unit unit = unit();
    for (int at = matrix.start(0), end = matrix.start(matrix.users()); at < end; at++) {
      if (!UnitCheck.isOrdinary(unit, matrix.values().applyAsDouble(at))) {
        return false;
      }
    }
    return true;
  }

  /** The values after the whole check, with every placeholder as an absent link. */
  private IntToDoubleFunction checked(HeldMatrix matrix, List<Station> stations, Reading reading) {
    Placeholders placeholders = new Placeholders(unit(), noLink, !trusting);
    double noise = stations.stream().mapToDouble(Station::noiseDbm).min().orElseThrow();
    UnitCheck.check(
        NAME,
        placeholders,
        seen -> scan(matrix, placeholders, seen),
        complex || (statedUnit != null && UnitCheck.isNormalised(statedUnit, noise)),
        reading);
    double absent = unit().absent();
    return at -> {
      double value = matrix.values().applyAsDouble(at);
      return placeholders.test(value) ? absent : value;
    };
  }

  private void scan(HeldMatrix matrix, Placeholders placeholders, DoubleConsumer seen) {
    double absent = unit().absent();
    for (int user = 0; user < matrix.users(); user++) {
      for (int at = matrix.start(user); at < matrix.start(user + 1); at++) {
        double value = matrix.values().applyAsDouble(at);
        String fault = placeholders.fault(value);
        if (fault != null) {
          throw new BadInputException(
              NAME + " at user " + user + ", station " + matrix.station(user, at) + ": " + fault);
        }
        if (value != absent) {
          seen.accept(value);
        }
      }
    }
  }
}
