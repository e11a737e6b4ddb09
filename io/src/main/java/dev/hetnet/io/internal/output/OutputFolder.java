package dev.hetnet.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. Files are written to a hidden folder and moved into place together by {@link
 * #commit}, so a failure leaves nothing behind and spoils no earlier result.
 */
public final class OutputFolder implements AutoCloseable {
  /** Writes the text of one file. */
  public interface Text {
    /** Writes it all; closing {@code out} is allowed but not needed. */
    void write(Writer out) throws IOException;
  }

  /** Makes one file. */
  public interface Maker {
    /** Creates the file at this path. */
    void make(Path file) throws IOException;
  }

  private final Path folder;
  private final RunKind kind;
  private final List<Path> inputs;
  private final List<String> names = new ArrayList<>();
  private Supplier<Map<String, Object>> aboutRun = Map::of;

  private @Nullable FileList list;
  private @Nullable Staging staging;

  /** Checks up front that the folder can be written, and that no result replaces an input. */
  public OutputFolder(Path folder, RunKind kind, List<Path> inputs) {
    this.folder = folder;
    this.kind = kind;
    this.inputs = inputs;
    Path existing = FileNames.require(folder).toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInput(
          existing, "this is not a folder that can be written; choose another `folder`");
    }
    for (String name : UnlistedRuns.namesIn(folder)) {
      Path entry = folder.resolve(name);
      if (Files.isDirectory(entry) ? kind.writes(name) : kind.fills(name)) {
        throw inTheWay(entry);
      }
    }
    try {
      for (Path input : Files.exists(folder) ? inputs : List.<Path>of()) {
        if (Files.exists(input) && input.toRealPath().startsWith(folder.toRealPath())) {
          Path inside = folder.toRealPath().relativize(input.toRealPath());
          if (kind.writes(inside.toString().replace(File.separatorChar, '/'))) {
            throw wouldReplace(input);
          }
        }
      }
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
  }

  private static BadInput inTheWay(Path obstacle) {
    return new BadInput(
        obstacle, "this is in the way of a result; move it, or choose another `folder`");
  }

  private static BadInput wouldReplace(Path input) {
    return new BadInput(input, "the results would replace this input; choose another `folder`");
  }

  private boolean isInput(Path file) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  /** The final path of a file of this name. */
  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Stages a text file in UTF-8. */
  public void write(String name, Text text) {
    make(
        name,
        file -> {
          try (Writer out = Files.newBufferedWriter(file)) {
            text.write(out);
          }
        });
  }

  /** Sets what every summary ends with. It is asked for when a summary is staged. */
  public void describe(Supplier<Map<String, Object>> fields) {
    aboutRun = fields;
  }

  /** Stages a {@code summary.json}. */
  public void summary(String name, Map<String, Object> fields) {
    Map<String, Object> all = new LinkedHashMap<>(fields);
    all.putAll(aboutRun.get());
    write(name, out -> SummaryJson.write(all, out));
  }

  /** Stages a CSV file. Users' text in it must have been through {@link Csv#protect}. */
  public void table(String name, List<List<String>> rows) {
    csv(name, csv -> rows.forEach(csv::writeRecord));
  }

  /** The same for rows that are written as they are made. */
  public void csv(String name, Consumer<CsvWriter> rows) {
    write(
        name,
        out -> {
          try (CsvWriter csv = Csv.writer(out)) {
            rows.accept(csv);
          }
        });
  }

  /** Stages any file. */
  public void make(String name, Maker maker) {
    Path target = folder.resolve(name);
    Interrupts.check();
    try {
      if (isInput(target)) {
        throw wouldReplace(target);
      }
      Path parent = Objects.requireNonNull(target.toAbsolutePath().getParent());
      if (Files.isDirectory(target)
          || (Files.exists(parent, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(parent))) {
        throw inTheWay(Files.isDirectory(target) ? target : parent);
      }
      if (staging == null) {
        Files.createDirectories(folder);
        list = new FileList(folder);
        list.read();
        staging = new Staging(folder);
      }
      Path file = staging.add(target);
      names.add(name);
      maker.make(file);
    } catch (IOException e) {
      throw BadInput.of(target, e);
    } catch (UncheckedIOException e) {
      throw BadInput.of(target, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Moves the staged files into place. There must be at least one. */
  public void commit(Consumer<String> notices) {
    FileList listed = Objects.requireNonNull(list);
    Staging staged = Objects.requireNonNull(staging);
    try {
      Map<String, FileList.Entry> entries = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i);
        entries.put(name, new FileList.Entry(kind, FileList.checksum(staged.file(i), name)));
      }
      synchronized (staged) {
        new FolderCleaner(folder, listed).clear(kind, names, this::isInput, notices);
        for (int i = 0; i < names.size(); i++) {
          Path target = folder.resolve(names.get(i)).toAbsolutePath();
          Files.createDirectories(target.getParent());
          Files.move(staged.file(i), target, StandardCopyOption.ATOMIC_MOVE);
        }
        listed.entries.putAll(entries);
        listed.save();
      }
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() {
    if (staging != null) {
      staging.close();
    }
    try {
      if (list != null) {
        list.close();
      }
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
  }
}
