package dev.holly.syntax;

import java.util.Objects;

/**
 * The replacement of one range of a text.
 *
 * @param start where the replaced range starts
 * @param end where it ends
 * @param text what takes its place
 */
public record TextEdit(int start, int end, String text) {
  /** Checks that the range is neither negative nor reversed. */
  public TextEdit {
    Objects.requireNonNull(text, "text");
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a range: " + start + ".." + end);
    }
  }

  /** Returns the edit that puts {@code text} in place of {@code start..end}. */
  public static TextEdit replace(int start, int end, String text) {
    return new TextEdit(start, end, text);
  }

  /** Returns the edit that inserts {@code text} at {@code offset}. */
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, offset, text);
  }

  /** Returns the edit that removes {@code start..end}. */
  public static TextEdit delete(int start, int end) {
    return new TextEdit(start, end, "");
  }

  /** Returns the replaced range. */
  public TextRange range() {
    return new TextRange(start, end);
  }
}
