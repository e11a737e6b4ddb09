package dev.hetnet;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** What a solve allocates bounds what it holds. Each case has a JVM with a heap of its own. */
class MemoryTest {
  private static final int STATIONS = 600;
  private static final int USERS = 6400;
  private static final long LINKS = (long) STATIONS * USERS;

  @Test
  void fusedSolveTakesAtMostNineBytesALinkWhereTheHeapIsShort() throws Exception {
    assertThat(allocatedWithHeap(19 * LINKS)).isLessThan(9 * LINKS);
  }

  @Test
  void shortlistsTakeAtMostOneMoreWhereTheHeapHasRoom() throws Exception {
    assertThat(allocatedWithHeap(64 * LINKS)).isLessThan(10 * LINKS);
  }

  private static long allocatedWithHeap(long bytes) throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (bytes >> 20) + "m",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                MemoryTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String out = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(child.waitFor()).isZero();
    return Long.parseLong(out.strip());
  }

  public static void main(String[] args) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Options options = Options.builder().backend(Backend.SCALAR).threads(1).maxRounds(2).build();
    // Loading classes allocates too, and is no part of a solve.
    Scheme.juapcmser().solve(Fixtures.random(130, 8100, 0, 1), options);
    long before = threads.getCurrentThreadAllocatedBytes();
    double[] row = new double[STATIONS];
    Random random = new Random(1);
    IntFunction<double[]> rows =
        k -> {
          Arrays.setAll(row, n -> Math.pow(random.nextDouble(), -2) / 1e4);
          return row;
        };
    Network network =
        Network.builder()
            .stations(Fixtures.unitStations(STATIONS))
            .gainsLinear(USERS, rows)
            .build();
    Scheme.juapcmser().solve(network, options);
    System.out.println(threads.getCurrentThreadAllocatedBytes() - before);
  }
}
