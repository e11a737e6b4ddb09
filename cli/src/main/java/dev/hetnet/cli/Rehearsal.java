package dev.hetnet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The short commands whose classes go into the {@link ClassArchive}. */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "generate --profile paper --format csv --out @",
          "solve --stations @stations.csv --gains @gains.csv --scheme juapcmser --out @a",
          "solve --stations @sites.csv --users @people.csv --out @a",
          "solve --help");

  private Rehearsal() {}

  /** Takes a folder to work in. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Files.writeString(folder.resolve("sites.csv"), "id,tier,lat,lon\na,macro,0,0\nb,pico,0,0.01\n");
    Files.writeString(folder.resolve("people.csv"), "lat,lon\n0.001,0\n0.001,0.01\n");
    for (String command : COMMANDS) {
      String[] words =
          Stream.of(command.split(" "))
              .map(word -> word.replace("@", folder + "/"))
              .toArray(String[]::new);
      if (Main.run(words) != 0) {
        throw new IllegalStateException("this failed: " + command);
      }
    }
  }
}
