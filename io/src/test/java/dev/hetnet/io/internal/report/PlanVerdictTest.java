package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.io.internal.report.PlanVerdict.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanVerdictTest {
  private static final Trial GOOD = new Trial("", 0.184, 0.1, 0.052, 0.005, 0.012);

  private static String verdict(String kind, Trial heldOut, Trial... weakPoints) {
    int changes = kind.equals("today") ? 0 : 12;
    return new PlanVerdict(kind, false, changes, 155, -110, heldOut, List.of(weakPoints)).text();
  }

  @Test
  void aSoundPlanTakesOneSentence() {
    assertThat(verdict("fitted", GOOD, new Trial("Quiet", 0.1, 0, 0, 0.1, 0.11)))
        .isEqualTo(
            "With changes to 12 of 155 cells, the typical user's rate rises by 18%, that of the weakest 5% rises by 5.2%, and the share of users without coverage (below −110 dBm) rises from 0.5% to 1.2%.");
  }

  @Test
  void aFewUsersWhoLoseEveryCellDoNotRoundToNone() {
    assertThat(TrafficVerdict.dropped(0, 1 / 10_080.0)).contains("(0.0099%, against 0% today)");
  }

  @Test
  void forEnergyALowerRateIsACostAndNoDoubt() {
    Trial costly = new Trial("", -0.3, -0.2, -0.4, 0.005, 0.012);
    Trial indoors = new Trial("Indoors", -0.5, 0, 0, 0.1, 0.2);
    assertThat(
            new PlanVerdict("fitted", false, 12, 155, -110, costly, List.of(indoors))
                .afterSaving("It saves."))
        .startsWith("It saves. The typical user's rate falls by 30%, that of the weakest 5% falls")
        .endsWith("Note that in the test \"Indoors\" the uncovered share rises from 10% to 20%.");
  }

  @ParameterizedTest
  @CsvSource({"today,0", "fitted,12"})
  void aSearchThatTimedOutSaysSoFirst(String kind, int changes) {
    assertThat(new PlanVerdict(kind, true, changes, 155, -110, GOOD, List.of()).text())
        .startsWith("The time limit ended the search")
        .doesNotContain("Change nothing");
  }

  @ParameterizedTest
  @CsvSource({
    "fitted,0.2,0.1,-0.13,but that of the weakest 5% falls by 13%",
    "fitted,0.2,0.1,Infinity,weakest 5% rises from nothing",
    "fitted,0.2,0.19,0,a uniform plan does about as well (+19%)",
    "uniform,0.2,0.2,0,this is the uniform plan",
    "fitted,-0.03,-0.05,0,rate falls by 3%",
    "uniform,-0.03,-0.03,0,but are outside the limits",
    "today,0,0,0,Change nothing"
  })
  void itSaysWhatSpeaksAgainstAPlan(
      String kind, double gain, double uniform, double weakest, String words) {
    assertThat(verdict(kind, new Trial("", gain, uniform, weakest, 0, 0))).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.02,0.1,the gain turns into a loss of 2%",
    "0,0.1,the gain is gone",
    "0.04,0.1,the gain is only 4%",
    "0.18,0.15,the uncovered share rises from 10% to 15%"
  })
  void itNamesAWeakPointThatMatters(double gain, double uncovered, String words) {
    assertThat(verdict("fitted", GOOD, new Trial("Indoors", gain, 0, 0, 0.1, uncovered)))
        .endsWith("Note that in the test \"Indoors\" " + words + ".");
  }
}
