package dev.hetnet.io.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells GBK from Western text. Validity cannot, as an accented letter and the letter after it are a
 * valid Chinese character. So the bytes are read both ways, and the less odd reading wins.
 */
final class ChineseText {
  /** The superset of GB2312 and GBK. */
  static final String CHARSET = "GB18030";

  private static final int SAMPLE_BYTES = 1 << 16;

  /** How many rare characters an invalid byte counts as. A name that was cut short leaves one. */
  private static final int INVALID = 10;

  /** Adjacent characters outside ASCII, but not the mere two of a word such as OPERAÇÃO. */
  private static final Pattern RUN =
      Pattern.compile("\\P{ASCII}{3,}+|(?<![A-Za-z])\\P{ASCII}{2}(?![A-Za-z])");

  private ChineseText() {}

  /** Whether a file that is not valid UTF-8 is Chinese. */
  static boolean isIn(Path file) throws IOException {
    byte[] sample = sample(file);
    int western = westernOddities(new String(sample, new LenientCharset(StandardCharsets.UTF_8)));
    return western > 0 && Charset.isSupported(CHARSET) && chineseOddities(sample) < western;
  }

  /** The first bytes outside ASCII, with the byte on either side of each. */
  private static byte[] sample(Path file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream in = Sources.bytes(file)) {
      byte[] block = new byte[Sources.BUFFER];
      byte before = 0;
      byte last = 0;
      for (int count; sample.size() < SAMPLE_BYTES && (count = in.read(block)) >= 0; ) {
        for (int i = 0; i < count; i++) {
          if ((before | last | block[i]) < 0) {
            sample.write(last);
          }
          before = last;
          last = block[i];
        }
      }
      sample.write(last);
    }
    return sample.toByteArray();
  }

  /** Western accents and signs stand alone, or repeat, so this counts those that touch another. */
  private static int westernOddities(String text) {
    int count = 0;
    for (Matcher run = RUN.matcher(text.replace('\u00a0', ' ')); run.find(); ) {
      for (int at = run.start() + 1; at < run.end(); at++) {
        char left = text.charAt(at - 1);
        char right = text.charAt(at);
        count += left != right && Math.min(left, right) <= 0xff ? 1 : 0;
      }
    }
    return count;
  }

  /** Counts what is not among the signs and the 3,755 most common characters of GB2312. */
  private static int chineseOddities(byte[] sample) {
    Charset chinese = Charset.forName(CHARSET);
    int count = 0;
    for (int c : new String(sample, chinese).codePoints().filter(c -> c > 127).toArray()) {
      byte[] code = Character.toString(c).getBytes(chinese);
      int row = code[0] & 0xff;
      boolean common = row >= 0xa1 && row <= 0xd7 && (code[1] & 0xff) >= 0xa1;
      count += c == 0xfffd ? INVALID : common ? 0 : 1;
    }
    return count;
  }
}
