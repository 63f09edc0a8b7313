package dev.holly.toon.jackson;

import org.jspecify.annotations.Nullable;

/** What stands before a line's colon: a name, with a header or not. It is immutable. */
final class Key {
  /** As written, up to the colon. */
  final char[] source;

  final String name;
  final @Nullable Layout layout;

  Key(char[] source, String name, @Nullable Layout layout) {
    this.source = source;
    this.name = name;
    this.layout = layout;
  }

  boolean isAt(char[] text, int from, int to) {
    char[] own = source;
    if (own.length != to - from) {
      return false;
    }
    for (int i = 0; i < own.length; i++) {
      if (own[i] != text[from + i]) {
        return false;
      }
    }
    return true;
  }
}
