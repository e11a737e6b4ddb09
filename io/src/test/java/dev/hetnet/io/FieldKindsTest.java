package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference inputs of each kind of real file. Each reads like its twin, or may be refused. */
class FieldKindsTest {
  @TempDir Path dir;

  @Test
  void everyCaseReadsLikeItsTwin() throws IOException {
    List<Path> cases;
    try (Stream<Path> all = Files.list(Run.shared("cases/field-kinds"))) {
      cases = all.filter(Files::isDirectory).sorted().toList();
    }
    assertThat(cases).isNotEmpty();
    for (Path folder : cases) {
      JsonNode about = Run.json(folder.resolve("case.json"));
      Run run = Run.of(dir, command(folder, about.get("args")) + " --out @read");
      if (run.status() != 0) {
        assertThat(about.get("may_refuse").asBoolean()).as(run.err()).isTrue();
        assertThat(run.err()).as("advice").contains(" --");
        continue;
      }
      Run.ok(dir, command(folder, about.get("clean")) + " --out @twin");
      assertThat(sinrs("read")).as(run.err()).containsExactly(sinrs("twin"), within(0.05));
    }
  }

  private static String command(Path folder, JsonNode words) {
    StringJoiner command = new StringJoiner(" ").add("solve");
    for (JsonNode word : words) {
      Path file = folder.resolve(word.asText());
      command.add(Files.isRegularFile(file) ? file.toString() : word.asText());
    }
    return command.toString();
  }

  private double[] sinrs(String out) throws IOException {
    return Run.column(dir.resolve(out + "/association.csv"), 2).stream()
        .mapToDouble(db -> db.isEmpty() ? -999 : Double.parseDouble(db))
        .toArray();
  }
}
