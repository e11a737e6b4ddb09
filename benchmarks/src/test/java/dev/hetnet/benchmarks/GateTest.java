package dev.hetnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.hetnet.internal.kernel.Kernels;
import dev.hetnet.internal.scheme.BuiltIn;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final Comparison PUF = Comparison.parse("puf.vector/pinned 95x1920");
  private static final Comparison FAIR = Comparison.parse("fair.vector/pinned 95x1920");
  private static final Pattern ALL = Pattern.compile(".");

  private final Gate gate;
  private final Plan plan;

  GateTest() throws IOException {
    gate = Gate.read();
    plan = Plan.read("ci");
  }

  private static Heat heat(double ratio) {
    return new Heat(ratio, 1, ratio, 0, 0, -1);
  }

  /** Runs a race whose JVMs find these, one each, and then the last for ever. */
  private Race race(Comparison comparison, Heat... heats) throws Exception {
    return Race.run(
            List.of(comparison),
            plan,
            gate,
            (open, number) -> List.of(heats[Math.min(number, heats.length) - 1]))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "1.0, 1, true",
    "0.93, 2, true",
    "2.0, 2, true",
    "0.5 1.0, 3, true",
    "0.8 0.8 0.8 1.0, 7, true",
    "0.8, 4, false",
    "0.89, 4, false",
    "0.93 0.8, 5, false",
    "5.0 0.8, 5, false",
    "0.8 1.0 0.8 1.0 0.8 1.0 0.8 1.0, 7, false",
    "NaN, 4, false",
    "NaN 1.0 NaN, 5, false",
    "Infinity, 7, false"
  })
  void mostJvmsDecide(String ratios, int jvms, boolean passes) throws Exception {
    Race race =
        race(
            PUF,
            Stream.of(ratios.split(" "))
                .map(r -> heat(Double.parseDouble(r)))
                .toArray(Heat[]::new));
    assertThat(race.heats()).hasSize(jvms);
    assertThat(gate.faults(race).isEmpty()).isEqualTo(passes);
  }

  /** A JVM errs by 3%, and one in fifty compiles one build or the other five times worse. */
  @Test
  void noiseNeitherFailsUnchangedCodeNorHidesALoss() throws Exception {
    Random random = new Random(1);
    for (double speed : new double[] {1, 0.8}) {
      for (int trial = 0; trial < 1000; trial++) {
        Heat[] heats = new Heat[gate.maxForks()];
        for (int i = 0; i < heats.length; i++) {
          double luck = random.nextInt(50) > 0 ? 1 : random.nextBoolean() ? 5 : 0.2;
          heats[i] = heat(speed * luck * Math.exp(0.03 * random.nextGaussian()));
        }
        assertThat(gate.faults(race(PUF, heats)).isEmpty()).isEqualTo(speed == 1);
      }
    }
  }

  @Test
  void oneLuckyJvmDoesNotClearAPlainKernel() throws Exception {
    Comparison plain = Comparison.parse("puf-harm.autovec/pinned 95x1920");
    assertThat(race(plain, heat(1)).heats()).hasSize(2);
    assertThat(gate.faults(race(plain, heat(1), heat(0.8)))).hasSize(1);
  }

  @Test
  void laterJvmsRaceOnlyWhatIsInDoubt() throws Exception {
    List<List<Comparison>> asked = new ArrayList<>();
    List<Race> races =
        Race.run(
            List.of(PUF, FAIR),
            plan,
            gate,
            (open, number) -> {
              asked.add(open);
              return open.stream().map(c -> heat(c.equals(PUF) ? 1 : 0.92)).toList();
            });
    assertThat(asked).containsExactly(List.of(PUF, FAIR), List.of(FAIR));
    assertThat(races).extracting(Race::speed).containsExactly(1.0, 0.92);
  }

  @Test
  void kernelsMayNotAllocateOrRunPlain() throws Exception {
    Heat allocating = new Heat(1, 1, 1, 64, 0, -1);
    Heat plain = new Heat(1, 1, 1, 0, 640, -1);
    assertThat(gate.faults(race(PUF, allocating))).singleElement(STRING).contains("64 bytes");
    assertThat(gate.faults(race(PUF, plain))).singleElement(STRING).contains("plain kernel");
    assertThat(gate.faults(race(PUF, new Heat(1, 1, 1, Double.NaN, 0, -1)))).hasSize(1);
    assertThat(gate.faults(race(PUF, allocating, heat(1)))).isEmpty();
    assertThat(gate.faults(race(FAIR, allocating))).isEmpty();
    assertThat(gate.faults(race(Comparison.parse("puf.autovec/pinned 95x1920"), plain))).isEmpty();
  }

  @Test
  void anotherAnswerFailsAtOnce() throws Exception {
    Race race = race(FAIR, new Heat(1, 1, 1, 0, 0, 0), heat(1));
    assertThat(race.heats()).hasSize(1);
    assertThat(gate.faults(race)).singleElement(STRING).contains("another answer");
  }

  @Test
  void whatThePinLacksIsReportedAndNotRaced() throws Exception {
    Race lacking = race(PUF, Heat.parse(Heat.NO_RIVAL.line()));
    List<Race> races = List.of(lacking, race(FAIR, heat(1)));
    assertThat(lacking.heats()).hasSize(1);
    assertThat(gate.faults(races)).isEmpty();
    assertThat(gate.notes(races)).singleElement(STRING).startsWith("NOT RACED: " + PUF);
    assertThat(gate.faults(List.of(lacking, race(FAIR, heat(0.8))))).hasSize(1);
    assertThat(gate.faults(List.of(lacking))).singleElement(STRING).contains("none of");
  }

  @Test
  void gainAsksForTheMoveOfThePin() throws Exception {
    assertThat(gate.notes(List.of(race(PUF, heat(1.05)), race(FAIR, heat(1.5)))))
        .singleElement(STRING)
        .startsWith("FASTER: " + FAIR + " is 1.5;");
  }

  @Test
  void heatSurvivesItsWayFromTheFork() {
    Heat heat = new Heat(0.1 + 0.2, 1e-7, 3e9, Double.NaN, 5_000_000_000L, 7);
    assertThat(Heat.parse(heat.line())).isEqualTo(heat);
    assertThat(Comparison.parse(PUF.toString())).isEqualTo(PUF);
  }

  private List<String> faults(String comparison, double... costs) {
    return gate.faults(
        new Ratio(
            Comparison.parse(comparison),
            new Samples(costs, "sweeps"),
            new Samples(new double[] {100}, "sweeps")));
  }

  @Test
  void countsMustMeetTheirFloorsAndMissingOnesFail() {
    String sweeps = "sweeps.accelerated/plain 209x3800";
    assertThat(faults(sweeps, 5)).isEmpty();
    assertThat(faults(sweeps, 20)).singleElement(STRING).contains("is 5,");
    assertThat(faults(sweeps)).hasSize(1);
    assertThat(faults("puf.vector/scalar 95x1920", 5)).singleElement(STRING).contains("missing");
    assertThat(gate.faults(new Race(FAIR, List.of()))).isNotEmpty();
  }

  @Test
  void exponentsAreFittedApartOnEachSideOfTheCache() {
    Sweep sweep =
        new Sweep("puf.fused", "N", List.of(1, 2, 4, 8, 16), 0, 256, 2, List.of(0.9, 1.1));
    List<Samples> micros =
        DoubleStream.of(3, 6, 12, 100, 400)
            .mapToObj(t -> new Samples(new double[] {t}, ""))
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
    for (String name : List.of("smoke", "quick", "ci", "full")) {
      for (Comparison comparison : Plan.read(name).comparisons(ALL)) {
        assertThat(comparison.first().create().sides()).contains(comparison.second().side());
      }
    }
    assertThat(plan.sweeps(ALL)).isNotEmpty();
    assertThat(plan.comparisons(ALL))
        .allMatch(c -> c.second().pinned() || gate.floors().containsKey(c.name()));
  }

  @Test
  void everyMethodOfEveryKernelAndEverySchemeIsRaced() {
    List<String> raced = plan.comparisons(ALL).stream().map(Comparison::name).toList();
    for (RecordComponent kernel : Kernels.class.getRecordComponents()) {
      List<String> methods =
          Stream.of(kernel.getType().getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .toList();
      for (String method : methods) {
        String routine = kernel.getName() + (methods.size() == 1 ? "" : "-" + method);
        assertThat(raced).contains(routine + ".autovec/pinned");
        if (!routine.equals("sparse-harm")) {
          assertThat(raced).contains(routine + ".vector/pinned");
        }
      }
    }
    for (BuiltIn row : BuiltIn.values()) {
      assertThat(raced)
          .as(row.key)
          .anyMatch(name -> name.matches("(%1$s\\.\\w+|scheme\\.%1$s)/pinned".formatted(row.key)));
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
