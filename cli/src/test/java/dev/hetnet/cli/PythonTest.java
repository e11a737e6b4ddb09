package dev.hetnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the Python package, on the classes that this build has compiled. */
class PythonTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  @TempDir private Path folder;

  @Test
  void packagePassesItsTests() throws Exception {
    assumeFalse(Boolean.getBoolean("skipPython"), "-DskipPython leaves the Python tests out");
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    if (!hasNumPyAndPytest(python)) {
      String message = "Skipping the Python tests: " + python + " lacks NumPy or pytest.";
      System.err.println(message);
      assumeTrue(false, message);
    }
    stagePackage();
    String tests = ROOT.resolve("python/tests").toString();
    int status = run(python, "-B", "-m", "pytest", "-q", "-rs", "-p", "no:cacheprovider", tests);
    String output = Files.readString(folder.resolve("output"));
    System.out.println(output);
    assertThat(status).as(output).isZero();
  }

  private boolean hasNumPyAndPytest(String python) throws InterruptedException {
    try {
      return run(python, "-c", "import numpy, pytest") == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  /** As the wheel has it, but with a jar that only points to the classes. */
  private void stagePackage() throws IOException {
    Path home = folder.resolve("hetnet");
    copyFiles(ROOT.resolve("python/hetnet"), home);
    copyFiles(ROOT.resolve("cli/src/dist/bin"), home.resolve("_jvm/bin"));
    Manifest manifest = new Manifest();
    Attributes entries = manifest.getMainAttributes();
    entries.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    entries.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    entries.putValue("Add-Exports", "java.base/jdk.internal.module");
    entries.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectories(home.resolve("_jvm/lib")).resolve("hetnet-cli-test.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path file : entries.filter(Files::isRegularFile).toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }

  private int run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(List.of(command)).directory(folder.toFile());
    builder.environment().put("PYTHONPATH", folder.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HETNET_CACHE", "");
    builder.redirectErrorStream(true).redirectOutput(folder.resolve("output").toFile());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("Python has ended").isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
