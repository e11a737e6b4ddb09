package dev.hetnet.benchmarks;

import dev.hetnet.internal.execution.VectorSupport;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What the benchmarks run on.
 *
 * @param lanes floats in a vector
 * @param cacheBytes the last-level cache
 */
record Machine(int lanes, long cacheBytes) {
  private static final long USUAL_CACHE_BYTES = 32 << 20;

  static Machine detect() throws IOException {
    long cache = USUAL_CACHE_BYTES;
    for (int level = 2; level <= 3; level++) {
      Path size = Path.of("/sys/devices/system/cpu/cpu0/cache/index" + level + "/size");
      if (Files.exists(size)) {
        cache = 1024 * Long.parseLong(Files.readString(size).replaceAll("\\D", ""));
      }
    }
    return new Machine(VectorSupport.lanes(), cache);
  }

  /** Data is safely in cache up to a quarter of it: other cores share it. */
  long cachedBytes() {
    return cacheBytes / 4;
  }

  List<List<String>> describe() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String cpu =
        (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return List.of(
        List.of("CPU", cpu + ", " + Runtime.getRuntime().availableProcessors() + " cores"),
        List.of("Vectors", lanes + " lanes"),
        List.of("Last-level cache", (cacheBytes >> 20) + " MiB"),
        List.of("System", System.getProperty("os.name") + " " + System.getProperty("os.arch")),
        List.of("JVM", System.getProperty("java.vm.name") + " " + Runtime.version()),
        List.of(
            "Flags", String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments())));
  }
}
