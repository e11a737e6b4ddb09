package dev.hetnet.io.internal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The hidden folder that holds a run's files until all are written. It needs the output folder's
 * lock. Ctrl-C removes it, and the next run removes one that a killed process left behind.
 */
final class Staging implements AutoCloseable {
  private final Path path;
  private final Thread hook = new Thread(this::remove, "hetnet-clean-up");

  Staging(Path folder) throws IOException {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith(".writing-") && name.matches("\\.writing-\\d+")) {
        remove(folder.resolve(name));
      }
    }
    path =
        Files.createDirectory(
            folder.resolve(".writing-" + Long.toUnsignedString(System.nanoTime())));
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
  }

  /** The temporary path of the file with this index. */
  Path file(int index) {
    return path.resolve(Integer.toString(index));
  }

  /** This is synchronized so that Ctrl-C waits for a commit that is moving the files. */
  private synchronized void remove() {
    remove(path);
  }

  /** What cannot be removed now is left for the next run. */
  private static void remove(Path staging) {
    if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
      for (File file : Objects.requireNonNullElse(staging.toFile().listFiles(), new File[0])) {
        if (file.getName().matches("\\d+")) {
          file.delete();
        }
      }
    }
    staging.toFile().delete();
  }

  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and its hooks can no longer change.
    }
  }

  @Override
  public void close() {
    remove();
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
  }
}
