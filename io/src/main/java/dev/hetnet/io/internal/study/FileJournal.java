package dev.hetnet.io.internal.study;

import dev.hetnet.Decision;
import dev.hetnet.Solution;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.study.FirstDecisions;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.study.Journal;
import dev.hetnet.study.Score;
import dev.hetnet.study.Study;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A study's {@code journal.jsonl}, in the {@link JournalFormat}. The file is made at the first
 * entry. A last line that was cut off is dropped when the study goes on. It can be replayed after
 * closing.
 */
public final class FileJournal implements Journal, FirstDecisions, AutoCloseable {
  /** How the notice starts that a study goes on. It tells of nothing in doubt. */
  public static final String RESUMING = "resuming, with ";

  private static final String OTHER_TILTS =
      "That version gave every sector with no tilt_deg its model's tilt, and this one fits each tilt to the site, so their drops are of different antennas.";

  private final Path file;

  private final String version;

  private final IntConsumer dropsDone;
  private final Map<String, Integer> dropsByVersion = new TreeMap<>();
  private Study study;
  private JournalFormat format;
  private @Nullable FileChannel channel;
  private String header = "";
  private int size;
  private long end;

  /** Opens and checks the journal in a folder, if there is one. */
  public FileJournal(Path folder, Study study, String version, IntConsumer dropsDone) {
    file = folder.resolve("journal.jsonl");
    this.study = study;
    this.version = version;
    this.dropsDone = dropsDone;
    format = new JournalFormat(study);
    if (Files.exists(file)) {
      open();
    }
  }

  private FileChannel open() {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      FileChannel opened =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try {
        lock(opened);
        load(opened);
      } catch (IOException | RuntimeException e) {
        opened.close();
        throw e;
      }
      channel = opened;
      return opened;
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private void lock(FileChannel opened) throws IOException {
    try {
      if (opened.tryLock() == null) {
        throw inUse();
      }
    } catch (OverlappingFileLockException e) {
      throw inUse();
    }
  }

  private BadInput inUse() {
    return new BadInput(
        file, "another study is running in this folder; wait for it, or choose another `folder`");
  }

  private void load(FileChannel opened) throws IOException {
    InputStream in = Channels.newInputStream(opened);
    String opening =
        new String(in.readNBytes(JournalFormat.OPENING.length()), StandardCharsets.UTF_8);
    if (!JournalFormat.OPENING.startsWith(opening)) {
      throw fault(1, "this is no journal of a study; move it, or choose another `folder`");
    }
    int lines = countLines(opened);
    size = Math.max(0, lines - 1);
    if (size == 0) {
      end = 0;
      return;
    }
    BufferedReader text = reader(opened);
    header = text.readLine();
    study = study.schemes(Schemes.resumed(study.schemes(), JournalFormat.schemes(header)));
    format = new JournalFormat(study);
    String mismatch = format.mismatch(header);
    if (mismatch != null) {
      throw fault(1, mismatch);
    }
    Map<String, Integer> lastDrop = new HashMap<>();
    for (int entry = 0; entry < Math.min(size, study.drops() * study.points()); entry++) {
      String by = next(text, entry).version();
      int drop = entry / study.points();
      if (!Objects.equals(lastDrop.put(by, drop), drop)) {
        dropsByVersion.merge(by, 1, Integer::sum);
      }
    }
    for (String by : dropsByVersion.keySet()) {
      if (size < study.drops() * study.points() && hasOtherTilts(by)) {
        throw new BadInput(
            file,
            "hetnet %s began this study, and no drops can be added to it. %s Choose another `folder`, go on with hetnet %s, or set `drops` to the number stored (%s) to report those again"
                .formatted(by, OTHER_TILTS, by, size / study.points()));
      }
    }
  }

  /** Whether that version drew this study's networks with other antennas. */
  private boolean hasOtherTilts(String by) {
    return by.matches("0\\.[1-3]\\..*")
        && study.scenario().assumptions().stream().anyMatch(said -> said.contains(Field.TILT.key));
  }

  /** Counts the whole lines, and notes where the last one ends. */
  private int countLines(FileChannel opened) throws IOException {
    InputStream in = Channels.newInputStream(opened.position(0));
    byte[] block = new byte[1 << 16];
    int lines = 0;
    long start = 0;
    for (int length; (length = in.read(block)) > 0; start += length) {
      for (int i = 0; i < length; i++) {
        if (block[i] == '\n') {
          end = start + i + 1;
          lines++;
        }
      }
    }
    return lines;
  }

  private static BufferedReader reader(FileChannel source) throws IOException {
    return new BufferedReader(
        new InputStreamReader(Channels.newInputStream(source.position(0)), StandardCharsets.UTF_8));
  }

  private JournalFormat.Line next(BufferedReader text, int entry) throws IOException {
    JournalFormat.Line line = format.read(entry, Objects.requireNonNullElse(text.readLine(), ""));
    if (line == null) {
      throw fault(
          entry + 2L,
          "the journal is damaged, or a line is missing; delete this line and all after it");
    }
    return line;
  }

  private BadInput fault(long line, String message) {
    return new BadInput(file + ", line " + line + ": " + message);
  }

  /** The study, less any built-in schemes that the journal does not list. */
  public Study study() {
    return study;
  }

  /** A sentence for each other version of hetnet whose drops the study uses. */
  public List<String> otherVersions() {
    String text =
        "%s of the %s drops were stored by hetnet %s and are kept, but this is version %s, whose results may differ.";
    return dropsByVersion.keySet().stream()
        .filter(by -> !by.equals(version))
        .map(
            by ->
                text.formatted(dropsByVersion.get(by), study.drops(), by, version)
                    + (hasOtherTilts(by) ? " " + OTHER_TILTS : ""))
        .toList();
  }

  @Override
  public void keep(List<Solution> first) {
    header = format.header(first);
  }

  @Override
  public Optional<Decision> decisionOf(String scheme) {
    return JournalFormat.decision(header, scheme);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void append(List<Score> entry) {
    int expected = size;
    FileChannel out = channel == null ? open() : channel;
    if (size != expected) {
      throw inUse();
    }
    String text =
        (size == 0 ? (header.isEmpty() ? format.header(List.of()) : header) + "\n" : "")
            + format.write(size, new JournalFormat.Line(version, entry))
            + "\n";
    try {
      out.truncate(end);
      for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(text); bytes.hasRemaining(); ) {
        end += out.write(bytes, end);
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
    dropsDone.accept(++size / study.points());
  }

  @Override
  public void replay(int count, Consumer<List<Score>> action) {
    // While the lock is held this reads through its channel, because closing any other releases it.
    try (FileChannel own = channel == null ? FileChannel.open(file) : null) {
      BufferedReader text = reader(own == null ? Objects.requireNonNull(channel) : own);
      text.readLine();
      for (int entry = 0; entry < count; entry++) {
        action.accept(next(text, entry).scores());
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  @Override
  public void close() {
    try (FileChannel open = channel) {
      channel = null;
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }
}
