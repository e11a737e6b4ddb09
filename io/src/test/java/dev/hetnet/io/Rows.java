package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.model.Values;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** A value for any row of the tables, so that a new row is tested with no new code. */
public final class Rows {
  private Rows() {}

  /** A valid value that is not the option's default, as the text of its flag. */
  public static String unusual(Option option) {
    Values values = option.values;
    return switch (values.type()) {
      case NUMBER, FRACTION ->
          Values.text(
              (Double) values.usual() == values.min() || ((Double) values.usual()).isNaN()
                  ? values.max()
                  : ((Double) values.usual() + values.min()) / 2);
      case WHOLE -> Values.text((Double) values.usual() + 1);
      case WORD -> values.words().get(1);
      case TRUTH -> "true";
      case SECONDS -> "3600";
      case BY_TIER -> "pico=" + Values.text(values.max() / 2);
    };
  }

  /** What the library makes of that value. */
  public static Options options(Option option) {
    return Options.builder().set(option.key, option.ofFlag(unusual(option))).build();
  }

  /** The options that a scheme cannot do without. */
  public static List<Option> neededBy(BuiltIn scheme) {
    return scheme.has(BuiltIn.Trait.NEEDS_DEMAND) ? List.of(Option.DEMAND_MBPS) : List.of();
  }

  /** What the library makes of their values. */
  public static Options options(BuiltIn scheme) {
    Options.Builder options = Options.builder();
    neededBy(scheme).forEach(row -> options.set(row.key, row.ofFlag(unusual(row))));
    return options.build();
  }

  /** All that can be seen of some options. */
  public static List<Object> seen(Options options) {
    return List.of(options.changed(), options.backend(), options.threads());
  }

  /** A valid value of a field, which is no default. */
  public static double unusual(Field field) {
    for (double value : new double[] {17.25, 0.625, 806.5, -17.25, 1}) {
      try {
        return field.check(value);
      } catch (BadInputException outOfRange) {
        // The next may be in range.
      }
    }
    throw new AssertionError("no value suits " + field);
  }

  /** Another valid value. */
  public static double other(Field field) {
    return unusual(field) == 1 ? 0 : unusual(field) * 1.01;
  }

  /** Two stations and three users, with this value of one field at each that can have it. */
  public static Scenario sites(Field field, double value) {
    List<Station> stations =
        Stream.of(Station.macro("a"), Station.pico("b"))
            .map(s -> Field.OF_STATIONS.contains(field) ? s.with(field.key, value) : s)
            .toList();
    Scenario sites =
        Scenario.sites("sites", stations, List.of(new Point(0, 0), new Point(300, 0)))
            .withUsers(
                List.of("u", "v", "w"),
                List.of(new Point(50, 10), new Point(280, 30), new Point(0, 400)));
    return Field.OF_USERS.contains(field)
        ? sites.withUserFigures(field.key, ofUsers(field, value))
        : sites;
  }

  /** The second user lacks the field, where a user may. */
  private static double[] ofUsers(Field field, double value) {
    return new double[] {value, field.kind == Field.Kind.USER ? 1 : Double.NaN, value};
  }

  /** Checks that a network has what {@link #sites} gave it. */
  public static void assertHas(Network network, Field field) {
    double value = unusual(field);
    if (Field.OF_USERS.contains(field)) {
      assertThat(network.userFigures(field.key)).containsExactly(ofUsers(field, value));
    } else {
      network.stations().forEach(s -> assertThat(s.figure(field.key)).hasValue(value));
    }
  }
}
