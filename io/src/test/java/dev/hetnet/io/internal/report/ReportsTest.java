package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.PlanResult;
import dev.hetnet.Planner;
import dev.hetnet.Point;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.RunKind;
import dev.hetnet.io.internal.report.PlanFindings.WeakPoint;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reports on a plan and on a comparison say. */
class ReportsTest {
  private static final Scenario SITES =
      Scenario.sites(
              "sites",
              List.of(
                  Station.macro("a").withName("<b>Hall").withCarrierMhz(800),
                  Station.pico("b").withName("=Mill & Co").withCarrierMhz(800),
                  Station.pico("c").withCarrierMhz(1800)),
              List.of(new Point(0, 0), new Point(200, 50), new Point(-100, 150)))
          .with("user_count", 40);
  private static final Drop DROP = SITES.drop(1, 0);
  private static final PlanResult RESULT = Planner.of(DROP.network()).run();

  @TempDir Path dir;

  private String report(PlanResult result, Drop drop, Optional<Raster> raster) throws IOException {
    try (OutputFolder out = new OutputFolder(dir, RunKind.PLAN, List.of())) {
      PlanReport.write(
          out,
          new PlanFindings(
              result,
              drop,
              raster,
              Optional.empty(),
              List.of("the tilt is 4°"),
              List.of("twins <b>"),
              List.of(
                  WeakPoint.tested("Quiet", result.scoresWhenBusy(0.3)),
                  WeakPoint.untested("Indoors", "no walls"))));
      out.commit(notice -> {});
    }
    return Files.readString(dir.resolve("report.html"));
  }

  private static Optional<Raster> raster() {
    return Raster.of(DROP, points -> SITES.coverage(1, 0, points));
  }

  @Test
  void aPlansReportGoesFromItsVerdictToItsMaps() throws Exception {
    String page = report(RESULT, DROP, raster());
    Matcher gain =
        Pattern.compile("changes to (\\d) of 3 cells.*? rises by ([\\d.]+)%").matcher(page);
    assertThat(gain.find()).isTrue();
    assertThat(gain.group(1)).isEqualTo("" + RESULT.changes().size());
    assertThat(1 + Double.parseDouble(gain.group(2)) / 100)
        .isCloseTo(
            RESULT.scores().get(2).alphaMean() / RESULT.scores().get(0).alphaMean(), within(0.005));
    assertThat(page)
        .containsSubsequence(
            "class=\"verdict\"",
            "Best uniform plan",
            "Twins &lt;b&gt;.",
            "The tilt is 4°.",
            "held-out users",
            "always busy",
            "<td>Quiet</td>",
            "was not run: no walls.",
            "=Mill &amp; Co (site 2)",
            "outdoor user with no shadowing",
            "All carriers",
            "800 MHz alone",
            "1800 MHz alone")
        .doesNotContain("<b>", "src=", "href=");
    for (String name : List.of("rsrp-after-all", "rsrp-before-1", "sinr-change-1", "sites-1")) {
      assertThat(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(dir.resolve("figures/" + name + ".svg").toFile())
                  .getDocumentElement()
                  .getTextContent())
          .contains(name.equals("sites-1") ? "The sites" : "3 · <b>Hall");
    }
    assertThat(dir.resolve("figures/sites-1.csv")).content().contains("2,'=Mill & Co,b,200,50");
  }

  @Test
  void mapsAttachUsersAsThePlanDoes() {
    Solution applied = RESULT.plan().apply(DROP.network(), RESULT.planner().options());
    double[] offsets = IntStream.range(0, 3).mapToDouble(RESULT.plan()::offsetDb).toArray();
    Reception got =
        Reception.of(
                DROP.network(), new Setting("", RESULT.plan().subbandPowersWatts(), offsets), 0)
            .get(0);
    assertThat(got.station).isEqualTo(applied.association());
    assertThat(got.rsrpDbm)
        .containsExactly(
            IntStream.range(0, 40).mapToDouble(applied::rsrpDbm).toArray(), within(1e-3));
    assertThat(got.sinrDb)
        .containsExactly(
            Arrays.stream(applied.sinrs()).map(s -> 10 * Math.log10(s)).toArray(), within(1e-3));
  }

  @Test
  void withoutPositionsThereIsStillTheDistribution() throws IOException {
    assertThat(report(RESULT, new Drop(DROP.network(), List.of(), List.of()), Optional.empty()))
        .contains("Signal strength of all users", "no maps of coverage", "<td>=Mill &amp; Co</td>");
    assertThat(report(RESULT, new Drop(DROP.network(), List.of(), DROP.users()), Optional.empty()))
        .contains("Each dot is a user");
    assertThat(Files.readAllLines(dir.resolve("figures/rsrp-change-all.csv"))).hasSize(41);
  }

  @Test
  void aPlanThatChangesNothingMapsOnlyToday() throws IOException {
    assertThat(report(Planner.of(DROP.network()).maxChanges(0).run(), DROP, raster()))
        .contains("Change nothing", "RSRP today")
        .doesNotContain("under the plan", "new hole");
  }

  @Test
  void aLimitOf100DbIsAnyCut() throws IOException {
    assertThat(report(Planner.of(DROP.network()).maxCutDb(100).run(), DROP, Optional.empty()))
        .contains("any cut in power");
  }

  @Test
  void changesThatPayOnlyTogetherAreCalledSo() {
    assertThat(PlanChanges.dip(Map.of(0, 0.0, 1, -0.01, 3, -0.02, 9, 0.3), false).orElseThrow())
        .contains("only together", "after 3 changes the typical rate is 2% below", "--max-changes");
    assertThat(PlanChanges.dip(Map.of(0, 0.0, 1, 0.01, 9, 0.3), false)).isEmpty();
    assertThat(PlanChanges.dip(Map.of(0, 0.0, 1, -0.01, 9, -0.03), false)).isEmpty();
  }

  @Test
  void theAssumptionsNameTheChannelTheUsersAndTheBandwidth() {
    Scenario walled = SITES.withChannel("macro", "uma").with("indoor_share", 0.3);
    assertThat(walled.cautions()).isNotEmpty();
    List<String> items = PlanAssumptions.of(DROP.network(), Optional.of(walled), false);
    assertThat(items).containsAll(walled.cautions());
    assertThat(String.join("\n", items))
        .contains("uma for macro", "near the sites", "30% of users indoors", "bandwidth_mhz (3)");
    Scenario profile = Scenario.paper().withChannel("umi").with("users.indoor_share", 0.5);
    assertThat(PlanAssumptions.of(DROP.network(), Optional.of(profile), false).toString())
        .contains("umi for pico", "the profile places", "50% of users indoors");
    assertThat(PlanAssumptions.of(DROP.network(), Optional.empty(), true).get(0))
        .contains("only for the 40 places");
  }

  @Test
  void aComparisonsCoverageIsByTheStrongestPilotAtTheSchemesPowers() {
    Network network = Scenario.paper().drop(1, 0).network();
    Solution solution = Scheme.of("juapcmser").solve(network);
    double floorWatts = 600 * 1e-14;
    long below =
        IntStream.range(0, network.userCount())
            .filter(
                k ->
                    IntStream.range(0, network.stations().size())
                        .allMatch(n -> solution.powerWatts(n) * network.gain(k, n) < floorWatts))
            .count();
    assertThat(below).isPositive();
    assertThat(new SchemeTable(List.of(solution)).headline().get(1))
        .endsWith(Wording.share((double) below / network.userCount()));
  }

  /** On a, each user has an SNR of 1,023 and half the time; alone on b it would have 255. */
  @Test
  void aComparisonsVerdictHasTheGainOverMara() {
    Network network =
        Network.builder()
            .stations(
                Lists.map(
                    List.of("a", "b"),
                    id -> Station.macro(id).withMaxPowerDbm(30).withNoiseDbm(-110).withCarrier(id)))
            .gainsLinear(2, new double[] {1023e-14, 0, 1023e-14, 255e-14})
            .build();
    SchemeTable table =
        new SchemeTable(List.of(Scheme.auf().solve(network), Scheme.mara().solve(network)));
    // The rates go from 5 and 5 to 10 and 8. RSRP is −107.7 dBm on a, and −113.7 on b,
    // so the user who moves to b is still covered by a.
    assertThat(table.verdict())
        .contains("is \"auf\": against \"mara\", that user's rate rises by 79%", "stays at 0%");
    assertThat(
            new SchemeTable(List.of(Scheme.auf().solve(network), Scheme.minLoss().solve(network)))
                .verdict())
        .contains("against \"min-loss\"", "rises by 79%");
    assertThat(table.headline().get(1)).startsWith("auf", "8.94", "9");
    assertThat(table.everyFigure()).allSatisfy(row -> assertThat(row.get(0)).doesNotContain("_"));
  }
}
