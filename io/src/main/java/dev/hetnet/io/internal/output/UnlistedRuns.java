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

  /** The names of those that a run of this kind displaces. */
  static List<String> displacedBy(RunKind kind, Path folder, Set<String> listed)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (RunKind earlier : RunKind.values()) {
      if (kind.displaces(earlier) && ranIn(folder, earlier, listed)) {
        for (String name : namesIn(folder)) {
          if (earlier.writes(name) && !listed.contains(name)) {
            names.add(name);
          }
        }
      }
    }
    return names;
  }

  private static boolean ranIn(Path folder, RunKind kind, Set<String> listed) throws IOException {
    String summary = "\\{\n  \"format\": 1,\n  \"scheme\": \"";
    List<String> mark =
        switch (kind) {
          case SOLUTION -> List.of("summary.json", summary);
          case EVALUATION -> List.of("summary.json", summary + "given\"");
          case COMPARISON ->
              List.of("comparison.csv", "scheme,.*\nstop,.*\niterations,.*\nunserved,");
          case STUDY -> List.of("drops.csv", "drop,scheme,stop,iterations,unserved,");
          case NETWORK ->
              List.of(
                  "stations.csv",
                  "id,tier,max_power_dbm,noise_dbm,amplifier,circuit_w,x_m,y_m\nmacro-0,");
        };
    Path file = folder.resolve(mark.get(0));
    if (listed.contains(mark.get(0)) || !Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Pattern.compile(mark.get(1))
          .matcher(new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    }
  }

  /** Those in the folder itself, and in the subfolders that runs make. */
  static List<String> namesIn(Path folder) {
    return Stream.concat(
            Stream.of("", "figures/"), Scheme.all().stream().map(scheme -> scheme.name() + "/"))
        .flatMap(
            prefix ->
                Stream.ofNullable(folder.resolve(prefix).toFile().list())
                    .flatMap(Stream::of)
                    .map(prefix::concat))
        .toList();
  }
}
