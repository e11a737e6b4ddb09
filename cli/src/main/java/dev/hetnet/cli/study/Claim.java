package dev.hetnet.cli.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A statement of the paper, and the evidence that a study's drops give for it. */
final class Claim {
  /** One thing that must be so. {@code value} is NaN where a drop cannot say. */
  record Test(String label, boolean inEveryDrop, ToDoubleFunction<Map<String, Result>> value) {}

  private static final String HOLDS = "holds";
  private static final String FAILS = "fails";
  private static final String UNDECIDED = "undecided";

  private final String figure;
  private final String text;
  private final Map<Test, Mean> evidence = new LinkedHashMap<>();

  Claim(String figure, String text, List<Test> tests) {
    this.figure = figure;
    this.text = text;
    tests.forEach(test -> evidence.put(test, new Mean()));
  }

  void add(Map<String, Result> drop) {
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

  /** One drop refutes "always". A difference needs its whole interval on one side of zero. */
  private static String verdict(Test test, Mean mean) {
    if (test.inEveryDrop() && mean.count() > 0 && mean.value() < 1) {
      return FAILS;
    }
    if (mean.count() < 2 || Math.abs(mean.value()) <= mean.error()) {
      return UNDECIDED;
    }
    return mean.value() > 0 ? HOLDS : FAILS;
  }

  private static String describe(Test test, Mean mean) {
    if (mean.count() == 0) {
      return "not measured in this run";
    }
    return test.inEveryDrop()
        ? Math.round(mean.value() * mean.count()) + " of " + mean.count() + " drops"
        : mean.toString();
  }
}
