package dev.hetnet.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class RasterTest {
  /** At 1 W the two signals are 1,000 and 100 times the noise. */
  @Test
  void meanPowerServesAndTheBestSubbandGivesTheSinr() {
    Network gains =
        Network.builder()
            .stations(
                List.of(
                    Station.macro("a").withNoiseDbm(-100), Station.macro("b").withNoiseDbm(-100)))
            .gainsDb(1, new double[] {-100, -110})
            .build();
    Raster raster = new Raster(Point.ORIGIN, 1, true, List.of(Point.ORIGIN), gains);
    Raster.Service service =
        raster.service("", new double[] {0.55, 0.5}, new double[][] {{1, 1}, {0.1, 0}});
    assertThat(service.station()).containsExactly(0);
    assertThat(service.sinrDb()[0]).isCloseTo(20, within(1e-4));
  }
}
