package dev.holly.parser.internal;

import dev.holly.syntax.internal.Chunk;
import dev.holly.syntax.internal.Green;

/** A chunk that can stand in for parsing its text again. */
public abstract class Reusable extends Chunk {
  private final int lookahead;

  protected Reusable(Green[] children, int lookahead) {
    super(children);
    this.lookahead = lookahead;
  }

  /** Returns how many characters past its end were examined. The end of input counts as one. */
  public final int lookahead() {
    return lookahead;
  }
}
