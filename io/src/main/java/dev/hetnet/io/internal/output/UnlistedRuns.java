package dev.hetnet.io.internal.output;

import dev.hetnet.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the files of runs that no {@link FileList} lists, such as those of release 0.1.0. Nothing
 * shows that they are unchanged since, so they are only ever moved.
 */
final class UnlistedRuns {
  private static final int OPENING_BYTES = 1024;

  private UnlistedRuns() {}

  /** The names of the unlisted files that a run of this kind must move away. */
  static List<String> displacedBy(RunKind kind, Path folder, Set<String> listed)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (RunKind earlier : RunKind.values()) {
      Mark mark = markOf(earlier);
      if (kind.displaces(earlier) && !listed.contains(mark.file()) && mark.isIn(folder)) {
        for (String name : namesIn(folder)) {
          if (earlier.writes(name) && !listed.contains(name)) {
            names.add(name);
          }
        }
      }
    }
    return names;
  }

  private static Mark markOf(RunKind kind) {
    String summary = "\\{\n  \"format\": 1,\n  \"scheme\": \"";
    return switch (kind) {
      case SOLUTION -> new Mark("summary.json", summary);
      case EVALUATION -> new Mark("summary.json", summary + "(given|plan)\"");
      case PLAN -> new Mark("summary.json", "\\{\n  \"format\": 1,\n  \"plan_format\": ");
      case COMPARISON -> new Mark("comparison.csv", "scheme,.*\nstop,.*\niterations,.*\nunserved,");
      case STUDY -> new Mark("drops.csv", "drop,scheme,stop,iterations,unserved,");
      case NETWORK ->
          new Mark(
              "stations.csv",
              "id,tier,max_power_dbm,noise_dbm,amplifier,circuit_w,x_m,y_m\nmacro-0,");
    };
  }

  /** A file that shows a kind of run, and a regular expression for the start of its text. */
  private record Mark(String file, String opening) {
    boolean isIn(Path folder) throws IOException {
      Path path = folder.resolve(file);
      if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(path)) {
        String text = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1);
        return Pattern.compile(opening).matcher(text).lookingAt();
      }
    }
  }

  /** The names of the files in a folder, and in the subfolders that runs make. */
  static List<String> namesIn(Path folder) {
    return Stream.concat(
            Stream.of("", "figures/", "today/"),
            Scheme.all().stream().map(scheme -> scheme.name() + "/"))
        .flatMap(
            prefix ->
                Stream.ofNullable(folder.resolve(prefix).toFile().list())
                    .flatMap(Stream::of)
                    .map(prefix::concat))
        .toList();
  }
}
