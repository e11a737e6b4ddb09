package dev.hetnet;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.scenario.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a beamwidth, a gain, an operator and a user's being indoors do, worked out by hand. */
class SiteFieldsTest {
  private static final Station OMNI = Station.macro("a");
  private static final Station NORTHWARD = OMNI.withAzimuthDeg(0);

  private static Point at(double headingDeg, double metres) {
    double radians = Math.toRadians(headingDeg);
    return new Point(metres * Math.sin(radians), metres * Math.cos(radians));
  }

  private static Scenario site(String model, Station station, List<Point> users) {
    List<String> ids = IntStream.range(0, users.size()).mapToObj(k -> "u" + k).toList();
    return Scenario.sites("site", List.of(station), List.of(new Point(0, 0)))
        .withUsers(ids, users)
        .withChannel(model);
  }

  private static double[] db(Network network) {
    return IntStream.range(0, network.userCount())
        .mapToDouble(k -> 10 * Math.log10(network.gain(k, 0)))
        .toArray();
  }

  private static double[] db(Scenario scenario) {
    return db(scenario.drop(1, 0).network());
  }

  /** Checks an antenna's gain over that of a plain omni, in a drop and on a map. */
  private static void assertDbi(String model, Station station, double headingDeg, double dbi) {
    // The user is level with the antenna, and so in the middle of a beam with no tilt.
    List<Point> user = List.of(at(headingDeg, 100));
    Scenario with = site(model, station.withHeightMetres(1.5), user);
    Scenario without = site(model, OMNI.withHeightMetres(1.5), user);
    if (model.startsWith("inh")) {
      with = site(model, station.withHeightMetres(1), user);
      without = site(model, OMNI.withHeightMetres(1), user);
    }
    assertThat(db(with)[0] - db(without)[0]).isCloseTo(dbi, within(1e-4));
    assertThat(db(with.coverage(1, 0, user))[0] - db(without.coverage(1, 0, user))[0])
        .isCloseTo(dbi, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "paper, 0, 25",
    "36814, 0, 25",
    "36814-nlos, 0, 25",
    "uma, 18, 30",
    "umi, 18, 30",
    "rma, 18, 30",
    "inh, 18, 30"
  })
  void beamwidthAndGainShapeThePattern(String model, double peakDbi, double backDb) {
    Station level = NORTHWARD.withTiltDeg(0);
    Station narrow = level.with("beamwidth_deg", 30);
    assertDbi(model, narrow, 0, peakDbi);
    assertDbi(model, narrow, -15, peakDbi - 3);
    assertDbi(model, narrow, 30, peakDbi - 12);
    assertDbi(model, narrow, 90, peakDbi - backDb);
    assertDbi(model, level.with("beamwidth_deg", 180), 180, peakDbi - 12);
    assertDbi(model, level.with("beamwidth_deg", 360), 180, peakDbi);
    assertDbi(model, level.with("antenna_gain_dbi", 15), 0, 15);
    assertDbi(model, narrow.with("antenna_gain_dbi", 21), 15, 18);
    assertDbi(model, OMNI.with("antenna_gain_dbi", -4), 77, -4);
    assertDbi(model, OMNI.with("beamwidth_deg", 30), 77, 0);
  }

  @Test
  void thePapersLawTakesThemWithoutHeights() {
    List<Point> user = List.of(at(45, 1000));
    Station omni = OMNI.with("antenna_gain_dbi", 11);
    Station sector = omni.withAzimuthDeg(0).with("beamwidth_deg", 90);
    assertThat(db(site("paper", omni, user).with("shadowing_db", 0))[0])
        .isCloseTo(11 - 128.1, within(1e-4));
    assertThat(db(site("paper", sector, user).with("shadowing_db", 0))[0])
        .isCloseTo(11 - 3 - 128.1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "36814", "36814-los"})
  void aWallCosts20DbUnderALaw(String model) {
    for (Station station : List.of(OMNI, NORTHWARD)) {
      Scenario open = site(model, station, List.of(at(0, 50), at(9, 300), at(70, 800)));
      double[] db = db(open);
      assertThat(db(open.withUserFigures("indoor", 1, 0, NaN).with("indoor_share", 1)))
          .containsExactly(new double[] {db[0] - 20, db[1], db[2]}, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uma", "umi", "rma"})
  void indoorReplacesOnlyItsOwnDraw(String model) {
    int count = 60;
    Scenario crowd = site(model, NORTHWARD, Collections.nCopies(count, at(20, 200)));
    double[] heights = IntStream.range(0, count).mapToDouble(k -> k % 2 == 0 ? NaN : 4).toArray();
    crowd = crowd.withUserHeights(heights);
    double[][] byShare = {
      db(crowd), db(crowd.with("indoor_share", 1)), db(crowd.with("indoor_share", 0.5))
    };
    double[] flags = IntStream.range(0, count).mapToDouble(k -> k % 3 == 2 ? NaN : k % 3).toArray();
    assertThat(byShare[0]).isNotEqualTo(byShare[1]);
    assertThat(db(crowd.with("indoor_share", 0.5).withUserFigures("indoor", flags)))
        .containsExactly(
            IntStream.range(0, count).mapToDouble(k -> byShare[k % 3][k]).toArray(), within(1e-4));
  }

  @Test
  void whatHasNoEffectIsSaid() {
    Scenario office = site("inh", OMNI, List.of(at(0, 20)));
    Scenario inside = office.withUserFigures("indoor", 1);
    assertThat(db(inside)).isEqualTo(db(office));
    assertThat(inside.cautions()).anyMatch(text -> text.contains("indoor value has no effect"));
    assertThat(office.cautions()).noneMatch(text -> text.contains("indoor"));
    assertThat(site("paper", OMNI.with("beamwidth_deg", 65), List.of(at(0, 20))).cautions())
        .containsExactly("stations with a beamwidth but no azimuth radiate all round");
    assertThatThrownBy(() -> office.withUserFigures("indoor", 0.5))
        .hasMessageContaining("whole number");
  }

  @Test
  void anOperatorIsPartOfTheCarriersName() {
    Station first = OMNI.withOperator("Orange").withCarrierMhz(800);
    assertThat(first).isEqualTo(OMNI.withCarrierMhz(800).withOperator("x").withOperator("Orange"));
    assertThat(first.withId("b").withTier("c").withName("d").carrier()).isEqualTo("Orange 800 MHz");
    assertThat(first.withCarrier("low").carrier()).isEqualTo("Orange low");
    assertThat(first.withOperator("").carrier()).isEqualTo("800 MHz");
    assertThat(OMNI.withOperator("Orange").carrier()).isEqualTo("Orange");
    assertThat(OMNI.withName("Town hall")).isNotEqualTo(OMNI);
  }

  private static Network pair(Station a, Station b) {
    return Network.builder()
        .stations(
            Stream.of(a, b.withId("b")).map(s -> s.withMaxPowerDbm(30).withNoiseDbm(-100)).toList())
        .gainsDb(1, new double[] {-100, -110})
        .build();
  }

  @Test
  void operatorsDoNotInterfere() {
    Station orange = OMNI.withCarrierMhz(800).withOperator("Orange");
    assertThat(Scheme.mara().solve(pair(orange, orange)).sinr(0))
        .isCloseTo(1000.0 / 101, within(1e-3));
    assertThat(Scheme.mara().solve(pair(orange, orange.withOperator("Free"))).sinr(0))
        .isCloseTo(1000, within(1e-2));
    assertThatThrownBy(() -> pair(OMNI.withOperator("3"), OMNI.withCarrier("3")))
        .hasMessageContaining("different operators");
  }

  @Test
  void anOperatorKeepsItsFrequencyAndChangesTheSettings() {
    Station low = OMNI.withCarrierMhz(800);
    List<Point> user = List.of(at(0, 300));
    Scenario plain = site("uma", low, user);
    Scenario owned = site("uma", low.withOperator("Orange"), user);
    assertThat(db(owned)).isEqualTo(db(plain));
    assertThat(owned.settings())
        .isNotEqualTo(plain.settings())
        .isNotEqualTo(site("uma", OMNI.withCarrier("Orange 800 MHz"), user).settings());
    assertThat(site("uma", low.withName("Town hall"), user).settings()).isEqualTo(plain.settings());
  }
}
