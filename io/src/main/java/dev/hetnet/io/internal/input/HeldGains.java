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
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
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
        new Gains(null, null, matrix.as(values))
            .builder(unit(), stations, IntStream.range(0, factor.length).toArray(), factor);
    userFigures.forEach((field, figures) -> builder.userFigures(field.key, figures));
    Network network = builder.neighbours(keep).build();
    if (!trusting) {
      BestSnrs.spotCheck(network, notices);
    }
    return network;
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
