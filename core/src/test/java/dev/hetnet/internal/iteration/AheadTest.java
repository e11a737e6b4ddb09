package dev.hetnet.internal.iteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.error.BadInputException;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class AheadTest {
  private static final int BAD_PART = 100;

  private final Ahead<int[]> parts =
      new Ahead<>(
          2 * BAD_PART,
          () -> new int[1],
          (holder, part) -> {
            if (part == BAD_PART) {
              throw new BadInputException("part " + part);
            }
            holder[0] = part;
          });

  @Test
  void partsComeInOrderAndAFailureInItsTurn() {
    for (int part = 0; part < BAD_PART; part++) {
      assertThat(parts.next()).containsExactly(part);
    }
    assertThatThrownBy(parts::next).isInstanceOf(BadInputException.class).hasMessage("part 100");
  }

  @Test
  void interruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(parts::next).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
