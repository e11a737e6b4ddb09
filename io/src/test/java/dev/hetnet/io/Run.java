package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One run of a job, from the words of its command. */
record Run(int status, String out, String err) {
  static final String STATIONS =
      "id,tier,max_power_dbm,noise_dbm\na,macro,30,-100\nb,pico,30,-100\n";

  /** With {@link #STATIONS}, the signals are 10, 100 and 1,000 times the noise. */
  static final String GAINS = "user,a,b\nu0,-100,-120\nu1,-110,\nu2,-120,-100\n";

  /** Arguments are split at spaces, and {@code @} stands for the folder. */
  static Run of(Path folder, String arguments) {
    StringBuilder out = new StringBuilder();
    StringBuffer err = new StringBuffer();
    Audience audience =
        new Audience() {
          @Override
          public void notice(String text) {
            err.append(Job.asFlags(text)).append('\n');
          }

          @Override
          public void result(String text) {
            out.append(text);
          }
        };
    try {
      request(arguments.replace("@", folder + "/"), audience).run();
      return new Run(0, out.toString(), err.toString());
    } catch (BadInputException e) {
      audience.notice(e.getMessage());
      return new Run(2, out.toString(), err.toString());
    }
  }

  static Request request(String command, Audience audience) {
    String[] parts = command.split(" --");
    Job job = Job.valueOf(parts[0].toUpperCase(Locale.ROOT));
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (String flag : List.of(parts).subList(1, parts.length)) {
      List<String> words = List.of(flag.split(" "));
      Argument row = job.argument(words.get(0));
      given
          .computeIfAbsent(words.get(0), name -> new ArrayList<>())
          .addAll(
              words.size() == 1
                  ? List.of(row.shape() == Argument.Shape.SWITCH ? "true" : row.choices().get(0))
                  : row.shape() == Argument.Shape.LIST
                      ? List.of(words.get(1).split(","))
                      : words.subList(1, words.size()));
    }
    Request request = new Request(job, audience);
    given.forEach(request::set);
    return request;
  }

  static Run ok(Path folder, String arguments) {
    Run run = of(folder, arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  /** Checks that a command is refused with all these words, and that it leaves no output. */
  static void refused(Path folder, String arguments, String... words) {
    Run run = of(folder, arguments + " --out @refused");
    assertThat(run.err()).contains(words).doesNotContain("Exception", "\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder.resolve("refused")).doesNotExist();
  }

  /** A file of the reference material, or a skipped test where that is absent. */
  static Path shared(String name) {
    Path file = Path.of(System.getProperty("project.root"), "..", "shared", name).normalize();
    assumeTrue(Files.exists(file), "no reference material at " + file);
    return file;
  }

  /** Copies a folder of the test resources, so that commands may write in it. */
  static void copyStored(String resource, Path folder) throws IOException, URISyntaxException {
    Path stored = Path.of(Run.class.getResource("/" + resource).toURI());
    for (String name : files(stored)) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(stored.resolve(name), folder.resolve(name));
    }
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  /** One column of a CSV file that has no quotes, without its header. */
  static List<String> column(Path file, int column) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(l -> l.split(",", -1)[column]).toList();
  }

  static double[] numbers(Path file, int column) throws IOException {
    return column(file, column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** The files under a folder, as sorted relative names. */
  static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
