package dev.hetnet.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.TestLinks;
import dev.hetnet.internal.association.RateTable;
import dev.hetnet.internal.association.Rates;
import dev.hetnet.internal.execution.KernelChoice;
import dev.hetnet.internal.execution.Workspace;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.power.CrossGains;
import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DerivativesTest {
  @Test
  void curvatureIsTheChangeOfTheGradientWithAFarField() {
    Links links = TestLinks.of(SizedNetworks.generate(40, 300, 1, 2));
    try (Workspace workspace = new Workspace(links, KernelChoice.PLAIN, 1)) {
      Random random = new Random(1);
      double[] power = random.doubles(40, 0.01, 1).toArray();
      double[] direction = random.doubles(40, 0, 1).toArray();
      Rates rates = new RateTable(workspace);
      rates.fill(power);
      Assignment x = rates.chooseHighestRate().assignment();
      CrossGains gains = new CrossGains(workspace);
      gains.assign(x);
      gains.measure(power);
      Derivatives derivatives = new Derivatives(gains);
      double[] gradient = derivatives.gradient(power);
      double[] curvature = new double[40];
      derivatives.curvature(power, gradient, direction, curvature);
      double step = 1e-6;
      Arrays.setAll(power, n -> power[n] * Math.exp(step * direction[n]));
      double[] moved = derivatives.gradient(power);
      for (int n = 0; n < 40; n++) {
        if (x.load()[n] > 0) {
          assertThat(curvature[n]).isCloseTo((gradient[n] - moved[n]) / step, within(1e-3));
        }
      }
    }
  }
}
