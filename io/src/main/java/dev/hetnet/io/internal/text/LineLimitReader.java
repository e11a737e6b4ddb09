package dev.hetnet.io.internal.text;

import dev.hetnet.internal.iteration.Interrupts;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads a file's text, and refuses a line too long to be a row before it fills the heap. */
final class LineLimitReader extends Reader {
  /** This is enough for a row of a million stations, the most that a profile may have. */
  private static final int MAX_CHARS = 32_000_000;

  private final Path file;
  private final Reader text;
  private final Charset charset;
  private long position;
  private long lineStart;

  LineLimitReader(Path file, Charset charset) throws IOException {
    this.file = file;
    this.charset = charset;
    text = open();
  }

  private Reader open() throws IOException {
    return charset.equals(StandardCharsets.US_ASCII)
        ? new AsciiReader(Sources.bytes(file))
        : new InputStreamReader(Sources.bytes(file), charset);
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    Interrupts.check();
    int count = text.read(chars, offset, length);
    int last = count;
    while (last > 0 && chars[offset + last - 1] != '\n' && chars[offset + last - 1] != '\r') {
      last--;
    }
    lineStart = last > 0 ? position + last : lineStart;
    position += Math.max(0, count);
    if (position - lineStart > MAX_CHARS) {
      throw new BadInput(
          "%s, line %s: this line is over 32 million characters long; end each row with a line break, or write a link a row"
              .formatted(file, lineNumber()));
    }
    return count;
  }

  /** Only the error needs the line's number, so the file is read again to count the lines. */
  private long lineNumber() throws IOException {
    try (LineNumberReader again = new LineNumberReader(open())) {
      again.skip(lineStart);
      return again.getLineNumber() + 1L;
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
