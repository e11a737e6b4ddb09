package dev.hetnet.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Finds the encoding that a text was saved in. */
public final class Encoding {
  private static final int BUFFER = 1 << 16;

  /**
   * A text with at most this many invalid bytes for each valid continuation byte counts as UTF-8.
   * In Windows-1252, valid UTF-8 sequences arise only by chance, and far less often.
   */
  private static final int INVALID_PER_VALID = 10;

  private long validBytes;
  private long invalidBytes;

  private Encoding() {}

  /**
   * UTF-16 or UTF-32 if the first bytes say so, ASCII if all of it is, UTF-8 if all of it is,
   * GB18030 if it reads as Chinese, UTF-8 if enough of it is, or else Windows-1252.
   */
  public static Charset of(Path file, Consumer<String> notices) throws IOException {
    Encoding seen = new Encoding();
    String head;
    try (InputStream in = Sources.bytes(file)) {
      head = Sources.peek(in, 4);
      Charset unicode = ofHead(head);
      if (!unicode.equals(StandardCharsets.UTF_8)) {
        return unicode;
      }
      seen.count(in);
    }
    if (seen.invalidBytes == 0) {
      return seen.validBytes == 0 ? StandardCharsets.US_ASCII : StandardCharsets.UTF_8;
    }
    boolean marked = head.startsWith("\u00ef\u00bb\u00bf");
    // This comes first, because a quarter of the characters of GBK are valid UTF-8 by chance.
    if (!marked && ChineseText.isIn(file)) {
      notices.accept(file + " is not UTF-8, so it is read as Chinese text in GBK (GB18030)");
      return new LenientCharset(Charset.forName(ChineseText.CHARSET));
    }
    if (marked || seen.invalidBytes <= INVALID_PER_VALID * seen.validBytes) {
      notices.accept(
          "%s is UTF-8 with stray bytes (%s), and those are read as Windows-1252"
              .formatted(file, seen.invalidBytes));
      return new LenientCharset(StandardCharsets.UTF_8);
    }
    notices.accept(file + " is not UTF-8, so it is read as Windows-1252");
    return Charset.forName("windows-1252");
  }

  /** UTF-16 or UTF-32 if a file's first bytes, given as Latin-1, say so; or else UTF-8. */
  static Charset ofHead(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\u00ff\u00fe") || head.indexOf(0) == 1) {
      return StandardCharsets.UTF_16LE;
    }
    return head.startsWith("\u00fe\u00ff") || head.indexOf(0) == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private void count(InputStream in) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    CharBuffer chars = CharBuffer.allocate(BUFFER);
    for (boolean end = false; !end; bytes.compact()) {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      end = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
      for (boolean invalid = true; invalid; ) {
        skipAscii(bytes);
        int from = bytes.position();
        CoderResult result = decoder.decode(bytes, chars.clear(), end);
        validBytes += bytes.position() - from - chars.position();
        invalid = result.isError();
        if (invalid) {
          invalidBytes++;
          bytes.get();
        }
      }
    }
  }

  /** Until the JIT has compiled it, the decoder takes far longer over ASCII than this loop. */
  private static void skipAscii(ByteBuffer bytes) {
    byte[] array = bytes.array();
    int at = bytes.position();
    for (int end = bytes.limit(); at < end && array[at] >= 0; ) {
      at++;
    }
    bytes.position(at);
  }
}
