package dev.hetnet.io.internal.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The hidden folders that hold a run's files until all are written. They need the output folder's
 * lock. Ctrl-C removes them, and the next run removes those that a killed process left behind.
 */
final class Staging implements AutoCloseable {
  private final Path output;
  private final Map<Path, Path> hiddenIn = new HashMap<>();
  private final List<Path> files = new ArrayList<>();
  private final Thread hook = new Thread(this::remove, "hetnet-clean-up");

  Staging(Path output) {
    this.output = output;
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
  }

  /**
   * The temporary path of the next file. A subfolder that exists may be a link or a mount, and no
   * file can be renamed from one file system to another, so its files wait inside it.
   */
  synchronized Path add(Path target) throws IOException {
    Path parent = target.getParent();
    Path folder = parent != null && Files.isDirectory(parent) ? parent : output;
    Path real = folder.toRealPath();
    Path hidden = hiddenIn.get(real);
    if (hidden == null) {
      hidden = create(folder);
      hiddenIn.put(real, hidden);
    }
    files.add(hidden.resolve(Integer.toString(files.size())));
    return file(files.size() - 1);
  }

  private static Path create(Path folder) throws IOException {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith(".writing-") && name.matches("\\.writing-\\d+")) {
        remove(folder.resolve(name));
      }
    }
    return Files.createDirectory(
        folder.resolve(".writing-" + Long.toUnsignedString(System.nanoTime())));
  }

  /** The temporary path of the file with this index. */
  Path file(int index) {
    return files.get(index);
  }

  /** This is synchronized so that Ctrl-C waits for a commit that is moving the files. */
  private synchronized void remove() {
    hiddenIn.values().forEach(Staging::remove);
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
