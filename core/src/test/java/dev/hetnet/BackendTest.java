package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.hetnet.internal.scenario.SizedNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackendTest {
  @Test
  void autoFollowsTheJvmAndVectorNeverFallsBack() {
    Network network = Fixtures.unit(Fixtures.row(1));
    Options vector = Options.builder().backend(Backend.VECTOR).build();
    if (Boolean.getBoolean("test.noVectorModule")) {
      assertThat(Scheme.mara().solve(network).backend()).isEqualTo(Backend.SCALAR);
      assertThatIllegalStateException()
          .isThrownBy(() -> Scheme.mara().solve(network, vector))
          .withMessageContaining("--add-modules jdk.incubator.vector");
    } else {
      assertThat(Backend.vectorObstacle()).isEmpty();
      assertThat(Scheme.mara().solve(network).backend()).isEqualTo(Backend.VECTOR);
    }
  }

  @Test
  void vectorShareSaysWhatRan() {
    Network network = Fixtures.random(9, 100, 0, 1);
    for (Backend backend : Fixtures.backends()) {
      Solution solution =
          Scheme.juapcmser().solve(network, Options.builder().backend(backend).build());
      assertThat(solution.vectorShare()).isEqualTo(backend == Backend.VECTOR ? 1 : 0);
    }
  }

  /** The suite runs at every width and on every JDK, and all must reach this one fingerprint. */
  @Test
  void everyJvmGivesTheSameBits() {
    Backend.AUTO.warmUp();
    List<Solution> solutions =
        List.of(
            Scheme.juapcmser().solve(SizedNetworks.generate(95, 1920, 1)),
            Scheme.fair().solve(SizedNetworks.generate(35, 210, 1)),
            Scheme.fair().solve(SizedNetworks.generate(100, 150, 1, 8)),
            Scheme.fair().solve(NetworkKinds.CARRIERS.of(70, 4200, 1)));
    int fingerprint =
        solutions.stream().flatMap(s -> Fixtures.bits(s).stream().skip(1)).toList().hashCode();
    assertThat(fingerprint).isEqualTo(88292393);
  }
}
