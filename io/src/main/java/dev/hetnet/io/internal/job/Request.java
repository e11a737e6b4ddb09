package dev.hetnet.io.internal.job;

import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Input;
import dev.hetnet.io.NetworkReader;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job with the arguments that were given, as texts. It is not thread-safe while it is filled. */
public final class Request {
  final Audience audience;

  /** Reads the input that the arguments name. */
  final NetworkReader.Builder reader;

  private final Job job;
  private final Map<String, Given> given = new HashMap<>();

  /** A request with no arguments yet. */
  public Request(Job job, Audience audience) {
    this.job = job;
    this.audience = audience;
    reader = NetworkReader.builder().notices(audience::notice);
  }

  /**
   * Gives an argument all its values. Its name is its flag, without the dashes. An empty list
   * leaves it out.
   */
  public void set(String name, List<String> texts) {
    Argument argument = job.argument(name);
    if (!texts.isEmpty()) {
      Given value = new Given(argument, texts);
      argument.effect().accept(reader, value);
      given.put(argument.name(), value);
    }
  }

  /** Changes keys of the profile; see {@link NetworkReader.Builder#settings}. */
  public void settings(Map<String, ? extends @Nullable Object> changes) {
    reader.settings(changes);
  }

  /** Reads the input, and leaves it to the caller to say how. */
  public Input input() {
    return reader.readInput();
  }

  /** Reads the profile or the sites, and draws nothing. */
  public Scenario scenario() {
    return reader.readScenario();
  }

  /** Does the job, from its files to its folder. */
  public void run() {
    for (Argument row : job.arguments) {
      if (row.shape() == Argument.Shape.REQUIRED && get(row).isEmpty()) {
        throw new BadInputException(job.key + " needs `" + row.name() + "`");
      }
    }
    job.work.accept(this);
  }

  /** What was given for the argument with this main flag. */
  public Optional<Given> get(String name) {
    return Optional.ofNullable(given.get(name));
  }

  Optional<Given> get(Argument argument) {
    return get(argument.name());
  }

  List<String> texts(String name) {
    return get(name).map(Given::texts).orElse(List.of());
  }

  boolean isOn(Argument argument) {
    return get(argument).filter(Given::truth).isPresent();
  }

  Path out() {
    return get(Arguments.OUT).orElseThrow().path();
  }

  /** The folder for the results, checked before any work is done. It spares all the inputs. */
  ResultFolder folder(ResultFolder.Kind kind, List<Path> moreInputs) {
    ResultFolder folder =
        ResultFolder.at(out())
            .keeping(reader.files())
            .keeping(moreInputs)
            .notices(audience::notice);
    folder.check(kind);
    return folder;
  }

  /** Reads the input, and says how if it came from files. */
  Input read() {
    Input input = reader.readInput();
    if (get(Arguments.PROFILE).isEmpty()) {
      input.description().forEach(line -> audience.fact("read " + line));
    }
    return input;
  }
}
