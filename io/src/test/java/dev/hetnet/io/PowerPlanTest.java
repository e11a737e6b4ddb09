package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Drop;
import dev.hetnet.Evaluation;
import dev.hetnet.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code power-plan.csv} calls off, and how it reads back. */
class PowerPlanTest {
  private static final String NETWORK = " --stations @s.csv --gains @g.csv";

  @TempDir Path dir;

  /** In hundredths of a dBm, 5 W rounds up and 2 W down. */
  @BeforeEach
  void writeNetwork() throws IOException {
    Files.writeString(
        dir.resolve("s.csv"), "id,max_power_w,min_power_w\na,5,\nb,5,\nc,5,\nd,5,\ne,5000,2\n");
    Files.writeString(
        dir.resolve("g.csv"),
        "user,a,b,c,d,e\nu,-100,-130,-125,-125,-130\nv,-104,-100,-125,-125,-130\n");
  }

  @Test
  void onlyASilencedCellThatNobodyNeedsIsOff() throws IOException {
    Network network =
        NetworkReader.builder()
            .notices(notice -> {})
            .stations(dir.resolve("s.csv"))
            .gains(dir.resolve("g.csv"))
            .read();
    double[] watts = {5, 1e-9, 1e-9, 0.05, 2};
    ResultFolder.at(dir.resolve("out"))
        .writeComparison(
            new Drop(network, List.of(), List.of()),
            List.of(Evaluation.of(network, new int[] {0, 1}, watts).given()));
    Path plan = dir.resolve("out/power-plan.csv");
    assertThat(Run.column(plan, 3)).containsExactly("on", "on", "off", "on", "on");
    assertThat(Run.column(plan, 5)).containsExactly("36.99", "-60", "", "16.99", "33.01");
    assertThat(SolutionReader.powersWatts(plan, network, notice -> {}))
        .containsExactly(new double[] {5, 1e-9, 0, 0.05, 2}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aPowerPlanScoresLikeItsSolution(int subbands) throws IOException {
    Run.ok(dir, "compare --schemes fair --out @out --subbands " + subbands + NETWORK);
    assertThat(Run.column(dir.resolve("out/power-plan.csv"), 3)).contains("off");
    Run.ok(dir, "evaluate --power @out/power-plan.csv --out @score" + NETWORK);
    assertThat(logUtility("score")).isCloseTo(logUtility("out/fair"), within(2e-3));
  }

  @Test
  void thePowerPlanOfTheThirdReleaseGivesItsPowers() throws Exception {
    Run.copyStored("release-0.3.0", dir);
    Run.ok(dir, "evaluate --power @compared/power-plan.csv --stations @sites.csv --out @score");
    assertThat(Run.numbers(dir.resolve("score/power.csv"), 2))
        .containsExactly(Run.numbers(dir.resolve("compared/fair/power.csv"), 2), within(0.02));
  }

  @Test
  void whatIsNotUsedGetsANotice() throws IOException {
    Files.writeString(
        dir.resolve("p.csv"),
        "station,state,power_dbm,offset_db\na,on,30,3\nb,OFF,30,0\nc,off,,\nd,off,,\ne,on,40,0\n");
    assertThat(Run.ok(dir, "evaluate --power @p.csv --out @score" + NETWORK).err())
        .contains("whatever their power (1): line 3", "offsets too");
    assertThat(Run.column(dir.resolve("score/power.csv"), 2))
        .containsExactly("1", "0", "0", "0", "10");
  }

  private double logUtility(String folder) throws IOException {
    return Run.json(dir.resolve(folder).resolve("summary.json")).get("log_utility").asDouble();
  }
}
