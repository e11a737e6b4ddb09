package dev.hetnet.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * The benchmarks as a release had them, to race on the same CPU. It is built from the git history
 * at its first use, and runs with this build's libraries.
 */
final class Release {
  static final String VERSION = "0.3.0";

  private static final String COMMIT = "8668edc";
  private static final String CLASS_PATH = "java.class.path";
  private static final Path HOME =
      Path.of("benchmarks", "target", "release-" + COMMIT).toAbsolutePath();

  private Release() {}

  private static List<String> classPath() throws IOException, InterruptedException {
    if (!Files.exists(HOME.resolve("built"))) {
      System.err.println("Building release " + VERSION);
      Files.createDirectories(HOME);
      run(Path.of("."), "git", "archive", "-o", HOME.resolve("source.tar").toString(), COMMIT);
      run(HOME, "tar", "-xf", "source.tar");
      run(HOME, "mvn", "-B", "-q", "-pl", "benchmarks", "compile");
      Files.createFile(HOME.resolve("built"));
    }
    return Stream.concat(
            Stream.of("benchmarks", "io", "core")
                .map(module -> HOME.resolve(module + "/target/classes").toString()),
            Stream.of(System.getProperty(CLASS_PATH).split(File.pathSeparator))
                .filter(
                    entry ->
                        entry.endsWith(".jar") && !new File(entry).getName().startsWith("hetnet-")))
        .toList();
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    if (new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IllegalArgumentException(
          "cannot build release %s, which needs the git history: %s failed"
              .formatted(VERSION, command[0]));
    }
  }

  /** Runs JMH with the release's classes. JMH gives its forks this JVM's class path. */
  static <T> T forking(Callable<T> jmh) throws Exception {
    String own = System.setProperty(CLASS_PATH, String.join(File.pathSeparator, classPath()));
    try {
      return jmh.call();
    } finally {
      System.setProperty(CLASS_PATH, own);
    }
  }

  /** The release's answer for a case. */
  static double[] answer(Case side) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath()) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(side.create().getClass().getName());
      Object routine = type.getConstructor().newInstance();
      type.getField("side").set(routine, side.side());
      type.getField("stations").set(routine, side.stations());
      type.getField("users").set(routine, side.users());
      type.getMethod("setUp").invoke(routine);
      try {
        return (double[]) type.getMethod("answer").invoke(routine);
      } finally {
        type.getMethod("tearDown").invoke(routine);
      }
    }
  }
}
