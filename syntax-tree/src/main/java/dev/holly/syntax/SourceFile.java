package dev.holly.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Locale;

/**
 * The text of a file, and what it takes to write it back byte for byte.
 *
 * <p>A file is UTF-16 if it starts with that byte-order mark, and otherwise UTF-8. The mark stays
 * in the text as U+FEFF, and line ends stay as they are. A byte that does not decode becomes the
 * lone surrogate U+DC00 plus its value, which {@link #encode} turns into that byte again.
 */
public final class SourceFile {
  private static final int ESCAPE = 0xDC00;

  private final String text;
  private final Charset charset;

  /** Whether the file is UTF-16 that ends in half a unit. */
  private final boolean oddByte;

  private SourceFile(String text, Charset charset, boolean oddByte) {
    this.text = text;
    this.charset = charset;
    this.oddByte = oddByte;
  }

  /**
   * Decodes the bytes of a file.
   *
   * @param allowLatin1 whether a file without a mark that is not valid UTF-8 is read as Latin-1
   */
  public static SourceFile decode(byte[] bytes, boolean allowLatin1) {
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return decodeUtf16(bytes, bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(bytes, text.getBytes(UTF_8))) {
      return new SourceFile(text, UTF_8, false);
    }
    if (allowLatin1 && text.charAt(0) != '\uFEFF') {
      return new SourceFile(new String(bytes, ISO_8859_1), ISO_8859_1, false);
    }
    return new SourceFile(decodeKeepingBytes(bytes), UTF_8, false);
  }

  /** Returns the decoded text. */
  public String text() {
    return text;
  }

  /** Returns the encoding that the file was read in. */
  public Charset charset() {
    return charset;
  }

  /**
   * Returns the bytes of a text in this file's encoding.
   *
   * @throws IllegalArgumentException if the encoding lacks one of the characters
   */
  public byte[] encode(String content) {
    if (charset.equals(UTF_16LE) || charset.equals(UTF_16BE)) {
      return encodeUtf16(content);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(content.length());
    boolean latin1 = charset.equals(ISO_8859_1);
    int written = 0;
    for (int i = 0; i < content.length(); ) {
      int c = content.codePointAt(i);
      if (c >= ESCAPE && c <= ESCAPE + 0xFF) {
        out.writeBytes(content.substring(written, i).getBytes(charset));
        out.write(c - ESCAPE);
        written = i + 1;
      } else if (c > 0xFF && (latin1 || Character.getType(c) == Character.SURROGATE)) {
        throw new IllegalArgumentException(
            String.format(Locale.ROOT, "U+%04X cannot be written in %s", c, charset));
      }
      i += Character.charCount(c);
    }
    out.writeBytes(content.substring(written).getBytes(charset));
    return out.toByteArray();
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static String decodeKeepingBytes(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  /** Copies the units as they are, since the JDK's decoder would replace lone surrogates. */
  private static SourceFile decodeUtf16(byte[] bytes, Charset charset) {
    String text = ByteBuffer.wrap(bytes).order(order(charset)).asCharBuffer().toString();
    boolean odd = bytes.length % 2 == 1;
    return new SourceFile(
        odd ? text + (char) (ESCAPE + (bytes[bytes.length - 1] & 0xFF)) : text, charset, odd);
  }

  private byte[] encodeUtf16(String content) {
    boolean odd = oddByte && content.endsWith(text.substring(text.length() - 1));
    int units = content.length() - (odd ? 1 : 0);
    ByteBuffer out = ByteBuffer.allocate(2 * units + (odd ? 1 : 0)).order(order(charset));
    out.asCharBuffer().put(content, 0, units);
    if (odd) {
      out.put(2 * units, (byte) content.charAt(units));
    }
    return out.array();
  }

  private static ByteOrder order(Charset charset) {
    return charset.equals(UTF_16LE) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
