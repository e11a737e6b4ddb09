package dev.hetnet.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that goes away with all it holds. */
public final class Scratch implements AutoCloseable {
  private final Path path;

  /** Creates the folder. */
  public Scratch() throws IOException {
    path = Files.createTempDirectory("hetnet-benchmark");
  }

  /** The folder. */
  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
