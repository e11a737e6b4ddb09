package dev.hetnet.io.internal.study;

import dev.hetnet.internal.math.RunningMean;
import dev.hetnet.study.Estimate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A statement of the paper, and the evidence that a study's drops give for it. */
final class Claim {
  /**
   * One condition of a claim.
   *
   * @param inEveryDrop whether the value must be 1 in every drop, or else have a mean above zero
   * @param value what one drop gives, or NaN if that drop cannot say
   */
  record Test(String label, boolean inEveryDrop, ToDoubleFunction<Evidence> value) {}

  private static final String HOLDS = "holds";
  private static final String FAILS = "fails";
  private static final String UNDECIDED = "undecided";

  private final String figure;
  private final String text;
  private int drops;
  private final Map<Test, RunningMean> evidence = new LinkedHashMap<>();

  Claim(String figure, String text, List<Test> tests) {
    this.figure = figure;
    this.text = text;
    tests.forEach(test -> evidence.put(test, new RunningMean()));
  }

  void add(Evidence drop) {
    drops++;
    evidence.forEach((test, mean) -> mean.add(test.value().applyAsDouble(drop)));
  }

  /** The figure, the claim, the verdict and the evidence. */
  List<String> row() {
    Set<String> verdicts = new HashSet<>();
    List<String> reasons = new ArrayList<>();
    evidence.forEach(
        (test, mean) -> {
          verdicts.add(verdict(test, mean));
          reasons.add(test.label() + ": " + describe(test, mean));
        });
    String verdict =
        verdicts.contains(FAILS) ? FAILS : verdicts.contains(UNDECIDED) ? UNDECIDED : HOLDS;
    return List.of(figure, text, verdict, String.join("; ", reasons));
  }

  /**
   * A test of every drop fails on one counterexample, and is undecided if any drop cannot say. A
   * test of a mean is decided only if its whole interval lies on one side of zero.
   */
  private String verdict(Test test, RunningMean mean) {
    if (test.inEveryDrop() && mean.count() > 0 && mean.value() < 1) {
      return FAILS;
    }
    if (mean.count() < (test.inEveryDrop() ? Math.max(2, drops) : 2)
        || Math.abs(mean.value()) <= mean.error()) {
      return UNDECIDED;
    }
    return mean.value() > 0 ? HOLDS : FAILS;
  }

  private String describe(Test test, RunningMean mean) {
    if (mean.count() == 0) {
      return "no drop of this run can say";
    }
    return test.inEveryDrop()
        ? Math.round(mean.value() * mean.count())
            + " of "
            + drops
            + " drops"
            + (mean.count() < drops ? ", and " + (drops - mean.count()) + " cannot say" : "")
        : StudyTables.text(new Estimate(mean.value(), mean.error(), mean.count()));
  }
}
