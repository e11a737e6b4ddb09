package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class MoverTest {
  @Test
  void aMoveChangesOnlyThatUsersPathLoss() {
    Drop drop = Scenario.paper().drop(5, 2);
    Function<List<Point>, Network> mover = Scenario.paper().mover(5, 2);
    double[] before = drop.network().gainsLinear();
    Point macro = drop.stations().get(0);
    List<Point> users = new ArrayList<>(drop.users());
    users.set(0, new Point(macro.x() + 100, macro.y()));
    double[] near = mover.apply(users).gainsLinear();
    users.set(0, new Point(macro.x(), macro.y() + 1000));
    double[] far = mover.apply(users).gainsLinear();

    // A macro's loss grows by 37.6 dB for ten times the distance, and the shadowing cancels.
    assertThat(10 * Math.log10(near[0] / far[0])).isCloseTo(37.6, within(1e-4));
    for (int at = drop.stations().size(); at < before.length; at++) {
      assertThat(far[at]).isEqualTo(before[at]);
    }
    assertThat(mover.apply(drop.users()).gainsLinear()).isEqualTo(before);
  }
}
