package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReceptionTest {
  private static final Station A = Station.macro("a").withNoiseDbm(-100);
  private static final Station B = Station.macro("b").withNoiseDbm(-100);

  /** At 1 W the two signals are 1,000 and 100 times the noise. */
  private static Network network(Station a, Station b) {
    return Network.builder().stations(List.of(a, b)).gainsDb(1, new double[] {-100, -110}).build();
  }

  @Test
  void meanPowerServesAndTheBestSubbandGivesTheSinr() {
    Setting setting = new Setting("", new double[][] {{1, 1}, {0.1, 0}}, new double[2]);
    Reception got = Reception.of(network(A, B), setting, 0).get(0);
    assertThat(got.station).containsExactly(0);
    assertThat(got.sinrDb[0]).isCloseTo(20, within(1e-4));
    assertThat(got.rsrpDbm[0]).isCloseTo(10 * Math.log10(550.0 / 600) - 100, within(1e-4));
  }

  @Test
  void anOffsetMovesAUserButAddsNoSignal() {
    Setting setting = new Setting("", new double[][] {{1, 1}}, new double[] {0, 12});
    Reception got = Reception.of(network(A, B.with("subcarriers", 100)), setting, 0).get(0);
    assertThat(got.station).containsExactly(1);
    assertThat(got.rsrpDbm[0]).isCloseTo(-100, within(1e-4));
    assertThat(got.sinrDb[0]).isCloseTo(10 * Math.log10(100.0 / 1001), within(1e-4));
  }

  @Test
  void carriersRiseInFrequencyAndDoNotInterfere() {
    List<Reception> got =
        Reception.of(
            network(A.withCarrierMhz(1800), B.withCarrierMhz(800)),
            new Setting("", new double[][] {{1, 1}}, new double[2]),
            2);
    assertThat(got).extracting(each -> each.station[0]).containsExactly(0, 1, 0);
    assertThat(got).extracting(each -> Math.round(each.sinrDb[0])).containsExactly(30L, 20L, 30L);
  }
}
