package dev.hetnet.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The library and the benchmark routines as an earlier commit had them. They are compiled from the
 * git history at their first use, and run with this build's libraries.
 *
 * @param title the commit's short hash and subject
 */
record PinnedBuild(Path root, String commit, String title) {
  /** A hash written in a file would be lost in a rebase or a squash. A change to a file is not. */
  static final String PIN = "profiles/benchmarks/pin.txt";

  private static final String CORE = "core/src/main/java";
  private static final String IO = "io/src/main/java";
  private static final String IO_RESOURCES = "io/src/main/resources";
  private static final String BENCHMARKS = "benchmarks/src/main/java";
  private static final String ROUTINES = BENCHMARKS + "/dev/hetnet/benchmarks/routine";

  /** The pinned commit of the project in {@code root}. It fails if the history does not tell. */
  static PinnedBuild find(Path root) throws InterruptedException {
    String complaint =
        "cannot tell which commit last changed %s. The race needs git and the project's history; `git fetch --unshallow` mends a shallow clone"
            .formatted(PIN);
    List<String> log =
        List.of("git", "log", "-1", "--no-show-signature", "--format=%H%n%P%n%h %s", "--", PIN);
    List<String> lines = run(root, complaint, log).lines().toList();
    // Where a history is cut off, its first commit seems to add every file. That is often this very
    // build, which would pass whatever it had lost.
    if (lines.size() != 3 || lines.get(1).isEmpty()) {
      throw new IllegalArgumentException(complaint);
    }
    return new PinnedBuild(root, lines.get(0), lines.get(2));
  }

  /** Builds it if need be, and gives its class path. */
  String classPath() throws IOException, InterruptedException {
    Path home =
        root.resolve("benchmarks/target/pinned/" + commit + "-jdk" + Runtime.version().feature())
            .toAbsolutePath();
    Path classes = home.resolve("classes");
    if (!Files.exists(home.resolve("built"))) {
      System.err.println("Building the pinned commit");
      Files.createDirectories(classes);
      unpack(home);
      compile(home);
      Files.createFile(home.resolve("built"));
    }
    // The folder itself is there for the scenario profiles.
    return String.join(
        File.pathSeparator, "" + classes, "" + home, "" + home.resolve(IO_RESOURCES), libraries());
  }

  private static String libraries() {
    return String.join(
        File.pathSeparator,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.endsWith(".jar") && !new File(jar).getName().startsWith("hetnet-"))
            .toList());
  }

  private void unpack(Path home) throws IOException, InterruptedException {
    Path zip = home.resolve("source.zip");
    List<String> command = new ArrayList<>(List.of("git", "archive", "-0", "-o", "" + zip, commit));
    command.addAll(List.of(CORE, IO, IO_RESOURCES, BENCHMARKS, "profiles"));
    run(root, "cannot unpack the pinned commit " + commit, command);
    try (FileSystem archive = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(archive.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path copy = home.resolve(entry.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Compiles all of core, the routines, and whatever else they refer to, as Maven would. */
  private static void compile(Path home) throws IOException, InterruptedException {
    List<String> sources = new ArrayList<>();
    for (String folder : List.of(CORE, ROUTINES)) {
      try (Stream<Path> files = Files.walk(home.resolve(folder))) {
        files
            .map(file -> home.relativize(file).toString())
            .filter(name -> name.endsWith(".java"))
            .forEach(sources::add);
      }
    }
    Files.write(home.resolve("sources"), sources);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-proc:none", "-g"));
    command.addAll(List.of("--release", "17", "--add-modules=jdk.incubator.vector"));
    command.addAll(List.of("-XDstringConcat=inline", "-encoding", "UTF-8", "-d", "classes"));
    command.addAll(List.of("-sourcepath", IO + File.pathSeparator + BENCHMARKS));
    command.addAll(List.of("-classpath", libraries(), "@sources"));
    run(
        home,
        "the pinned commit does not compile with this build's libraries; move the pin",
        command);
  }

  /** Gives what a command printed. If it fails, that follows the complaint. */
  private static String run(Path folder, String complaint, List<String> command)
      throws InterruptedException {
    String printed;
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() == 0) {
        return printed;
      }
    } catch (IOException e) {
      printed = e.toString();
    }
    throw new IllegalArgumentException((complaint + "\n" + printed).strip());
  }
}
