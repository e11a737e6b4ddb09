package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Plan;
import dev.hetnet.PlanResult;
import dev.hetnet.Planner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job {@code plan}, and its files. */
class PlanJobTest {
  private static final String SITES =
      """
      cell,lat,lon,azimuth,earfcn,bandwidth_mhz,status
      west,50,10,350,6300,10,on
      =twin,50,10,15,6300,10,on
      high,50,10,350,1300,10,on
      closed,50.001,10.002,0,6300,10,off
      back,50,10,170,6300,10,on
      east,50.002,10.006,270,6300,10,on
      """;
  private static final String FROM_SITES = " --stations @s.csv --channel uma --user-count 40";
  private static final String FROM_GAINS = " --stations @s.csv --gains @g.csv";
  private static final int PLACES = 400;

  @TempDir Path dir;

  /** A loud macro between two picos, and places along the line. Its 60 W are no round dBm. */
  private double[][] writeGains() throws IOException {
    Files.writeString(
        dir.resolve("s.csv"),
        "id,tier,max_power_w,noise_dbm\nm,macro,60,-100\nb,pico,1,-100\na,pico,1,-100\n");
    double[] metres = {0, -150, 150};
    double[][] db = new double[PLACES][3];
    StringBuilder text = new StringBuilder("user,m,b,a\n");
    for (int k = 0; k < PLACES; k++) {
      text.append("p").append(k);
      for (int n = 0; n < 3; n++) {
        db[k][n] = -30 - 35 * Math.log10(Math.hypot(k - 200.5 - metres[n], 30));
        text.append(',').append(db[k][n]);
      }
      text.append('\n');
    }
    Files.writeString(dir.resolve("g.csv"), text);
    return db;
  }

  private static double geometricMean(double[][] gainsDb, double[] dbm, double[] offsetsDb) {
    int[] load = new int[dbm.length];
    double sum = 0;
    for (double[] db : gainsDb) {
      int best = 0;
      double total = 1e-10;
      for (int n = 0; n < dbm.length; n++) {
        total += Math.pow(10, (dbm[n] + db[n]) / 10);
        best = dbm[n] + db[n] + offsetsDb[n] > dbm[best] + db[best] + offsetsDb[best] ? n : best;
      }
      double signal = Math.pow(10, (dbm[best] + db[best]) / 10);
      sum += Math.log(Math.log(total / (total - signal)) / Math.log(2));
      load[best]++;
    }
    sum -= Arrays.stream(load).mapToDouble(y -> y == 0 ? 0 : y * Math.log(y)).sum();
    return Math.exp(sum / gainsDb.length);
  }

  @Test
  void aWrittenPlanKeepsItsLimitsAndScoresAsByHand() throws IOException {
    double[][] gains = writeGains();
    Run run =
        Run.ok(
            dir,
            "plan --user-count 40 --max-cut-db 4 --max-offset-db 3 --max-changes 2 --goal rate --out @out"
                + FROM_GAINS);
    assertThat(run.out()).contains("today", "uniform", "30%", "not tested");
    Path plan = dir.resolve("out/plan.csv");
    assertThat(Files.readAllLines(plan).get(0))
        .isEqualTo("station,name,state,power_dbm,offset_db,change_db,rank");
    assertThat(Run.column(plan, 0)).containsExactly("m", "b", "a");
    double[] today = {10 * Math.log10(60_000), 30, 30};
    double[] dbm = Run.numbers(plan, 3);
    double[] offsets = Run.numbers(plan, 4);
    double[] changes = Run.numbers(plan, 5);
    for (int n = 0; n < 3; n++) {
      assertThat(dbm[n]).isCloseTo(today[n] + changes[n], within(1e-6));
      assertThat(changes[n]).isBetween(-4.0, 0.0);
      assertThat(offsets[n]).isBetween(-3.0, 3.0);
      assertThat(Run.column(plan, 6).get(n).isEmpty())
          .isEqualTo(changes[n] == 0 && offsets[n] == 0);
    }
    JsonNode summary = Run.json(dir.resolve("out/summary.json"));
    assertThat(summary.get("changes").size()).isBetween(1, 2);
    assertThat(
            Run.column(plan, 6).get(Run.column(plan, 0).indexOf(summary.at("/changes/0").asText())))
        .isEqualTo("1");
    assertThat(summary.get("plan_format").asInt()).isEqualTo(1);
    assertThat(summary.at("/limits/max_cut_db").asInt()).isEqualTo(4);
    assertThat(summary.get("active_users").asInt()).isEqualTo(40);

    double before = geometricMean(gains, today, new double[3]);
    double after = geometricMean(gains, dbm, offsets);
    assertThat(after).isGreaterThan(before);
    assertThat(Run.ok(dir, "evaluate --plan @out/plan.csv --out @score" + FROM_GAINS).err())
        .doesNotContain("plan.csv");
    JsonNode scores = Run.json(dir.resolve("score/summary.json")).get("scores");
    assertThat(scores.at("/today/alpha_mean").asDouble()).isCloseTo(before, within(1e-6));
    assertThat(scores.at("/plan/alpha_mean").asDouble()).isCloseTo(after, within(1e-6));
  }

  @Test
  void theLibrarysPlanOnSubbandsReadsBack() throws IOException {
    writeGains();
    List<String> notices = new ArrayList<>();
    Network network =
        NetworkReader.builder()
            .notices(notice -> {})
            .stations(dir.resolve("s.csv"))
            .gains(dir.resolve("g.csv"))
            .read();
    PlanResult result =
        Planner.of(network).options(Options.builder().subbands(2).build()).userCount(40).run();
    ResultFolder.at(dir.resolve("out")).notices(notice -> {}).writePlan(result);
    Plan read = SolutionReader.plan(dir.resolve("out/plan.csv"), network, notices::add);
    assertThat(notices).isEmpty();
    assertThat(read.subbands()).isEqualTo(2);
    for (int m = 0; m < 2; m++) {
      assertThat(read.subbandPowersWatts()[m])
          .containsExactly(result.plan().subbandPowersWatts()[m], within(1e-6));
    }
    assertThat(IntStream.range(0, 3)).allMatch(n -> read.offsetDb(n) == result.plan().offsetDb(n));
  }

  @Test
  void sitesGiveRowsInTheirOrderWhichChangesNothingElse() throws IOException {
    Files.writeString(dir.resolve("s.csv"), SITES);
    Run run = Run.ok(dir, "plan --out @out" + FROM_SITES);
    assertThat(run.out()).contains("Mbit/s", "80%").doesNotContain("not tested");
    assertThat(run.err()).contains("1 pair of sectors", "=twin with west");
    Path plan = dir.resolve("out/plan.csv");
    assertThat(Run.column(plan, 0))
        .containsExactly("west", "'=twin", "high", "closed", "back", "east");
    assertThat(Files.readAllLines(plan)).contains("closed,,off,,,,");
    assertThat(dir.resolve("out/report.html")).content().contains("=twin with west");
    JsonNode layer = Run.json(dir.resolve("out/plan.geojson")).get("features");
    assertThat(layer).hasSize(5);
    for (JsonNode feature : layer) {
      if (feature.at("/properties/station").asText().equals("east")) {
        assertThat(feature.at("/geometry/coordinates").toString()).isEqualTo("[10.006,50.002]");
        assertThat(feature.at("/properties/power_dbm").asText())
            .isEqualTo(Run.column(plan, 3).get(5));
      }
    }

    List<String> first = Files.readAllLines(plan);
    JsonNode scores = Run.json(dir.resolve("out/summary.json")).get("scores");
    List<String> rows = new ArrayList<>(SITES.lines().toList());
    Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
    Files.write(dir.resolve("s.csv"), rows);
    assertThat(Run.ok(dir, "plan --out @out" + FROM_SITES).err()).doesNotContain("earlier-");
    assertThat(Files.readAllLines(plan))
        .isNotEqualTo(first)
        .containsExactlyInAnyOrderElementsOf(first);
    assertThat(Run.json(dir.resolve("out/summary.json")).get("scores")).isEqualTo(scores);
  }

  @Test
  void aPlanThatDropsUsersShowsNoGain() throws IOException {
    Files.writeString(dir.resolve("s.csv"), "id,max_power_dbm,noise_dbm\na,30,-100\nb,30,-100\n");
    Files.writeString(dir.resolve("g.csv"), "user,a,b\nnear,-80,-inf\nfar,-inf,-125\n");
    String evaluate = "evaluate --plan @p.csv --out @out" + FROM_GAINS;
    Files.writeString(dir.resolve("p.csv"), "station,state,power_dbm\na,on,30\nb,off,\n");
    assertThat(Run.ok(dir, evaluate).out())
        .contains("The rates leave out users who hear no station")
        .containsPattern("against today +n/a");
    Files.writeString(dir.resolve("p.csv"), "station,state,power_dbm\na,off,\nb,off,\n");
    assertThat(Run.ok(dir, evaluate).out()).containsPattern("Median RSRP, dBm +\\S+ +n/a");
  }

  @Test
  void whatCannotBeDoneIsRefusedAndLeavesNothing() throws IOException {
    writeGains();
    Run.refused(dir, "plan --goal speed" + FROM_GAINS, "--goal", "rate", "energy");
    Run.refused(dir, "plan --max-cut-db -1" + FROM_GAINS, "--max-cut-db");
    Run.refused(
        dir,
        "plan --user-count 40 --coverage-dbm -20 --coverage-loss -50" + FROM_GAINS,
        "--coverage-loss");
    Path list = Files.copy(dir.resolve("s.csv"), dir.resolve("plan.csv"));
    assertThat(Run.of(dir, "plan --stations @plan.csv --gains @g.csv --out @").err())
        .contains("would replace this input");
    assertThat(list).hasSameTextualContentAs(dir.resolve("s.csv"));
  }
}
