package dev.hetnet.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** Decodes another charset, but reads each invalid byte as Windows-1252. It cannot encode. */
final class LenientCharset extends Charset {
  private final Charset base;
  private final Charset fallback = Charset.forName("windows-1252");

  LenientCharset(Charset base) {
    super("x-mended-" + base.name(), new String[0]);
    this.base = base;
  }

  @Override
  public boolean contains(Charset other) {
    return base.contains(other);
  }

  @Override
  public CharsetDecoder newDecoder() {
    CharsetDecoder strict = base.newDecoder();
    return new CharsetDecoder(this, 1, 2) {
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
