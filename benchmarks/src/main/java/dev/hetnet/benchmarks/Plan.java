package dev.hetnet.benchmarks;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark profile.
 *
 * @param gate whether a result outside its limits fails the run
 * @param timing for the comparisons
 * @param sweepTiming for the scaling sweeps; with no forks there are none
 * @param comparisons such as {@code argmax.vector/scalar 95x1920}
 * @param slow comparisons whose calls take too long for many iterations, if there are any
 */
record Plan(
    boolean gate,
    Timing timing,
    Timing sweepTiming,
    List<String> comparisons,
    @Nullable Group slow) {
  /** Comparisons that share a timing. */
  record Group(Timing timing, List<String> comparisons) {}

  /** How long to measure. */
  record Timing(int forks, int warmups, int iterations, int iterationMs) {}

  private record Sweeps(List<Sweep> sweep) {}

  /** Reads a profile by its name, or else as a file. */
  static Plan read(String name) throws IOException {
    Path file = Files.isRegularFile(Path.of(name)) ? Path.of(name) : inFolder(name);
    if (!Files.exists(file)) {
      throw new IllegalArgumentException(
          "no benchmark profile " + name + "; use smoke, quick, ci or full");
    }
    return read(file, Plan.class);
  }

  static <T> T read(Path file, Class<T> type) throws IOException {
    return new TomlMapper()
        .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .readValue(file.toFile(), type);
  }

  static Path inFolder(String name) {
    return Path.of(
        System.getProperty("project.root", ""), "profiles", "benchmarks", name + ".toml");
  }

  List<Comparison> comparisons(Pattern include) {
    return Stream.concat(
            comparisons.stream(), slow == null ? Stream.of() : slow.comparisons().stream())
        .filter(include.asPredicate())
        .map(Comparison::parse)
        .toList();
  }

  Timing timing(Comparison comparison) {
    return slow != null
            && slow.comparisons().stream().map(Comparison::parse).anyMatch(comparison::equals)
        ? slow.timing()
        : timing;
  }

  List<Sweep> sweeps(Pattern include) throws IOException {
    return read(inFolder("scaling"), Sweeps.class).sweep().stream()
        .filter(sweep -> sweepTiming.forks() > 0 && include.matcher(sweep.name()).find())
        .toList();
  }
}
