package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.Scheme;
import dev.hetnet.internal.study.Schemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareAndEvaluateTest {
  @TempDir Path dir;

  @Test
  void idsStayTextAndReadBackWhole() throws IOException {
    Files.writeString(
        dir.resolve("g.csv"),
        "user,<b>x</b>,=1+1\n@cmd,-100,-120\n\"a,\"\"b\",-120,-100\n'-3,-101,-130\n-3,-130,-101\nlost,,\n");
    Run.ok(dir, "compare --gains @g.csv --out @out");
    assertThat(Files.readString(dir.resolve("out/report.html")))
        .contains("&lt;b&gt;x&lt;/b&gt;")
        .doesNotContain("<b>");
    assertThat(Files.readString(dir.resolve("out/fair/association.csv")))
        .contains("\n'@cmd,", ",'=1+1,", "\n''-3,", "\n'-3,");
    Run.ok(
        dir,
        "evaluate --gains @g.csv --association @out/fair/association.csv --power @out/fair/power.csv --out @score");
    JsonNode score = Run.json(dir.resolve("score/summary.json"));
    assertThat(score.get("log_utility").asDouble())
        .isCloseTo(
            Run.json(dir.resolve("out/fair/summary.json")).get("log_utility").asDouble(),
            within(1e-6));
    assertThat(score.get("unserved").asInt()).isEqualTo(1);
    assertThat(score.get("gap").asDouble()).isZero();
    Run.ok(dir, "solve --gains @g.csv --warm-start @out/fair --out @warm");
    assertThat(Run.column(dir.resolve("warm/power.csv"), 1)).containsExactly("2", "2");
  }

  @Test
  void incompleteSolutionsAreRefused() throws IOException {
    Files.writeString(dir.resolve("g.csv"), Run.GAINS);
    Map<String, String> faults =
        Map.of(
            "u0,a\nu1,a\n", "the user 'u2' has no row",
            "u0,a\nu0,b\n", "line 3, column 1: 'u0' is repeated",
            "u0,c\n", "line 2, column 2: the station 'c' is not in the network",
            "u0,a\nu1,b\nu2,b\n", "user u1 is on station b, to which it has no link");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(dir.resolve("a.csv"), "user,station\n" + fault.getKey());
      Run.refused(dir, "evaluate --gains @g.csv --association @a.csv", fault.getValue());
    }
  }

  @Test
  void stationsFileSetsPowerBounds() throws IOException {
    Files.writeString(dir.resolve("g.csv"), "user,a,b,c\nu0,-100,-120,-130\n");
    Files.writeString(dir.resolve("s.csv"), "id,min_power_dbm,fixed_power_w\na,,2\nb,20,\nc,,\n");
    for (String scheme : List.of("fair", "juapcmser")) {
      Run.ok(dir, "solve --stations @s.csv --gains @g.csv --out @out --scheme " + scheme);
      assertThat(Run.column(dir.resolve("out/power.csv"), 2)).containsExactly("2", "0.1", "0");
    }
    Files.writeString(
        dir.resolve("s.csv"), "id,min_power_dbm,fixed_power_dbm\na,30,20\nb,,\nc,,\n");
    Run.refused(
        dir, "solve --stations @s.csv --gains @g.csv", "line 2, column 3", "above its fixed");
  }

  @Test
  void droneMeasurements() throws IOException {
    Path file = Run.shared("data/drone-rsrp/rsrp.csv");
    Run.ok(dir, "compare --gains " + file + " --unit rsrp-dbm --noise-dbm -125 --out @out");
    assertThat(Run.json(dir.resolve("out/auf/summary.json")).get("log_utility").asDouble())
        .isCloseTo(-6279.82, within(0.01));
    Set<String> heard =
        Files.readAllLines(file).stream()
            .map(l -> l.substring(0, l.lastIndexOf(',')).replace(" ", ""))
            .collect(Collectors.toSet());
    for (String scheme : Schemes.names(Scheme.all())) {
      List<String> rows =
          Files.readAllLines(dir.resolve("out").resolve(scheme).resolve("association.csv"));
      assertThat(rows.subList(1, rows.size()))
          .hasSize(1467)
          .allMatch(row -> heard.contains(row.split(",")[0] + "," + row.split(",")[1]));
    }
  }
}
