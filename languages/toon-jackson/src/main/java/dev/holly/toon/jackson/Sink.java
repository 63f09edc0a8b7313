package dev.holly.toon.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** A buffer of UTF-8 in front of a stream or a writer. It empties only between characters. */
final class Sink {
  private static final int SIZE = 4096;

  final Closeable target;
  private byte[] bytes = new byte[SIZE];
  private int size;

  Sink(OutputStream target) {
    this.target = target;
  }

  Sink(Writer target) {
    this.target = target;
  }

  void put(char ascii) throws IOException {
    int at = reserve(1);
    bytes[at] = (byte) ascii;
  }

  void put(byte[] text) throws IOException {
    int at = reserve(text.length);
    System.arraycopy(text, 0, bytes, at, text.length);
  }

  void put(Tape tape, int scalar) throws IOException {
    int at = reserve(tape.textLength(scalar));
    tape.copyText(scalar, bytes, at);
  }

  private int reserve(int length) throws IOException {
    if (length > bytes.length - size) {
      drain();
      bytes = length > bytes.length ? new byte[length] : bytes;
    }
    size += length;
    return size - length;
  }

  void drain() throws IOException {
    int length = size;
    size = 0;
    if (target instanceof OutputStream stream) {
      stream.write(bytes, 0, length);
    } else {
      ((Writer) target).write(new String(bytes, 0, length, UTF_8));
    }
  }

  void flush() throws IOException {
    ((Flushable) target).flush();
  }
}
