package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.scenario.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tilts of a list that has none, and the floor under its antennas' nulls. */
class AssumedAntennasTest {
  private static final Station NORTH = Station.macro("a").withAzimuthDeg(0);
  private static final List<Point> AHEAD = List.of(new Point(0, 60), new Point(0, 3000));

  /** One sector, whose three neighbours are off. */
  private static Scenario among(Station sector, Station neighbour, double metres) {
    return Scenario.sites("sites", List.of(sector), List.of(Point.ORIGIN))
        .withStationsOff(
            List.of(neighbour, neighbour, neighbour),
            List.of(new Point(metres, 0), new Point(-metres, 0), new Point(0, metres)));
  }

  private static double[] gains(Scenario scenario) {
    return scenario.forPlans().coverage(1, 0, AHEAD).gainsLinear();
  }

  /** The tilts are 5 + atan((height − 1.5) / (2/3 distance)), worked out on paper. */
  @ParameterizedTest
  @CsvSource({"uma,25,500,9", "uma,25,1500,6", "rma,60,1000,10", "36814,10,300,7", "uma,40,100,15"})
  void theBeamsUpperEdgeMeetsTheCellsEdge(String model, double height, double apart, int tilt) {
    Station sector = NORTH.withHeightMetres(height);
    Scenario assumed = among(sector, NORTH, apart).withChannel(model);
    Scenario given = among(sector.withTiltDeg(tilt), NORTH, apart).withChannel(model);
    assertThat(gains(assumed)).containsExactly(gains(given));
    assertThat(assumed.assumptions()).singleElement().asString().contains("(1)", tilt + " degrees");
    assertThat(given.assumptions()).isEmpty();
  }

  @Test
  void picosAreNoNeighboursOfAMacro() {
    assertThat(among(NORTH, Station.pico("p"), 100).withChannel("uma").assumptions())
        .satisfiesExactly(
            tilts -> assertThat(tilts).contains("by 6 degrees"),
            heights -> assertThat(heights).contains("25 m"));
  }

  @Test
  void thePapersChannelNeedsNeither() {
    assertThat(among(NORTH, NORTH, 500).assumptions()).isEmpty();
  }

  @Test
  void anAssumedTiltBringsTheFloorOutsidePlansToo() {
    // Under the assumed 6 degrees, the first null below the beam meets the street here.
    double metres = 23.5 / Math.tan(Math.asin(Math.sin(Math.toRadians(6)) + 0.2));
    List<Point> inTheNull = List.of(new Point(0, metres));
    Scenario assumed = among(NORTH, NORTH, 1500).withChannel("uma");
    Scenario given = among(NORTH.withTiltDeg(6), NORTH, 1500).withChannel("uma");
    assertThat(assumed.coverage(1, 0, inTheNull).gain(0, 0))
        .isEqualTo(given.forPlans().coverage(1, 0, inTheNull).gain(0, 0))
        .isGreaterThan(1e6 * given.coverage(1, 0, inTheNull).gain(0, 0));
  }

  @Test
  void aNullIsTwentyDecibelsBelowThePeak() {
    // Ten elements have a null where the sines differ by 0.2.
    double down = Math.atan2(23.5, 3000);
    double[] db = new double[2];
    for (int i = 0; i < 2; i++) {
      double tilt = Math.toDegrees(Math.asin(Math.sin(down) + 0.2 * i));
      db[i] =
          10 * Math.log10(gains(among(NORTH.withTiltDeg(tilt), NORTH, 500).withChannel("uma"))[1]);
    }
    assertThat(db[0] - db[1]).isCloseTo(20, within(1e-3));
  }
}
