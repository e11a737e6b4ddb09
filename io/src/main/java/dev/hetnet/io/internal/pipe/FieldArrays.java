package dev.hetnet.io.internal.pipe;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Tiers;
import dev.hetnet.io.internal.text.Lists;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Field}s of a message. Each has a value for each station or user, or for each in each
 * network.
 */
final class FieldArrays {
  private static final List<String> NAMES = Stream.of(Field.values()).map(Field::argument).toList();

  /** The fields that stations are made of. */
  static final List<String> OF_STATIONS =
      Lists.join(
          List.of("tier", "carrier", "operator"), Lists.map(Field.OF_STATIONS, field -> field.key));

  /** A loop gives the same stations again and again. */
  private static final Latest<List<Station>> LAST_STATIONS = new Latest<>();

  private final Message request;
  private final int count;
  private final Consumer<String> notices;
  private final @Nullable List<Station> shared;

  FieldArrays(Message request, int count, Consumer<String> notices) {
    this.request = request;
    this.count = count;
    this.notices = notices;
    boolean varying = false;
    for (String key : OF_STATIONS) {
      varying |= request.has(key) && Array.getLength(request.fields.get(key)) > count;
    }
    shared =
        varying
            ? null
            : LAST_STATIONS.get(request.values(OF_STATIONS, count), said -> read(0, said), notices);
    for (Field field : Field.values()) {
      if (field.needsPositions() && request.has(name(field))) {
        notices.accept(
            "not used: " + field.argument() + ", which counts only for gains from positions");
      }
    }
  }

  /** A field's name in a message. */
  static String name(Field field) {
    return NAMES.get(field.ordinal());
  }

  /** What the users of a network bring. */
  Map<Field, double[]> users(int network, int users) {
    Map<Field, double[]> figures = new EnumMap<>(Field.class);
    for (Field field : Field.OF_USERS) {
      double[] values = request.doubles(name(field));
      if (values.length > 0) {
        int from = network * users % values.length;
        figures.put(field, Arrays.copyOfRange(values, from, from + users));
      }
    }
    return figures;
  }

  List<Station> stations(int network) {
    return shared == null ? read(network, notices) : shared;
  }

  private List<Station> read(int network, Consumer<String> said) {
    List<Station> stations = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      try {
        stations.add(station(n, network * count + n, said));
      } catch (BadInputException e) {
        throw new BadInputException("station " + n + ": " + e.getMessage());
      }
    }
    return List.copyOf(stations);
  }

  private Station station(int number, int at, Consumer<String> said) {
    String[] tiers = request.texts("tier");
    String word = tiers.length == 0 ? Station.MACRO : tiers[at % tiers.length].strip();
    Station station = Tiers.station(Integer.toString(number), word);
    if (!station.tier().equals(Station.MACRO)
        && !station.tier().equals(Station.PICO)
        && !Tiers.isKnown(word)) {
      if (!request.has("max_power_dbm")) {
        throw new BadInputException(Tiers.refusal(word));
      }
      said.accept("the tier " + Words.quote(word) + " is no macro, and has a pico's defaults");
    }
    String[] carriers = request.texts("carrier");
    if (carriers.length > 0) {
      station = onCarrier(station, carriers[at % carriers.length].strip());
    }
    String[] operators = request.texts("operator");
    if (operators.length > 0) {
      station = station.withOperator(operators[at % operators.length].strip());
    }
    for (Field field : Field.OF_STATIONS) {
      double[] values = request.doubles(field.key);
      if (values.length > 0 && !meansNone(field, values[at % values.length])) {
        station = station.with(field.key, values[at % values.length]);
      }
    }
    return station;
  }

  private static boolean meansNone(Field field, double value) {
    return Double.isNaN(value)
        ? field.kind != Field.Kind.BASIC && field.kind != Field.Kind.BAND
        : field == Field.MIN_POWER && value == Double.NEGATIVE_INFINITY;
  }

  /** As in a file, the spellings of a number, and the channel numbers of a frequency, are alike. */
  private static Station onCarrier(Station station, String label) {
    if (!label.matches("\\d{1,9}(\\.0)?")) {
      return station.withCarrier(label);
    }
    int number = (int) Double.parseDouble(label);
    return Carrier.ofChannel(number, null).tune(station);
  }

  /**
   * Says that all stations are macros, where the scheme or their powers suggest that tiers count.
   */
  void noteMissingTiers(boolean schemeUsesTiers) {
    if (!request.has("tier")
        && (schemeUsesTiers
            || stations(0).stream().mapToDouble(Station::maxPowerDbm).distinct().count() > 1)) {
      notices.accept(
          "every station counts as a macro, in backoff, bias, macro_share and the energy efficiency; give `tier`");
    }
  }
}
