package dev.hetnet.benchmarks.routine;

import dev.hetnet.benchmarks.peer.Scratch;
import dev.hetnet.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The whole {@code solve} command in a new JVM, from files of positions to files of results. */
public class ColdBenchmark extends Routine {
  private Path folder;

  @Override
  public List<String> sides() {
    return List.of("scalar", "vector");
  }

  @Setup
  @Override
  public void setUp() throws IOException {
    folder = own(new Scratch()).path();
    Random random = new Random(SEED);
    double metres = 450 * Math.sqrt(stations);
    List<String> sites = new ArrayList<>(List.of("id,tier,x_m,y_m"));
    for (int n = 0; n < stations; n++) {
      sites.add(n + (n % 5 == 0 ? ",macro," : ",pico,") + position(random, metres));
    }
    List<String> people = new ArrayList<>(List.of("x_m,y_m"));
    for (int k = 0; k < users; k++) {
      people.add(position(random, metres));
    }
    Files.write(folder.resolve("stations.csv"), sites);
    Files.write(folder.resolve("users.csv"), people);
  }

  private static String position(Random random, double metres) {
    return metres * random.nextDouble() + "," + metres * random.nextDouble();
  }

  @Benchmark
  public Object run() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("--add-modules=jdk.incubator.vector", Main.class.getName(), "solve"));
    command.addAll(List.of("--stations=" + folder.resolve("stations.csv"), "--scheme=juapcmser"));
    command.addAll(List.of("--users=" + folder.resolve("users.csv"), "--backend=" + side));
    command.add("--out=" + folder);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (process.waitFor() != 0) {
      throw new IOException("the command failed: " + Files.readString(log));
    }
    return process;
  }

  @Override
  public double[] answer() throws IOException, InterruptedException {
    run();
    String results =
        Files.readString(folder.resolve("association.csv"))
            + Files.readString(folder.resolve("power.csv"));
    return results.chars().asDoubleStream().toArray();
  }
}
