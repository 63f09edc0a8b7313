package dev.holly.syntax;

import dev.holly.syntax.internal.Green;
import dev.holly.syntax.internal.Slice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable text with a line index. Edits and look-ups take logarithmic time, and versions share
 * what they have in common. A line ends at LF, CRLF or a lone CR.
 */
public final class SourceText {
  /** The length of the longest text that a tree can hold. */
  public static final int MAX_LENGTH = Green.MAX_WIDTH;

  static {
    Slice.grant((kind, text, start, end) -> text.rope.token(kind, start, end));
  }

  private final Rope rope;

  private SourceText(Rope rope) {
    if (rope.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a text can have at most " + MAX_LENGTH + " characters");
    }
    this.rope = rope;
  }

  /** Returns a text with the given content. */
  public static SourceText of(String text) {
    return new SourceText(Rope.of(text));
  }

  /** Returns the number of UTF-16 units. */
  public int length() {
    return rope.length();
  }

  /** Returns the UTF-16 unit at {@code offset}. */
  public char charAt(int offset) {
    return rope.charAt(Objects.checkIndex(offset, length()));
  }

  /** Copies {@code start..end} into {@code target}, like {@link String#getChars}. */
  public void getChars(int start, int end, char[] target, int targetStart) {
    Objects.checkFromToIndex(start, end, length());
    rope.copy(start, end, target, targetStart);
  }

  /** Returns the characters of {@code start..end}. */
  public String substring(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    return rope.substring(start, end);
  }

  /**
   * Returns this text after an edit.
   *
   * @throws IndexOutOfBoundsException if the edit reaches past the end
   */
  public SourceText edit(TextEdit edit) {
    if (edit.end() > length()) {
      throw new IndexOutOfBoundsException(
          "the edit at " + edit.range() + " reaches past the end of the text, " + length());
    }
    return new SourceText(rope.replace(edit.start(), edit.end(), edit.text()));
  }

  /** Returns the number of lines, which is one more than the number of line breaks. */
  public int lineCount() {
    return rope.breaks() + 1;
  }

  /** Returns the line and column of an offset from 0 to {@link #length()}. */
  public Position position(int offset) {
    Objects.checkIndex(offset, length() + 1);
    int breaks = rope.breaksBefore(offset);
    return new Position(breaks + 1, offset - rope.offsetAfterBreak(breaks) + 1);
  }

  /** Returns the offset of a position. One past the end of its line or text is moved back to it. */
  public int offset(Position position) {
    if (position.line() > lineCount()) {
      return length();
    }
    if (position.line() < 1) {
      return 0;
    }
    TextRange line = lineRange(position.line());
    return line.start() + Math.min(Math.max(position.column(), 1) - 1, line.length());
  }

  /** Returns the range of a line, counted from 1, without its line break. */
  public TextRange lineRange(int line) {
    Objects.checkIndex(line - 1, lineCount());
    int start = rope.offsetAfterBreak(line - 1);
    if (line == lineCount()) {
      return new TextRange(start, length());
    }
    int end = rope.offsetAfterBreak(line) - 1;
    boolean crlf = end > start && charAt(end) == '\n' && charAt(end - 1) == '\r';
    return new TextRange(start, crlf ? end - 1 : end);
  }

  /** Returns the line break that ends the first line, or LF if there is only one line. */
  public String lineBreak() {
    return lineCount() == 1 ? "\n" : substring(lineRange(1).end(), rope.offsetAfterBreak(1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceText text
        && (rope == text.rope || length() == text.length() && toString().equals(text.toString()));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return rope.substring(0, length());
  }
}
