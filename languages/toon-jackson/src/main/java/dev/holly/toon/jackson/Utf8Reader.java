package dev.holly.toon.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import tools.jackson.core.io.IOContext;

/** Decodes UTF-8 strictly. It hands over all before a bad byte first, so the error has a place. */
final class Utf8Reader extends Reader {
  static final class Malformed extends IOException {
    private static final long serialVersionUID = 1;

    Malformed(byte first) {
      super(
          "the byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(first)
              + " is not valid UTF-8");
    }
  }

  final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final byte[] bytes;
  private final ByteBuffer pending;
  private boolean ended;

  Utf8Reader(InputStream in, IOContext io) {
    this.in = in;
    this.bytes = io.allocReadIOBuffer();
    this.pending = ByteBuffer.wrap(bytes, 0, 0);
  }

  /** The length must be at least 2, the size of a surrogate pair. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result = decoder.decode(pending, out, ended);
      if (out.position() > offset) {
        return out.position() - offset;
      } else if (result.isError()) {
        throw new Malformed(pending.get(pending.position()));
      } else if (ended) {
        return -1;
      }
      pending.compact();
      int count = in.read(bytes, pending.position(), pending.remaining());
      if (count == 0) {
        throw new IOException("the stream returned no bytes, and has not ended");
      }
      ended = count < 0;
      pending.position(pending.position() + Math.max(count, 0)).flip();
    }
  }

  void release(IOContext io) {
    io.releaseReadIOBuffer(bytes);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
