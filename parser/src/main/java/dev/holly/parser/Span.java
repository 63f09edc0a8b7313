package dev.holly.parser;

import java.util.Objects;

/**
 * A stretch of text that a problem can point at. It hides its offsets, which a rule must not depend
 * on, and it must not be handed into or out of a step of a list.
 */
public final class Span {
  final int start;
  final int end;

  Span(int start, int end) {
    this.start = start;
    this.end = end;
  }

  /** Returns a part of this span, by offsets from its start. */
  public Span slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return new Span(start + from, start + to);
  }

  /** Returns the number of UTF-16 units. */
  public int length() {
    return end - start;
  }
}
