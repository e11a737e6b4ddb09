package dev.hetnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaExampleTest {
  @Test
  void theManualsExampleCompilesAndPrintsWhatItSays(@TempDir Path dir) throws Exception {
    String page =
        Files.readString(Path.of(System.getProperty("project.root"), "docs", "library.md"));
    Path source = Files.writeString(dir.resolve("Example.java"), block(page, "java"));
    String library =
        Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", library, source.toString()))
        .isZero();

    PrintStream before = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(before);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(block(page, "text"));
  }

  private static String block(String page, String language) {
    return page.split("```" + language + "\n")[1].split("```")[0];
  }
}
