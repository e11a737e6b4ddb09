package dev.hetnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.io.internal.job.Job;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** From the words of a command to its job, and from the job to the two streams and the status. */
class CommandTest {
  // The flags of release 0.3.0, which must keep working.
  private static final String SCENARIO =
      "channel column sheet profile neighbors neighbours stations users user-count noise-dbm shadowing-db indoor-share bandwidth-mhz trust-values seed ";
  private static final String NETWORK =
      SCENARIO
          + "no-link unit layout drop variable sample gains rows repeats axes subcarriers keep-strongest ";
  private static final String SPEED = "backend warm-up threads ";
  private static final String SOLVING =
      SPEED
          + "bias-db plan-draws engine time-limit first-step xi epsilon max-backtracks t1 max-iterations t2 max-sweeps t3 max-rounds state-tolerance power-tolerance objective-tolerance effort plain-power ";
  private static final Map<String, String> RELEASED =
      Map.of(
          "solve",
          NETWORK + SOLVING + "out scheme warm-start",
          "compare",
          NETWORK + SOLVING + "out schemes",
          "evaluate",
          NETWORK + SPEED + "out association power",
          "inspect",
          NETWORK,
          "study",
          SCENARIO + SOLVING + "out drops schemes sweep new-users",
          "generate",
          "out profile seed drop format");

  @TempDir Path dir;
  private String out;
  private String err;

  private int run(String words) {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] args = words.replace("@", dir + "/").split(" ");
    int status = Main.run(args, new PrintWriter(output, true), new PrintWriter(errors, true));
    out = output.toString();
    err = errors.toString();
    return status;
  }

  private void ok(String words) {
    assertThat(run(words)).as(() -> err).isZero();
  }

  @Test
  void everyReleasedFlagIsStillThere() {
    RELEASED.forEach(
        (command, flags) ->
            assertThat(Commands.of("").getSubcommands().get(command).getCommandSpec().optionsMap())
                .containsKeys(
                    Stream.of(flags.split(" ")).map("--"::concat).toArray(String[]::new)));
  }

  @ParameterizedTest
  @EnumSource
  void helpAndCompletionHaveEveryRow(Job job) {
    ok(job.key + " --help");
    assertThat(out.toString()).doesNotContain("NaN");
    assertThat(out).contains("Example:", "hetnet " + job.key);
    job.arguments.forEach(
        row ->
            assertThat(out)
                .contains("--" + row.name())
                .contains(row.choices().isEmpty() ? List.of("--help") : row.choices()));
    ok("completion");
    job.arguments.forEach(row -> assertThat(out).contains("--" + row.name(), "complete -F"));
    Stream.of(BuiltIn.values()).forEach(row -> assertThat(out).contains("\"" + row.key + "\""));
    ok("--version");
    assertThat(out).matches("hetnet \\d+\\.\\d+\\.\\d+\\s+");
  }

  @Test
  void everyShapeOfFlagReachesItsJob() throws IOException {
    ok(
        "study --schemes mara,bias --schemes auf --drops 1 --seed=-7 --plan-draws 2 --t3 9 --plain-power --new-users=false --bias-db 3,macro=-1 --engine LITERAL --out @study");
    assertThat(Files.readAllLines(dir.resolve("study/journal.jsonl")).get(0))
        .contains(
            "\"seed\":\"-7\"",
            "[\"mara\",\"bias\",\"auf\",\"fair-plan\"]",
            "\"draws\":2",
            "\"maxRounds\":\"9\"",
            "\"acceleration\":\"false\"",
            "\"biasDb\":\"3\"",
            "\"biasDb macro\":\"-1\"",
            "literal")
        .doesNotContain("new_users");
    assertThat(out).contains("mean_rate");
    assertThat(err).contains("hetnet: the report is");
    ok("solve --profile paper --bias-db , --plan-draws --out @plan");
    assertThat(out).containsPattern("iterations +256");
    Files.writeString(dir.resolve("a.csv"), "user,gain_db\nu,-100\nv,-7\nw,-90\n");
    Files.writeString(dir.resolve("b.csv"), "user,gain_db\nu,-110\nv,-105\nw,-8\n");
    ok(
        "solve --gains @a.csv @b.csv --no-link -7 --no-link -8 --noise-dbm -99 --scheme mara --out @files");
    assertThat(out).startsWith("2 stations, 3 users");
    assertThat(dir.resolve("files/association.csv")).content().contains("u,a,", "v,b,", "w,a,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --profile paper                       | Missing required option: '--out=DIR'",
        "solve --profil paper --out @out             | --profile",
        "solve --seed 1 --seed 2 --out @out          | only once",
        "solve --profile paper --xi 2 --out @out     | --xi must be above 0 and below 1",
        "solve --profile paper --t3 x --out @out     | --max-rounds must be a number",
        "solve --profile paper --drop 1.5 --out @out | --drop must be a whole number",
        "solve --gains @g --rows people --out @out   | --rows must be one of [users, stations]",
        "solve --gains @g --column lat --out @out    | --column takes two names",
        "generate --profile paper --format x --out @out | --format must be one of",
        "sovle                                       | solve",
      })
  void badFlagIsNamed(String words, String cause) {
    assertThat(run(words)).isEqualTo(2);
    assertThat(err).startsWith("hetnet: ").contains(cause).doesNotContain("Exception", "\tat ");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void ourOwnFaultIsNotBlamedOnTheInput() {
    StringWriter text = new StringWriter();
    assertThat(
            Call.failure(
                new IllegalArgumentException("bound must be positive"),
                new PrintWriter(text, true)))
        .isEqualTo(1);
    assertThat(text.toString()).contains("a fault of hetnet", "bound must be positive");
  }
}
