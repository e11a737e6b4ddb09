package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Station;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's power, the noise figure, and the subcarriers of a plan's RSRP. */
class TodaysFiguresTest {
  @TempDir Path dir;

  private NetworkReader.Builder reader(String stations) {
    return NetworkReader.builder()
        .stations(Read.file(dir, "s.csv", stations))
        .gains(Read.file(dir, "g.csv", "user,a/u,-90"));
  }

  private static Station first(Read read) {
    return read.network().stations().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,current_power_dbm,max_power_dbm/a,40,43 | 43",
        "id,Current Power (W),tx_power_dbm/a,10,43 | 43",
        "id,actual_power_mw,Current max power dBm/a,10000,43 | 43",
        "id,current_power_dbm/a,40 | 40",
        "id,current_power_dbm,max_power_dbm/a,40,/b,40,43 | 40"
      })
  void todaysPowerIsTheMaximumOnlyForWantOfOne(String stations, double max) {
    Read read = Read.of(reader(stations).forPlans(true));
    assertThat(first(read).maxPowerDbm()).isEqualTo(max);
    assertThat(first(read).figure("current_power_dbm").orElseThrow()).isCloseTo(40, within(1e-9));
    assertThat(read.input().assumptions().toString().contains("no more than today"))
        .isEqualTo(max == 40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "current_power_dbm | 43.2 | 43.2 dBm, is above its maximum power, 43 dBm; mend",
        "actual_power_w | 100 | 100 W (50 dBm), is above its maximum",
        "actual_power_mw | 10 | 10 mW (10 dBm), is below its minimum power, 20 dBm",
        "actual_power_w | 0 | status off"
      })
  void aPowerOutOfBoundsStopsOnlyAPlan(String column, String cell, String error) {
    NetworkReader.Builder reader =
        reader("id,%s,max_power_dbm,min_power_dbm/a,%s,43,20".formatted(column, cell));
    assertThat(first(Read.of(reader)).maxPowerDbm()).isEqualTo(43);
    Read.refused(reader.forPlans(true), "line 2", "column 2", error);
  }

  @Test
  void outsidePlansAGapInTheMaximumTakesTheTiersPower() {
    Read read = Read.of(reader("id,current_power_dbm,max_power_dbm/a,40,/b,40,43"));
    assertThat(first(read).maxPowerDbm()).isEqualTo(46);
  }

  @Test
  void todaysPowerMustReachTheMinimumToStandForTheMaximum() {
    Read.refused(reader("id,min_power_dbm,current_power_dbm/a,41,40"), "line 2", "above its");
  }

  @Test
  void onlyAPlanNeedsTheUnitOfTodaysPower() {
    NetworkReader.Builder reader = reader("id,current_power,max_power_dbm/a,20,43");
    assertThat(Read.of(reader).notices()).contains("not used: 'current_power'");
    Read.refused(reader.forPlans(true), "has no unit", "current_power_w");
  }

  @ParameterizedTest
  @CsvSource({"10,LTE,600", "20,LTE,1200", "100,NR,3276", ",LTE,600"})
  void aMeasuredRsrpComesBackAsItself(String mhz, String technology, double subcarriers) {
    String list =
        "id,max_power_dbm,current_power_dbm,carrier_mhz,technology,bandwidth_mhz/a,46,40,3500,%s,%s"
            .formatted(technology, mhz == null ? "" : mhz);
    Read read = Read.of(reader(list).unit("rsrp-dbm").forPlans(true));
    Station station = first(read);
    assertThat(station.figure("subcarriers").orElse(60 * station.bandwidthMhz().orElse(10)))
        .isEqualTo(subcarriers);
    assertThat(40 + 10 * Math.log10(read.network().gain(0, 0) / subcarriers))
        .isCloseTo(-90, within(1e-4));
  }

  @Test
  void anRsrpBesideOneElementsNoiseIsThatOfOneSubcarrier() {
    Read read = Read.of(reader("id/a").unit("rsrp-dbm").noiseDbm(-125).forPlans(true));
    assertThat(first(read.has(new double[] {-136})).figure("subcarriers")).hasValue(1);
  }

  @Test
  void anRsrpComesBackAsItselfOutsidePlans() {
    Network network = reader("id/a").unit("rsrp-dbm").noiseDbm(-125).read();
    assertThat(Scheme.mara().solve(network).rsrpDbm(0)).isCloseTo(-90, within(1e-4));
  }

  @Test
  void subcarriersAndTodaysPowerStayOutOfAStudysIdentity() {
    String list =
        "id,x_m,y_m,max_power_dbm,carrier_mhz,bandwidth_mhz,current_power_dbm/a,0,0,46,3500,100,40";
    Path file = Read.file(dir, "nr.csv", list);
    Input input = NetworkReader.builder().stations(file).readInput();
    assertThat(input.drop().network().stations().get(0).figure("subcarriers")).hasValue(3276);
    Station studied = input.scenario().orElseThrow().drop(1, 0).network().stations().get(0);
    assertThat(studied.figure("subcarriers")).isEmpty();
    assertThat(studied.figure("current_power_dbm")).isEmpty();
  }

  @Test
  void aPlansNoticesListLinesInOrder() {
    Path file = Read.file(dir, "sites.csv", "id,x_m,y_m,azimuth_deg/c,0,0,/b,900,0,/a,0,900,90");
    assertThat(Read.of(NetworkReader.builder().stations(file).forPlans(true)).notices())
        .contains("line 2, line 3");
  }

  @Test
  void aGivenPlanTakesNoCountOfUsersBesideGains() {
    Run.refused(dir, "evaluate --gains @g.csv --plan @p.csv --user-count 2", "all rows");
  }

  @Test
  void theNoiseFigureCountsWhereNoNoiseIsGiven() {
    NetworkReader.Builder reader = reader("id,noise_dbm,bandwidth_mhz/a,,100/b,-100,10");
    assertThat(first(Read.of(reader)).noiseDbm()).isCloseTo(-94, within(1e-9));
    assertThat(first(Read.of(reader.forPlans(true))).noiseDbm()).isCloseTo(-87, within(1e-9));
    Read read = Read.of(reader.noiseFigureDb(9));
    assertThat(first(read).noiseDbm()).isCloseTo(-85, within(1e-9));
    assertThat(read.network().stations().get(1).noiseDbm()).isEqualTo(-100);
    assertThat(read.input().assumptions())
        .satisfiesExactly(
            powers -> assertThat(powers).contains("(2)", "46 dBm"),
            noise ->
                assertThat(noise).contains("(1)", "-85 dBm", "9 dB").isSubstringOf(read.notices()));
  }

  @Test
  void theNoiseFigureIsNeverIgnoredInSilence() {
    Read.refused(reader("id/a").noiseDbm(-100).noiseFigureDb(5), "`noiseFigureDb`");
    Read.refused(NetworkReader.builder().profile("paper").noiseFigureDb(5), "`noiseFigureDb`");
    assertThat(Read.of(reader("id,noise_dbm/a,-100").noiseFigureDb(5)).notices())
        .contains("no effect");
    assertThat(Run.ok(dir, "inspect --gains @g.csv --noise-figure-db 5").err()).contains("-99 dBm");
  }
}
