package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A network reads the same in any order of columns, language and surroundings. */
class RandomShapesTest {
  /** For each language, the headings of the columns that {@link #CLEAN} names. */
  private static final List<String> LANGUAGES =
      List.of(
          "Cell ID,Latitude,Longitude,Azimuth,Downtilt,Antenna height,Tx power (dBm),EARFCN",
          "小区标识,纬度,经度,方位角,下倾角,挂高,发射功率(dBm),频点",
          "Celda,Latitud,Longitud,Acimut,Inclinación,Altura,Potencia (dBm),EARFCN",
          "Célula,Latitude,Longitude,Azimute,Inclinação,Altura,Potência (dBm),EARFCN",
          "Cellule,Latitude,Longitude,Azimut,Inclinaison,Hauteur,Puissance (dBm),EARFCN",
          "Zelle,Breite,Länge,Azimut,Neigung,Höhe,Leistung (dBm),EARFCN");

  private static final String CLEAN =
      "id,lat,lon,azimuth_deg,tilt_deg,height_m,max_power_dbm,earfcn";

  @TempDir Path dir;

  private static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aListOfSites(int seed) {
    Random random = new Random(seed);
    List<IntFunction<Object>> cells =
        List.of(
            i -> "K" + i,
            i -> (488_400 + random.nextInt(200)) / 1e4,
            i -> (23_400 + random.nextInt(200)) / 1e4,
            i -> random.nextInt(360),
            i -> random.nextInt(12),
            i -> 10 + random.nextInt(40),
            i -> 30 + random.nextInt(17),
            i -> random.nextBoolean() ? 1300 : 6300);
    List<List<String>> table = columns(CLEAN, cells, 2 + random.nextInt(12));
    String flags = "--channel uma --users {PEOPLE} --stations ";
    Read twin = Inline.read(dir, flags + text(table, ",", ""));
    String[] headings = LANGUAGES.get(random.nextInt(LANGUAGES.size())).split(",");
    IntStream.range(0, headings.length).forEach(c -> table.get(c).set(0, headings[c]));
    Read read = Inline.read(dir, flags + disguised(table, random));
    assertThat(read.stations()).isEqualTo(twin.stations());
    Inline.assertSame(read, twin);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLog(int seed) {
    Random random = new Random(seed);
    int stations = 2 + random.nextInt(4);
    double[][] db = new double[2 + random.nextInt(20)][stations];
    for (double[] row : db) {
      Arrays.setAll(row, n -> (-700 - random.nextInt(600)) / 10.0);
    }
    List<String> headers =
        List.of("UE,Cell,Gain", "用户,小区,增益", "Usuario,Celda,Ganancia", "Nutzer,Zelle,Gewinn");
    List<List<String>> table =
        columns(
            headers.get(random.nextInt(headers.size())),
            List.of(
                i -> "u" + i / stations,
                i -> "K" + i % stations,
                i -> db[i / stations][i % stations]),
            db.length * stations);
    Inline.read(dir, "--gains " + disguised(table, random)).has(db);
  }

  private static List<List<String>> columns(
      String header, List<IntFunction<Object>> cells, int rows) {
    List<List<String>> table = new ArrayList<>();
    for (String name : header.split(",")) {
      List<String> column = new ArrayList<>(List.of(name));
      IntStream.range(0, rows).forEach(i -> column.add("" + cells.get(table.size()).apply(i)));
      table.add(column);
    }
    return table;
  }

  /** With harmless columns, in another order, and perhaps with a footer. */
  private static String disguised(List<List<String>> table, Random random) {
    List<List<String>> extras =
        columns(
            "Remark,Vendor,TAC,Postcode,Invoice",
            List.of(
                i -> random.nextBoolean() ? "" : "seen in May",
                i -> random.nextBoolean() ? "Acme" : "Bolt",
                i -> 4100 + random.nextInt(3),
                i -> 75_001 + random.nextInt(20),
                i -> 900_000 + random.nextInt(9999)),
            table.get(0).size() - 1);
    extras.stream().filter(column -> random.nextBoolean()).forEach(table::add);
    Collections.shuffle(table, random);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    return text(table, separator, random.nextBoolean() ? "" : "/Exported by the planning office");
  }

  private static String text(List<List<String>> table, String separator, String footer) {
    return IntStream.range(0, table.get(0).size())
        .mapToObj(i -> String.join(separator, table.stream().map(column -> column.get(i)).toList()))
        .collect(Collectors.joining("/", "{", footer + "}"));
  }
}
