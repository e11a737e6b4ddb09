package dev.hetnet.io;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Encoding;
import dev.hetnet.io.internal.text.FileNames;
import dev.hetnet.io.internal.text.Sources;
import dev.hetnet.io.internal.text.TomlTables;
import dev.hetnet.scenario.Scenario;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Scenarios from profiles: the built-in ones, and TOML files. */
public final class Profiles {
  private static final List<String> BUILT_IN =
      List.of(
          "paper", "hotspot", "poisson", "city", "3gpp-uma", "3gpp-umi", "3gpp-inh", "3gpp-hetnet");

  private Profiles() {}

  /** The names of the built-in profiles. */
  public static List<String> builtIn() {
    return BUILT_IN;
  }

  /** Reads a built-in profile by its name, or else a file. */
  public static Scenario read(String nameOrFile) {
    boolean builtIn = BUILT_IN.contains(nameOrFile);
    Path file = builtIn ? Path.of(nameOrFile) : FileNames.path(nameOrFile);
    if (!builtIn && !Files.exists(file)) {
      throw new BadInput(
          file, "no such file or built-in profile; those are " + String.join(", ", BUILT_IN));
    }
    try (Reader text =
        builtIn
            ? new InputStreamReader(
                Profiles.class.getResourceAsStream("/profiles/" + nameOrFile + ".toml"),
                StandardCharsets.UTF_8)
            : Sources.text(file, Encoding.of(file, notice -> {}))) {
      return Scenario.of(nameOrFile, TomlTables.read(file, text));
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }
}
