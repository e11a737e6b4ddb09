package dev.hetnet.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hetnet.Network;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinnedBuildTest {
  @TempDir Path root;

  private void git(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-c", "commit.gpgSign=false"));
    command.addAll(List.of("-c", "user.name=test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    Process git =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String printed = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.waitFor()).as(printed).isZero();
  }

  private void commit(String file, String subject) throws Exception {
    write(file, subject);
    git("add", ".");
    git("commit", "-m", subject);
  }

  private void write(String file, String text) throws Exception {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  /** Pins a project with this one class of routines, and then spoils that class. */
  private PinnedBuild pin(String routines) throws Exception {
    String file = "benchmarks/src/main/java/dev/hetnet/benchmarks/routine/Routines.java";
    for (String folder :
        List.of("core/src/main/java", "io/src/main/java", "io/src/main/resources")) {
      write(folder + "/empty", "");
    }
    write(file, routines);
    commit(PinnedBuild.PIN, "Pin");
    commit(file, "Spoil the routines");
    return PinnedBuild.find(root);
  }

  private static void assertRefused(Path folder) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PinnedBuild.find(folder))
        .withMessageContaining("git fetch --unshallow");
  }

  @BeforeEach
  void startAHistory() throws Exception {
    git("init");
    commit("code", "Start");
  }

  @Test
  void pinIsTheLastChangeOfItsFileEvenAfterARebase() throws Exception {
    git("branch", "upstream");
    commit(PinnedBuild.PIN, "Pin");
    commit(PinnedBuild.PIN, "Move the pin");
    commit("code", "Slow down");
    PinnedBuild before = PinnedBuild.find(root);
    assertThat(before.title()).endsWith(" Move the pin");

    git("checkout", "upstream");
    commit("other", "Land first");
    git("checkout", "-");
    git("rebase", "upstream");
    PinnedBuild after = PinnedBuild.find(root);
    assertThat(after.title()).endsWith(" Move the pin");
    assertThat(after.commit()).isNotEqualTo(before.commit());
  }

  @Test
  void shallowCloneIsRefusedUnlessItReachesPastThePin() throws Exception {
    commit(PinnedBuild.PIN, "Pin");
    commit("code", "Slow down");
    for (int depth = 1; depth <= 3; depth++) {
      git("clone", "--depth=" + depth, root.toUri().toString(), "depth" + depth);
    }
    assertRefused(root.resolve("depth1"));
    assertRefused(root.resolve("depth2"));
    assertThat(PinnedBuild.find(root.resolve("depth3")).title()).endsWith(" Pin");
  }

  @Test
  void pinThatDoesNotCompileIsRefusedEveryTime() throws Exception {
    PinnedBuild build = pin("class Routines extends Missing {}");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatIllegalArgumentException()
          .isThrownBy(build::classPath)
          .withMessageContainingAll("does not compile", "Missing");
    }
  }

  @Test
  void pinWithoutTheSourcesIsRefused() throws Exception {
    commit(PinnedBuild.PIN, "Pin");
    assertThatIllegalArgumentException()
        .isThrownBy(PinnedBuild.find(root)::classPath)
        .withMessageContaining("cannot unpack");
  }

  @Test
  void raceMeetsThePinnedCodeAndNoClassOfThisBuild() throws Exception {
    PinnedBuild build =
        pin(
            """
            package dev.hetnet.benchmarks.routine;

            import java.util.List;
            import java.util.concurrent.Callable;

            public class Routines {
              public static Object create(String name, String side, int stations, int users) {
                return switch (name) {
                  case "argmax" -> new Routines();
                  case "rates" -> throw new IllegalStateException("broken");
                  default -> throw new IllegalArgumentException("unknown");
                };
              }

              public void setUp() {}

              public void tearDown() {}

              public double[] answer() { return new double[] {-7}; }

              public List<Callable<?>> parts() { return List.of(this::answer); }
            }
            """);
    try (URLClassLoader pinned = RaceFork.loader(build.classPath())) {
      assertThatExceptionOfType(ClassNotFoundException.class)
          .isThrownBy(() -> pinned.loadClass(Network.class.getName()));
      assertThat(heat("argmax", pinned).disagreement()).isZero();
      assertThat(heat("puf", pinned)).isEqualTo(Heat.NO_RIVAL);
      assertThatThrownBy(() -> heat("rates", pinned)).hasRootCauseMessage("broken");
    }
    assertThat(heat("argmax", getClass().getClassLoader()).disagreement()).isNegative();
  }

  private Heat heat(String routine, ClassLoader pinned) throws Exception {
    Comparison comparison = Comparison.parse(routine + ".autovec/pinned 35x210");
    return RaceFork.heat(
        comparison, getClass().getClassLoader(), pinned, false, new Plan.Timing(1, 1, 1, 1));
  }

  @Test
  void historyWithoutThePinIsRefused(@TempDir Path noRepository) {
    assertRefused(root);
    assertRefused(noRepository);
  }
}
