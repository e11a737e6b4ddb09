package dev.hetnet.benchmarks.peer;

import dev.hetnet.Internals;
import dev.hetnet.Network;
import dev.hetnet.Solution;
import dev.hetnet.internal.network.Links;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * JUAPCMSER in C, from {@code benchmarks/src/main/c}. It is compiled for this CPU at its first use,
 * and called through JNI, so that no pipe or process adds to its time.
 */
public final class CSolver implements AutoCloseable {
  private static final String COMPILER = Objects.requireNonNullElse(System.getenv("CC"), "cc");
  private static final Path SOURCES =
      Path.of(System.getProperty("project.root", ""), "benchmarks", "src", "main", "c");
  private static final Path JNI_HEADERS = Path.of(System.getProperty("java.home"), "include");

  private static boolean loaded;

  private final long address;
  private final IntBuffer station;
  private final FloatBuffer power;
  private int rounds;

  /** Lays the network out in C's memory. It must be dense, on one carrier, and have every link. */
  public CSolver(Network network) throws IOException, InterruptedException {
    if (!loaded) {
      load(Objects.requireNonNullElse(System.getenv("CFLAGS"), ""));
    }
    Links links = Internals.links(network);
    FloatBuffer snr = words(links.stations() * links.users()).asFloatBuffer();
    for (int k = 0; k < links.users(); k++) {
      for (int n = 0; n < links.stations(); n++) {
        snr.put(links.snr()[links.tiling().index(n, k)]);
      }
    }
    FloatBuffer noise = words(links.stations()).asFloatBuffer().put(links.noise());
    station = words(links.users()).asIntBuffer();
    power = words(links.stations()).asFloatBuffer();
    address = create(links.stations(), links.users(), snr, noise);
    if (address == 0) {
      throw new OutOfMemoryError("the C peer cannot hold the network");
    }
  }

  private static ByteBuffer words(int count) {
    return ByteBuffer.allocateDirect(Float.BYTES * count).order(ByteOrder.nativeOrder());
  }

  /** Whether there is a C compiler. */
  public static boolean available() throws InterruptedException {
    try {
      return new ProcessBuilder(COMPILER, "--version")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Compiles the peer with these flags after its own, and uses that build from now on. */
  static void load(String flags) throws IOException, InterruptedException {
    boolean x86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
    List<String> command =
        new ArrayList<>(List.of(COMPILER, "-std=c11", "-Wall", "-Wextra", "-O3"));
    command.addAll(List.of("-fopenmp-simd", "-ffp-contract=off", "-shared", "-fPIC"));
    command.add(x86 ? "-march=native" : "-mcpu=native");
    Stream.of(flags.split(" ")).filter(flag -> !flag.isEmpty()).forEach(command::add);
    try (Stream<Path> headers = Files.walk(JNI_HEADERS, 1);
        Scratch scratch = new Scratch()) {
      headers.filter(Files::isDirectory).forEach(folder -> command.add("-I" + folder));
      String library = scratch.path().resolve(System.mapLibraryName("juapcmser")).toString();
      command.addAll(
          List.of("-o", library, SOURCES + "/juapcmser.c", SOURCES + "/binding.c", "-lm"));
      Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
      compiler.getInputStream().transferTo(System.err);
      if (compiler.waitFor() != 0) {
        throw new IllegalArgumentException(
            "cannot compile the C peer: " + String.join(" ", command));
      }
      System.load(library);
      loaded = true;
    }
  }

  /** Solves the network once. */
  public CSolver solve() {
    rounds = solve(address, station, power);
    if (rounds == 0) {
      throw new OutOfMemoryError("the C peer cannot hold its working memory");
    }
    return this;
  }

  /** How the last solve compares with ours. */
  public Agreement agreement(Solution ours) {
    return Agreement.of(
        ours,
        rounds,
        IntStream.range(0, station.capacity()).map(station::get).toArray(),
        IntStream.range(0, power.capacity()).mapToDouble(power::get).toArray());
  }

  @Override
  public void close() {
    release(address);
  }

  private static native long create(int stations, int users, FloatBuffer snr, FloatBuffer noise);

  private static native int solve(long network, IntBuffer station, FloatBuffer power);

  private static native void release(long network);
}
