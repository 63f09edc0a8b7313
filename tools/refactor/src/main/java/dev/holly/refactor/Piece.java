package dev.holly.refactor;

import dev.holly.syntax.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a new text: a copy of a range of the text before, or text of its own.
 *
 * @param text null for a copy
 */
record Piece(int start, int end, @Nullable String text) {
  static Piece copy(int start, int end) {
    return new Piece(start, end, null);
  }

  static Piece of(String text) {
    return new Piece(0, text.length(), text);
  }

  boolean isCopy() {
    return text == null;
  }

  int length() {
    return end - start;
  }

  Piece slice(int from, int to) {
    return new Piece(start + from, start + to, text);
  }

  String content(SourceText before) {
    return text == null ? before.substring(start, end) : text.substring(start, end);
  }
}
