package dev.hetnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateTest {
  private static final Machine MACHINE = new Machine(8, 17, 32 << 20);
  private static final Comparison PUF = Comparison.parse("puf.vector/scalar 95x1920");

  private final Gate gate =
      new Gate(
          16, 1.5, 3, Map.of("puf.vector/scalar", Map.of("lanes_8", 7.0, "lanes_8_jdk_25", 11.0)));

  private static Ratio ratio(double allocated, double... vectorForks) {
    return new Ratio(
        PUF,
        new Samples(vectorForks, "", allocated),
        new Samples(new double[] {100, 100, 100}, "", 0));
  }

  @Test
  void passesOnlyWhatMeetsEveryLimit() {
    assertThat(gate.faults(ratio(0, 10, 10, 11), MACHINE)).isEmpty();
    assertThat(gate.faults(ratio(0, 20, 20, 20), MACHINE))
        .singleElement()
        .asString()
        .contains("is 5,", "floor is 7");
    assertThat(gate.faults(ratio(64, 10, 10, 10), MACHINE))
        .singleElement()
        .asString()
        .contains("allocates 64");
    assertThat(gate.faults(ratio(0, 10, 10, 16), MACHINE))
        .singleElement()
        .asString()
        .contains("1.6 times slower");
    assertThat(gate.faults(ratio(0, 10, 10, 10), new Machine(8, 25, 0))).hasSize(1);
  }

  @Test
  void raceWithTheReleaseJudgesThisBuildAlone() {
    Comparison race = Comparison.parse("puf.vector/released 95x1920");
    Gate racing = new Gate(16, 1.5, 3, Map.of(race.name(), Map.of("any", 0.8)));
    Samples steady = new Samples(new double[] {10, 10, 10}, "", 0);
    Samples faulty = new Samples(new double[] {10, 10, 16}, "", 64);
    Samples slow = new Samples(new double[] {15, 15, 15}, "", 0);
    assertThat(racing.faults(new Ratio(race, steady, faulty), MACHINE)).isEmpty();
    assertThat(racing.faults(new Ratio(race, faulty, steady), MACHINE)).hasSize(2);
    assertThat(racing.faults(new Ratio(race, slow, steady), new Machine(4, 25, 0)))
        .singleElement()
        .asString()
        .contains("floor is 0.8");
  }

  @Test
  void oneLuckyMeasurementDoesNotOutweighTheEarlierOnes() {
    Ratio slow = ratio(0, 16, 16, 16);
    Ratio lucky = ratio(0, 14, 14, 14);
    assertThat(gate.faults(lucky, MACHINE)).isEmpty();
    assertThat(gate.faults(slow.plus(lucky), MACHINE)).singleElement().asString().contains("6.68");
    assertThat(gate.faults(slow.plus(ratio(0, 12, 12, 12)), MACHINE)).isEmpty();
    assertThat(gate.faults(ratio(64, 10, 10, 10).plus(ratio(0, 10, 10, 10)), MACHINE)).hasSize(1);
  }

  @Test
  void missingResultsAndFloorsFail() {
    assertThat(gate.faults(ratio(0), MACHINE)).isNotEmpty();
    assertThat(gate.faults(ratio(0, Double.NaN, 10, 10), MACHINE)).isNotEmpty();
    assertThat(gate.faults(ratio(Double.NaN, 10, 10, 10), MACHINE)).isNotEmpty();
    assertThat(gate.faults(ratio(0, 10, 10, 10), new Machine(4, 17, 0))).isNotEmpty();
  }

  @Test
  void exponentsAreFittedApartOnEachSideOfTheCache() {
    Sweep sweep =
        new Sweep("puf.fused", "N", List.of(1, 2, 4, 8, 16), 0, 256, 2, List.of(0.9, 1.1));
    List<Samples> micros =
        DoubleStream.of(3, 6, 12, 100, 400)
            .mapToObj(t -> new Samples(new double[] {t}, "", 0))
            .toList();
    Curve curve = new Curve(sweep, micros, 4096);
    assertThat(curve.exponent(true).orElseThrow().value()).isCloseTo(1, within(1e-9));
    assertThat(curve.exponent(false).orElseThrow().value()).isCloseTo(2, within(1e-9));
    assertThat(gate.faults(curve)).isEmpty();
    assertThat(gate.faults(new Curve(sweep, micros, 1 << 20))).isNotEmpty();
    assertThat(gate.faults(new Curve(sweep, micros, 0))).isNotEmpty();
  }

  @Test
  void everyShippedProfileIsValidAndEveryGatedRatioHasFloors() throws IOException {
    Pattern all = Pattern.compile(".");
    for (String name : List.of("smoke", "quick", "ci", "full")) {
      for (Comparison comparison : Plan.read(name).comparisons(all)) {
        assertThat(comparison.first().create().sides()).contains(comparison.second().side());
      }
    }
    assertThat(Plan.read("ci").sweeps(all)).isNotEmpty();
    for (Comparison comparison : Plan.read("ci").comparisons(all)) {
      for (int lanes : new int[] {4, 8, 16}) {
        assertThat(Gate.read().floor(comparison, new Machine(lanes, 17, 0)))
            .as(comparison.name())
            .isPositive();
      }
    }
  }

  @Test
  void answersMustAgree() {
    assertThat(Comparison.disagreement(new double[] {1, 2}, new double[] {1, 2.001}, 1e-3))
        .isEqualTo(-1);
    assertThat(Comparison.disagreement(new double[] {1, 2}, new double[] {1, 2.01}, 1e-3))
        .isEqualTo(1);
    assertThat(Comparison.disagreement(new double[] {1}, new double[] {Double.NaN}, 1)).isZero();
    assertThat(Comparison.disagreement(new double[] {1}, new double[] {1, 2}, 1)).isEqualTo(1);
  }

  @Test
  void largeChangeIsNeverCalledLevel(@TempDir Path dir) throws IOException {
    String header = "comparison,stations,users,ratio,low,high\n";
    Path before = Files.writeString(dir.resolve("a"), header + "x,1,1,10,2,50\ny,1,1,4,3.9,4.1\n");
    Path after = Files.writeString(dir.resolve("b"), header + "x,1,1,5,1,25\ny,1,1,4.1,4,4.2\n");
    assertThat(Difference.of(before, after).stream().map(row -> row.get(4)))
        .containsExactly("verdict", "lower?", "level");
  }
}
