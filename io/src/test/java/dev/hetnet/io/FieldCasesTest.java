package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference inputs in the shapes of real files. Each must read like its clean twin. */
class FieldCasesTest {
  /** The flags that a case is allowed to need. */
  private static final Map<String, String> FLAGS =
      Map.of(
          "batch-of-samples", " --axes samples,stations,users --sample 0",
          "subbands", " --axes users,stations,subbands",
          "ns3-lte-trace", " --unit rsrp-watts --bandwidth-mhz 10",
          "rsrp-per-resource-element", " --bandwidth-mhz 10",
          "rss-in-watts", " --unit rx-watts");

  @TempDir Path dir;

  @Test
  void everyCaseReadsLikeItsTwin() throws IOException {
    List<Path> cases;
    try (Stream<Path> all = Files.list(Run.shared("cases/field"))) {
      cases = all.filter(Files::isDirectory).sorted().toList();
    }
    assertThat(cases).isNotEmpty();
    for (Path folder : cases) {
      String name = folder.getFileName().toString();
      String flags = FLAGS.getOrDefault(name, "");
      String command =
          command(folder, "Run").replaceAll(flags.contains("--unit") ? " --unit \\S+" : "^$", "")
              + flags;
      if (name.equals("lat-lon-swapped")) {
        Run.refused(dir, command, "km from the nearest station", "swapped");
        continue;
      }
      Run.ok(dir, command + " --out @read");
      Run.ok(dir, command(folder, "Twin") + " --out @twin");
      assertThat(groups("read")).as(name).isEqualTo(groups("twin"));
      // The inputs are rounded to 0.1 dB.
      assertThat(sinrs("read")).as(name).containsExactly(sinrs("twin"), within(0.05));
    }
  }

  private static String command(Path folder, String kind) throws IOException {
    Matcher line =
        Pattern.compile(kind + ": +hetnet (.*) --out")
            .matcher(Files.readString(folder.resolve("README.txt")));
    assertThat(line.find()).isTrue();
    return Stream.of(line.group(1).split(" "))
        .map(
            word ->
                Files.isRegularFile(folder.resolve(word)) ? folder.resolve(word).toString() : word)
        .collect(Collectors.joining(" "));
  }

  /** For each user the first one with the same station, whatever its id. */
  private List<Integer> groups(String out) throws IOException {
    List<String> stations = Run.column(dir.resolve(out + "/association.csv"), 1);
    return stations.stream().map(stations::indexOf).toList();
  }

  private double[] sinrs(String out) throws IOException {
    return Run.column(dir.resolve(out + "/association.csv"), 2).stream()
        .mapToDouble(db -> db.isEmpty() ? -999 : Double.parseDouble(db))
        .toArray();
  }
}
