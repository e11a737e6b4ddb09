package dev.hetnet.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Makes the class-data archive that the launchers start from. It rehearses a few small commands in
 * a new JVM to learn which classes they load, and has another JVM store those.
 */
public final class ClassArchive {
  private ClassArchive() {}

  /** Takes the archive's path. The file appears whole, or not at all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path archive = Path.of(args[0]).toAbsolutePath();
    Path work = Files.createTempDirectory(archive.getParent(), "making");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(work.toFile())));
    Path classes = work.resolve("classes");
    Path made = work.resolve("archive");
    Path jar = Path.of(System.getProperty("java.class.path"));
    Path starter = starter(jar, work);
    if (java("-XX:DumpLoadedClassList=" + classes, "-jar", starter.toString(), work.toString())
        && java(
            "-cp",
            jar.toString(),
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + classes,
            "-XX:SharedArchiveFile=" + made)) {
      Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /**
   * Writes a jar that starts the rehearsal with the command's manifest, because the JVM loads
   * classes of its own to obey that.
   */
  private static Path starter(Path jar, Path folder) throws IOException {
    Path starter = folder.resolve("starter.jar");
    try (JarFile command = new JarFile(jar.toFile());
        OutputStream out = Files.newOutputStream(starter)) {
      Manifest manifest = command.getManifest();
      manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Rehearsal.class.getName());
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, jar.toUri().toASCIIString());
      new JarOutputStream(out, manifest).close();
    }
    return starter;
  }

  /** Runs a JVM with this one's flags. */
  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }

  private static void delete(File file) {
    for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(child);
    }
    // Windows keeps a file that is marked read-only.
    if (!file.delete() && file.setWritable(true)) {
      file.delete();
    }
  }
}
