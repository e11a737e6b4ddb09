package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  private static final String STUDY = "study --schemes mara,juapcmser --seed 3";

  @TempDir Path dir;

  @Test
  void threadsAndInterruptionsChangeNoByte() throws IOException {
    Run.ok(dir, STUDY + " --drops 9 --threads 1 --out @whole");
    Run.ok(dir, STUDY + " --drops 4 --threads 3 --out @parts");
    Files.writeString(
        dir.resolve("parts/journal.jsonl"), "[{\"scheme\":\"ma", StandardOpenOption.APPEND);
    assertThat(Run.ok(dir, STUDY + " --drops 9 --threads 2 --out @parts").err())
        .contains("4 of 9 drops done");
    try (Stream<Path> files = Files.walk(dir.resolve("whole"))) {
      // The share of work in summary.json depends on when the JIT was done.
      for (Path file :
          files.filter(f -> Files.isRegularFile(f) && !f.endsWith("summary.json")).toList()) {
        assertThat(dir.resolve("parts").resolve(dir.resolve("whole").relativize(file)))
            .hasSameBinaryContentAs(file);
      }
    }
    Run other = Run.of(dir, STUDY + " --drops 9 --t3 2 --out @parts");
    assertThat(other.err()).contains("holds a study with another");
    assertThat(dir.resolve("parts/journal.jsonl"))
        .hasSameBinaryContentAs(dir.resolve("whole/journal.jsonl"));
  }

  @Test
  void anyDropCanBeSolvedAloneAndMeansHaveStudentsInterval() throws IOException {
    Run.ok(dir, "study --schemes uamser --seed 3 --drops 2 --out @study");
    Run.ok(dir, "solve --scheme uamser --profile paper --seed 3 --drop 1 --out @one");
    double[] objective = Run.numbers(dir.resolve("study/drops.csv"), 5);
    assertThat(objective[1])
        .isCloseTo(
            Run.json(dir.resolve("one/summary.json")).get("sum_effective_rate").asDouble(),
            within(1e-6));
    assertThat(Run.numbers(dir.resolve("study/summary.csv"), 2)[0])
        .isCloseTo((objective[0] + objective[1]) / 2, within(1e-6));
    assertThat(Run.numbers(dir.resolve("study/summary.csv"), 3)[0])
        .isCloseTo(12.706 * Math.abs(objective[0] - objective[1]) / 2, withinPercentage(0.1));
  }

  @Test
  void verdictsDoNotDependOnOurSettings() throws IOException {
    String study = "study --schemes mara,auf,uamser,juapcmser --drops 6 ";
    Run.ok(dir, study + "--out @usual");
    Run.ok(
        dir, study + "--power-tolerance 0.01 --t1 2 --t2 5 --t3 1 --first-step 0.5 --out @tuned");
    assertThat(dir.resolve("tuned/claims.csv"))
        .hasSameTextualContentAs(dir.resolve("usual/claims.csv"));
    assertThat(Files.readString(dir.resolve("tuned/claims.csv")))
        .contains("power update converges,holds");
    assertThat(Files.mismatch(dir.resolve("tuned/drops.csv"), dir.resolve("usual/drops.csv")))
        .isPositive();
  }

  @Test
  void damagedJournalIsNamedByItsLineAndLeftAsItIs() throws IOException {
    Run.ok(dir, STUDY + " --drops 3 --out @out");
    Path journal = dir.resolve("out/journal.jsonl");
    List<String> lines = Files.readAllLines(journal);
    String third = lines.get(2);
    for (String damage :
        List.of(
            "",
            "null",
            "[]",
            "[null]",
            "{}",
            third.substring(9),
            third + third,
            third.replace("mara", "auf"),
            third.replace("p5_rate", "p6"),
            third.replace("\"below\":[0,", "\"below\":["),
            third.replace("direct", "bent"))) {
      lines.set(2, damage);
      Files.write(journal, lines);
      Run run = Run.of(dir, STUDY + " --drops 5 --out @out");
      assertThat(run.err()).as(damage).contains("journal.jsonl, line 3", "damaged");
      assertThat(Files.readAllLines(journal)).isEqualTo(lines);
    }
    Files.writeString(journal, "my diary\n");
    assertThat(Run.of(dir, STUDY + " --out @out").err())
        .contains("line 1", "no journal of a study");
    assertThat(journal).hasContent("my diary");
  }

  @Test
  void sweepChangesOneSetting() throws IOException {
    Run.ok(dir, "study --schemes mara,bias --drops 1 --sweep bias=0,20 --out @out");
    double[] macroShare = Run.numbers(dir.resolve("out/drops.csv"), 10);
    assertThat(macroShare[1])
        .isEqualTo(macroShare[0])
        .isEqualTo(macroShare[2])
        .isGreaterThan(macroShare[3]);
    assertThat(dir.resolve("out/figures/sweep-mean-rate.svg")).isNotEmptyFile();
    assertThat(dir.resolve("out/figures/sweep-geometric-mean-rate.svg")).isNotEmptyFile();
    Run.refused(dir, "study --sweep users.per_cel=1,2", "nearest valid key is users.per_cell");
    Run.refused(
        dir, "study --sweep picos-per-cell=1.5", "tiers.pico.per_cell must be a whole number");
    Run.refused(dir, "study --schemes fare", "the nearest is fair");
  }

  @Test
  void thousandDropsReproduceTheReferenceAndFairBeatsThePaper() throws IOException {
    Run.ok(
        dir,
        "study --profile paper --drops 1000 --seed 1 --schemes mara,auf,uamser,juapcmser,fair --out @out");
    Map<String, double[]> ours = means(dir.resolve("out/summary.csv"));
    double gain = ours.get("fair,log_utility")[0] - ours.get("juapcmser,log_utility")[0];
    assertThat(Math.exp(gain / 210)).isGreaterThan(1.10);
    assertThat(ours.get("fair,p5_rate")[0] / ours.get("juapcmser,p5_rate")[0]).isGreaterThan(1.20);
    assertThat(ours.get("fair,mean_rate")[0] / ours.get("juapcmser,mean_rate")[0])
        .isGreaterThan(0.97);
    double[] utility = Run.numbers(dir.resolve("out/drops.csv"), 8);
    for (int row = 0; row < utility.length; row += 5) {
      assertThat(utility[row + 4])
          .isGreaterThanOrEqualTo(Math.max(utility[row + 1], utility[row + 3]));
    }
    assertThat(Files.readString(dir.resolve("out/claims.csv")))
        .contains(
            "(Algorithm 1) converges,fails",
            "balances the load best,holds",
            "power update converges,holds");
    assertThat(Files.readString(dir.resolve("out/report.html")))
        .contains("Fig. 1", "Fig. 8c")
        .doesNotContain("NaN", "src=", "href=");

    means(Run.shared("cases/paper-study.csv"))
        .forEach(
            (key, theirs) -> {
              if (!key.startsWith("fair")) {
                double allowed =
                    2 * Math.hypot(theirs[1], ours.get(key)[1]) + 1e-4 * Math.abs(theirs[0]);
                assertThat(ours.get(key)[0]).as(key).isCloseTo(theirs[0], within(allowed));
              }
            });
  }

  private static Map<String, double[]> means(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.split(","))
        .collect(
            Collectors.toMap(
                c -> c[0] + "," + c[1],
                c -> new double[] {Double.parseDouble(c[2]), Double.parseDouble(c[3])}));
  }
}
