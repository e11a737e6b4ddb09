package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.RunKind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** File systems, interrupts, and the letter of the formats. */
class PlatformTest {
  @TempDir Path dir;

  @Test
  void aSubfolderMayBeOnAnotherFileSystem() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(Files.isWritable(memory), "it needs a second file system");
    Path other = Files.createTempDirectory(memory, "hetnet");
    try {
      Files.createSymbolicLink(Files.createDirectory(dir.resolve("a")).resolve("figures"), other);
      for (String out : List.of("a", "a", "b")) {
        assertThat(Run.ok(dir, "compare --profile paper --schemes mara --out @" + out).err())
            .doesNotContain("moved");
      }
      assertThat(other.toFile().list())
          .containsExactlyInAnyOrder(dir.resolve("b/figures").toFile().list());
      assertThat(dir.resolve("a/report.html")).exists();
    } finally {
      List.of(other.toFile().listFiles()).forEach(File::delete);
      Files.delete(other);
    }
  }

  @Test
  void anInterruptWhileFilesAreMovedLosesNoRecordOfThem() {
    List<String> notices = new ArrayList<>();
    for (String text : List.of("first", "second")) {
      try (OutputFolder out = new OutputFolder(dir, RunKind.SOLUTION, List.of())) {
        out.write("power.csv", file -> file.write(text));
        Thread.currentThread().interrupt();
        out.commit(notices::add);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
    assertThat(notices).isEmpty();
    assertThat(dir.resolve("power.csv")).hasContent("second");
  }

  @Test
  void controlCharactersSpoilNoChartOrPage() throws Exception {
    Read.file(
        dir, "s.csv", "id,tier,max_power_dbm,x,y/a\1,macro,46,0,0/b,roof\13top\uffff,30,300,0");
    Run.ok(dir, "compare --schemes mara --stations @s.csv --out @out");
    StringBuilder shown = new StringBuilder();
    for (File svg : dir.resolve("out/figures").toFile().listFiles((in, n) -> n.endsWith(".svg"))) {
      DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
      shown.append(xml.newDocumentBuilder().parse(svg).getDocumentElement().getTextContent());
    }
    assertThat(shown).contains("roof top");
    assertThat(Files.readString(dir.resolve("out/report.html")))
        .doesNotContain("\1", "\13", "\uffff");
  }

  @Test
  void theVersionFieldMarksAMatFileAsHdf5() throws IOException {
    byte[] bytes = Files.readAllBytes(Read.fixture("v73.mat"));
    bytes["MATLAB 7.".length()] = '0';
    Path file = Files.write(dir.resolve("early.mat"), bytes);
    Read.of(NetworkReader.builder().gains(file).variable("Z").rows("users").unit("db"))
        .has(Read.GAINS);
  }
}
