package dev.hetnet.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyListenerTest {
  private static final Scenario CELL = Scenario.paper().with("layout.rings", 0);
  private static final Study STUDY =
      Study.of(CELL)
          .schemes(Scheme.auf())
          .drops(20)
          .sweep("users.per_cell", 400, 3)
          .options(Options.builder().threads(4).build());

  @Test
  void hearsOfEveryNetworkInOrderThoughLaterOnesAreDrawnSooner() {
    List<Integer> entries = new ArrayList<>();
    STUDY
        .beforeEach(
            (drop, point, placed) -> {
              entries.add(2 * drop + point);
              assertThat(placed.users())
                  .isEqualTo(
                      CELL.with("users.per_cell", point == 0 ? 400 : 3).drop(1, drop).users());
            })
        .run();
    assertThat(entries).isEqualTo(IntStream.range(0, 40).boxed().toList());
  }

  @Test
  void failureKeepsAllEarlierNetworksAndEndsTheHearing() {
    RuntimeException failure = new IllegalStateException();
    List<Integer> drops = new ArrayList<>();
    Journal journal = new MemoryJournal();
    Study failing =
        STUDY.beforeEach(
            (drop, point, placed) -> {
              drops.add(drop);
              if (drop == 7) {
                throw failure;
              }
            });
    assertThatThrownBy(() -> failing.run(journal)).isSameAs(failure);
    assertThat(journal.size()).isEqualTo(14);
    assertThat(drops).hasSize(15);
  }
}
