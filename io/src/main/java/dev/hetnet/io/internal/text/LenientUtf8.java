package dev.hetnet.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A charset that decodes UTF-8, and reads each invalid byte as Windows-1252. It cannot encode. */
final class LenientUtf8 extends Charset {
  private final Charset fallback = Charset.forName("windows-1252");

  LenientUtf8() {
    super("x-mended-utf-8", new String[0]);
  }

  @Override
  public boolean contains(Charset other) {
    return StandardCharsets.UTF_8.contains(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = strict.decode(in, out, false);
        while (result.isError() && out.hasRemaining()) {
          out.put(new String(new byte[] {in.get()}, fallback));
          result = strict.decode(in, out, false);
        }
        return result.isError() ? CoderResult.OVERFLOW : result;
      }
    };
  }

  @Override
  public boolean canEncode() {
    return false;
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException();
  }
}
