package dev.hetnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Argument.Shape;
import dev.hetnet.io.internal.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

/** The short way takes the usual commands, and reads whatever it takes as picocli does. */
class UsualFlagsTest {
  private static final List<String> USUAL =
      List.of("a", "-7", "-1.5e3", "a,b", "x=1,y=-2", "a b", "./a//b/", "é", "@a", "solve", "true");
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "-",
          "--",
          "-h",
          "-V",
          "-hV",
          "--help",
          "--ou",
          "--OUT",
          "-x",
          "-inf",
          "-.5",
          "-7h",
          ",",
          "a,",
          ",a",
          "a,,b",
          "a, b",
          "\"a,b\"",
          "\"a\"",
          "'a,b'",
          "a\\,b",
          "=",
          "=a",
          "a\0",
          "${user.home}",
          "$$",
          "%n",
          "null",
          "false",
          "completion");

  /** Whether the short way takes these flags. If it does, picocli must read the same. */
  private static boolean taken(CommandLine picocli, Job job, List<String> flags) {
    List<String> all = new ArrayList<>(List.of(job.key));
    all.addAll(flags);
    String[] words = all.toArray(String[]::new);
    Call ours = UsualFlags.parse(words);
    if (ours != null) {
      CommandLine.ParseResult parsed = picocli.parseArgs(words).subcommand();
      assertThat(parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested()).isFalse();
      assertThat(ours.job()).isEqualTo(job);
      assertThat(ours.values())
          .as("%s", all)
          .containsExactlyEntriesOf(Commands.call(job, parsed).values());
    }
    return ours != null;
  }

  /** These words, and then the flags that the job requires, but for one. */
  private static List<String> completed(Job job, Argument but, String... words) {
    List<String> all = new ArrayList<>(List.of(words));
    job.arguments.stream()
        .filter(row -> row.shape() == Shape.REQUIRED && !row.equals(but))
        .forEach(row -> all.addAll(List.of("--" + row.name(), "given")));
    return all;
  }

  @ParameterizedTest
  @EnumSource
  void everyFlagIsReadAlikeInEveryForm(Job job) {
    CommandLine picocli = Commands.of(job.key);
    assertThat(taken(picocli, job, List.of(job.example.split(" ")))).isTrue();
    for (Argument row : job.arguments) {
      Shape shape = row.shape();
      boolean repeats = List.of(Shape.REPEATED, Shape.LIST, Shape.SEVERAL).contains(shape);
      for (String name : row.names()) {
        String flag = "--" + name;
        assertThat(taken(picocli, job, completed(job, row, flag)))
            .isEqualTo(shape == Shape.SWITCH || shape == Shape.OPTIONAL);
        assertThat(taken(picocli, job, completed(job, row))).isEqualTo(shape != Shape.REQUIRED);
        assertThat(taken(picocli, job, completed(job, row, flag, "a", "b")))
            .isEqualTo(shape == Shape.SEVERAL);
        assertThat(taken(picocli, job, completed(job, row, flag, "a", "--" + row.name() + "=b")))
            .isEqualTo(repeats);
        for (String value : USUAL) {
          boolean apart = taken(picocli, job, completed(job, row, flag, value));
          boolean joined = taken(picocli, job, completed(job, row, flag + "=" + value));
          // In an ASCII locale the JVM refuses other letters in a path.
          if (!row.takesPaths() || !value.equals("é")) {
            assertThat(List.of(apart, joined)).containsOnly(shape != Shape.SWITCH);
          }
        }
        for (String value : ODD) {
          taken(picocli, job, completed(job, row, flag, value));
          taken(picocli, job, completed(job, row, flag, "a", value));
          taken(picocli, job, completed(job, row, flag + "=" + value));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomCommandsAreReadAlike(Job job) {
    CommandLine picocli = Commands.of(job.key);
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 2000; trial++) {
      List<String> words = completed(job, null);
      for (int flags = 1 + random.nextInt(4); flags > 0; flags--) {
        String flag = "--" + job.arguments.get(random.nextInt(job.arguments.size())).name();
        List<String> values = random.nextInt(4) == 0 ? ODD : USUAL;
        String value = values.get(random.nextInt(values.size()));
        words.addAll(
            switch (random.nextInt(8)) {
              case 0 -> List.of(flag);
              case 1 -> List.of(value);
              case 2, 3 -> List.of(flag + "=" + value);
              default -> List.of(flag, value);
            });
      }
      taken += taken(picocli, job, words) ? 1 : 0;
    }
    assertThat(taken).isGreaterThan(100);
  }

  @Test
  void helpAndUnknownCommandsAreLeft() {
    assertThat(UsualFlags.parse()).isNull();
    for (String words :
        List.of("--version", "completion", "sovle", "inspect -h", "inspect --help")) {
      assertThat(UsualFlags.parse(words.split(" "))).isNull();
    }
  }
}
