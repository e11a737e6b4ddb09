package dev.hetnet.benchmarks;

import dev.hetnet.Backend;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.Station;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Java side of {@code scripts/time_python.py}, which runs it from this file. For each line of
 * its input it builds and solves some networks. It prints the seconds of the solves alone, those of
 * the whole, and the sum of all powers, by which the script checks that both sides did the same.
 */
public final class SameSolve {
  private SameSolve() {}

  /** The arguments are a file of doubles in dB, the number of users, and each station's tier. */
  public static void main(String[] args) throws IOException {
    int users = Integer.parseInt(args[1]);
    List<Station> stations = new ArrayList<>();
    for (String tier : Arrays.copyOfRange(args, 2, args.length)) {
      String id = Integer.toString(stations.size());
      stations.add(tier.equals(Station.MACRO) ? Station.macro(id) : Station.pico(id));
    }
    List<double[]> networks = read(Path.of(args[0]), users * stations.size());
    Options options = Options.builder().threads(1).build();
    Backend.VECTOR.warmUp();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    while (in.readLine() != null) {
      long solving = 0;
      double watts = 0;
      long start = System.nanoTime();
      for (double[] gainsDb : networks) {
        Network network = Network.builder().stations(stations).gainsDb(users, gainsDb).build();
        long built = System.nanoTime();
        Solution solution = Scheme.juapcmser().solve(network, options);
        solving += System.nanoTime() - built;
        watts += solution.metrics().totalPowerWatts();
      }
      System.out.println(solving / 1e9 + " " + (System.nanoTime() - start) / 1e9 + " " + watts);
    }
  }

  private static List<double[]> read(Path file, int valuesEach) throws IOException {
    DoubleBuffer values =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    List<double[]> networks = new ArrayList<>();
    while (values.hasRemaining()) {
      networks.add(new double[valuesEach]);
      values.get(networks.get(networks.size() - 1));
    }
    return networks;
  }
}
