package dev.hetnet.cli.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.cli.text.BadInput;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/**
 * The finished jobs of a study, on disk: a line of JSON that identifies the study, and then a line
 * for each job in order. A line that was cut off is dropped when the study resumes.
 */
public final class Journal implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final AtomicInteger size = new AtomicInteger();

  /** Opens the journal in a folder, or starts it. */
  public Journal(Path folder, JsonNode identity) {
    file = folder.resolve("journal.jsonl");
    try {
      Files.createDirectories(folder);
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try {
        resume(identity.toString());
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }

  private void resume(String identity) throws IOException {
    if (channel.tryLock() == null) {
      throw new BadInput(
          file, "another study is running in this folder; wait for it, or choose another --out");
    }
    long whole = 0;
    int lines = 0;
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
    byte[] block = new byte[1 << 16];
    long start = 0;
    for (int length; (length = in.read(block)) > 0; start += length) {
      for (int i = 0; i < length; i++) {
        if (block[i] == '\n') {
          whole = start + i + 1;
          lines++;
        }
      }
    }
    if (lines > 1 && !parse(reader().readLine(), 1).equals(Study.JSON.readTree(identity))) {
      throw new BadInput(
          file,
          "this folder holds a study with another profile, seed, sweep, schemes or flags; choose another --out, or delete this file");
    }
    channel.truncate(lines > 1 ? whole : 0).position(channel.size());
    size.set(Math.max(0, lines - 1));
    if (lines <= 1) {
      write(identity);
    }
  }

  /** It reads through the one channel, because closing any other would release the lock. */
  private BufferedReader reader() throws IOException {
    return new BufferedReader(
        new InputStreamReader(
            Channels.newInputStream(channel.position(0)), StandardCharsets.UTF_8));
  }

  private JsonNode parse(String line, int number) {
    try {
      return Study.JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw damaged(number);
    }
  }

  private BadInput damaged(int line) {
    return new BadInput(
        file + ", line " + line + ": the journal is damaged; delete this line and all after it");
  }

  /** The number of finished jobs. */
  public int size() {
    return size.get();
  }

  /** Records the next job, and returns how many are finished. */
  public int append(String line) {
    try {
      write(line);
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
    return size.incrementAndGet();
  }

  private void write(String line) throws IOException {
    for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
  }

  /** Reads the first so many jobs back, one at a time. Nothing may be appended after this. */
  void replay(int jobs, BiConsumer<Integer, List<Result>> action) throws IOException {
    BufferedReader lines = reader();
    lines.readLine();
    for (int job = 0; job < jobs; job++) {
      try {
        action.accept(job, List.of(Study.JSON.readValue(lines.readLine(), Result[].class)));
      } catch (JsonProcessingException e) {
        throw damaged(job + 2);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw BadInput.of(file, e);
    }
  }
}
