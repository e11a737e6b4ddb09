package dev.hetnet.io.internal.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Refuses a path that the JVM would get wrong. It reads file names in the locale's encoding, and
 * puts U+FFFD for any byte that does not fit. Such a name leads to another file, or to none.
 */
public final class FileNames {
  private FileNames() {}

  /** The path of this name, if the JVM can reach it. */
  public static Path path(String name) {
    try {
      return require(Path.of(name));
    } catch (InvalidPathException e) {
      throw name.chars().allMatch(c -> c < 128)
          ? new BadInput(name + ": this is no path (" + e.getReason() + ")")
          : outsideLocale(name);
    }
  }

  /** Checks that a path does not depend on a working folder whose name was misread. */
  public static Path require(Path path) {
    String working = System.getProperty("user.dir");
    if (!path.isAbsolute() && working.indexOf('\ufffd') >= 0) {
      throw outsideLocale(working);
    }
    return path;
  }

  private static BadInput outsideLocale(String name) {
    return new BadInput(
        "%s: this name is not in the encoding of the locale (%s); rename it, or set LC_ALL to an installed locale that fits, such as C.UTF-8"
            .formatted(name, System.getProperty("sun.jnu.encoding")));
  }
}
