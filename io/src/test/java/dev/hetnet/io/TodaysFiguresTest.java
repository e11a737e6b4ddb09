package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
    Read read = Read.of(reader(stations));
    assertThat(first(read).maxPowerDbm()).isEqualTo(max);
    assertThat(first(read).figure("current_power_dbm").orElseThrow()).isCloseTo(40, within(1e-9));
    assertThat(read.input().assumptions().toString().contains("no more than today"))
        .isEqualTo(max == 40);
  }

  @Test
  void aPowerOutOfBoundsIsAnErrorAtItsCell() {
    Read.refused(
        reader("id,current_power_dbm,max_power_dbm/a,44,43"),
        "line 2",
        "column 2",
        "above its maximum");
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
