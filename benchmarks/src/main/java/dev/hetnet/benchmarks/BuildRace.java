package dev.hetnet.benchmarks;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times warm solves by two builds of the library in one JVM, in turns and on one thread. It needs
 * only the JDK, so that {@code scripts/time_commands.py} can run it from this file.
 */
public final class BuildRace {
  private static final long NANOS_PER_CASE = 8_000_000_000L;
  private static final int LEAST_TURNS = 3;

  /** No constant of the solvers was tuned on the seeds from here on. */
  private static final long FIRST_SEED = 70_001;

  /** One build, in a class loader of its own. */
  private record Build(ClassLoader loader, Object options) {
    static Build of(Path lib) throws Exception {
      List<URL> jars = new ArrayList<>();
      try (Stream<Path> files = Files.list(lib)) {
        for (Path jar : files.toList()) {
          jars.add(jar.toUri().toURL());
        }
      }
      ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new));
      call(loader.loadClass("dev.hetnet.Backend").getField("VECTOR").get(null), "warmUp");
      Object builder = call(loader.loadClass("dev.hetnet.Options"), "builder");
      return new Build(loader, call(call(builder, "threads", 1), "build"));
    }

    Object scheme(String name) throws Exception {
      return call(loader.loadClass("dev.hetnet.Scheme"), name);
    }

    /** With several carriers, the stations take them in turn. */
    Object network(int stations, int users, int carriers, long seed) throws Exception {
      Class<?> sized = loader.loadClass("dev.hetnet.internal.scenario.SizedNetworks");
      Object network = call(sized, "generate", stations, users, seed);
      if (carriers == 1) {
        return network;
      }
      List<Object> spread = new ArrayList<>();
      for (Object station : (List<?>) call(network, "stations")) {
        spread.add(call(station, "withCarrier", "c" + spread.size() % carriers));
      }
      Object builder =
          call(call(loader.loadClass("dev.hetnet.Network"), "builder"), "stations", spread);
      builder
          .getClass()
          .getMethod("gainsLinear", int.class, double[].class)
          .invoke(builder, users, call(network, "gainsLinear"));
      return call(builder, "build");
    }
  }

  private BuildRace() {}

  /** The arguments are the lib folders of our archive and of the earlier one. */
  public static void main(String[] args) throws Exception {
    Build[] builds = {Build.of(Path.of(args[0])), Build.of(Path.of(args[1]))};
    for (String scheme : List.of("juapcmser", "fair")) {
      race(builds, scheme, 35, 210, 1, 40);
      race(builds, scheme, 95, 1920, 1, 12);
      race(builds, scheme, 455, 9100, 1, 3);
    }
    race(builds, "fair", 95, 1920, 3, 12);
    race(builds, "fair", 455, 9100, 3, 3);
    for (String scheme : List.of("mara", "uamser", "auf")) {
      race(builds, scheme, 95, 1920, 1, 12);
    }
  }

  /** The first third of the turns is the warm-up. Garbage collection counts. */
  private static void race(
      Build[] builds, String name, int stations, int users, int carriers, int seeds)
      throws Exception {
    Object[] schemes = {builds[0].scheme(name), builds[1].scheme(name)};
    Method[] solve = {method(schemes[0], "solve", 2), method(schemes[1], "solve", 2)};
    Object[][] networks = new Object[2][seeds];
    for (int i = 0; i < 2 * seeds; i++) {
      networks[i % 2][i / 2] = builds[i % 2].network(stations, users, carriers, FIRST_SEED + i / 2);
    }
    List<double[]> turns = new ArrayList<>();
    double[] utility = new double[2];
    for (long start = System.nanoTime();
        turns.size() < LEAST_TURNS || System.nanoTime() - start < NANOS_PER_CASE; ) {
      double[] millis = new double[2];
      Arrays.fill(utility, 0);
      for (int i = 0; i < 2 * seeds; i++) {
        int side = i % 2;
        long before = System.nanoTime();
        Object solution =
            solve[side].invoke(schemes[side], networks[side][i / 2], builds[side].options());
        millis[side] += (System.nanoTime() - before) / 1e6 / seeds;
        utility[side] += (double) call(call(solution, "metrics"), "logUtility") / users / seeds;
      }
      turns.add(millis);
    }
    List<double[]> warm = turns.subList(turns.size() / 3, turns.size());
    double[] ratios = warm.stream().mapToDouble(turn -> turn[1] / turn[0]).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "  %-9s %3d x %-4d on %d %9.3f ms   %.2f times as fast (quartiles %.2f to %.2f)   rate %+.2f%%%n",
        name,
        stations,
        users,
        carriers,
        warm.stream().mapToDouble(turn -> turn[0]).average().orElseThrow(),
        ratios[ratios.length / 2],
        ratios[ratios.length / 4],
        ratios[ratios.length * 3 / 4],
        100 * Math.expm1(utility[0] - utility[1]));
  }

  private static Object call(Object target, String name, Object... arguments) throws Exception {
    return method(target, name, arguments.length).invoke(target, arguments);
  }

  /** The public method of an object or class that has this name and so many arguments. */
  private static Method method(Object target, String name, int arguments) throws Exception {
    for (Method method :
        (target instanceof Class<?> type ? type : target.getClass()).getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments) {
        return method;
      }
    }
    throw new NoSuchMethodException(name);
  }
}
