package dev.hetnet.io.internal.output;

import dev.hetnet.io.internal.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Clears a folder for a run's files. It deletes only unchanged files that the same kind of run
 * wrote. Any other file in the way is moved to a subfolder {@code earlier-N}.
 */
final class FolderCleaner {
  private static final int NAMES_IN_NOTICE = 4;

  private final Path folder;
  private final FileList list;
  private final List<String> moved = new ArrayList<>();
  private @Nullable Path aside;

  FolderCleaner(Path folder, FileList list) {
    this.folder = folder;
    this.list = list;
  }

  /** Clears the {@code coming} names, and old results that could pass for part of the new run. */
  void clear(RunKind kind, List<String> coming, Predicate<Path> isInput, Consumer<String> notices)
      throws IOException {
    Set<String> names = new TreeSet<>(coming);
    names.addAll(UnlistedRuns.displacedBy(kind, folder, list.entries.keySet()));
    list.entries.forEach(
        (name, entry) -> {
          if (kind.displaces(entry.kind())) {
            names.add(name);
          }
        });
    try {
      for (String name : names) {
        if (!isInput.test(folder.resolve(name))) {
          clear(kind, name, coming.contains(name));
        }
      }
    } finally {
      if (aside != null) {
        String shown = Lists.shortened(moved, NAMES_IN_NOTICE, name -> name);
        notices.accept(
            "moved %s to %s, as they are not known to be this kind of run's own"
                .formatted(shown, aside));
      }
    }
  }

  private void clear(RunKind kind, String name, boolean coming) throws IOException {
    Path file = folder.resolve(name);
    FileList.Entry entry = list.entries.remove(name);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    boolean own =
        entry != null
            && entry.kind() == kind
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && entry.checksum().equals(FileList.checksum(file, name));
    if (!own) {
      Path target = aside().resolve(name);
      Files.createDirectories(target.getParent());
      Files.move(file, target);
      moved.add(name);
    } else if (!coming) {
      Files.delete(file);
    }
    Path parent = folder.resolve(name.substring(0, name.indexOf('/') + 1));
    if (!parent.equals(folder) && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
      // This fails for a folder that still holds something.
      parent.toFile().delete();
    }
  }

  private Path aside() throws IOException {
    for (int number = 1; aside == null; number++) {
      Path candidate = folder.resolve("earlier-" + number);
      if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
        aside = Files.createDirectory(candidate);
      }
    }
    return aside;
  }
}
