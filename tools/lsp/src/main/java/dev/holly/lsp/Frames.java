package dev.holly.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the messages of the base protocol: headers, a blank line, and so many bytes. */
final class Frames {
  private static final int MAX_HEADER = 4096;

  /** Unanchored, so that reading finds its feet again after a frame with the wrong length. */
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,9}) *$");

  private final InputStream in;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in, 1 << 16);
  }

  /** Returns the next message, which is empty if the headers gave no length, or null at the end. */
  @Nullable String next() throws IOException {
    int length = 0;
    boolean started = false;
    for (String line = line(); line != null; line = line()) {
      if (line.isEmpty() && started) {
        byte[] body = in.readNBytes(length);
        return body.length < length ? null : new String(body, UTF_8);
      }
      started |= !line.isEmpty();
      Matcher header = LENGTH.matcher(line);
      length = header.find() ? Integer.parseInt(header.group(1)) : length;
    }
    return null;
  }

  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      }
      if (line.length() == 2 * MAX_HEADER) {
        line.delete(0, MAX_HEADER);
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
