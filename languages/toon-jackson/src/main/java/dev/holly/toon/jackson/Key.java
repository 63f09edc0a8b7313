package dev.holly.toon.jackson;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What stands before a line's colon: a name, with a header or not. */
final class Key {
  /** As written, up to the colon. */
  final char[] source;

  final String name;
  final @Nullable Layout layout;

  /**
   * The cache's slot for the key that last came after this one. Only a guess, so races are safe.
   */
  int successor;

  Key(char[] source, String name, @Nullable Layout layout) {
    this.source = source;
    this.name = name;
    this.layout = layout;
  }

  /** Returns whether this and a colon start a line. */
  boolean isAt(char[] text, int from) {
    int end = from + source.length;
    return end < text.length
        && text[end] == ':'
        && Arrays.equals(source, 0, source.length, text, from, end);
  }
}
