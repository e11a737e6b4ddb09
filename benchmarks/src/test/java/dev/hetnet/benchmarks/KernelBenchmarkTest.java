package dev.hetnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.hetnet.benchmarks.routine.KernelBenchmark;
import dev.hetnet.benchmarks.routine.Routine;
import dev.hetnet.benchmarks.routine.Routines;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KernelBenchmarkTest {
  /** A name that fell through to another's method would give that one's answer. */
  @Test
  void eachNameDoesWorkOfItsOwn() throws Exception {
    Set<List<Double>> answers = new HashSet<>();
    for (String name : KernelBenchmark.NAMES) {
      Routine routine = Routines.create(name, "autovec", 305, 122);
      routine.setUp();
      List<Double> answer = Arrays.stream(routine.answer()).boxed().toList();
      routine.tearDown();
      assertThat(answer).as(name).noneMatch(v -> v.isNaN()).anyMatch(value -> value > 0);
      assertThat(answers.add(answer)).as(name).isTrue();
    }
  }

  @Test
  void sparseRoutinesRefuseADenseNetwork() {
    assertThatIllegalArgumentException()
        .isThrownBy(Routines.create("sparse-split", "autovec", 95, 190)::setUp)
        .withMessageContaining("sparse layout");
  }
}
