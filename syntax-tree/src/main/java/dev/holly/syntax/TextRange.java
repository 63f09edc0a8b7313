package dev.holly.syntax;

/**
 * A stretch of text, in UTF-16 units.
 *
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record TextRange(int start, int end) {
  /** Checks that the range is neither negative nor reversed. */
  public TextRange {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a range: " + start + ".." + end);
    }
  }

  /** Returns the number of UTF-16 units. */
  public int length() {
    return end - start;
  }

  /** Returns whether all of {@code other} lies in this range. */
  public boolean contains(TextRange other) {
    return start <= other.start && other.end <= end;
  }

  @Override
  public String toString() {
    return start + ".." + end;
  }
}
