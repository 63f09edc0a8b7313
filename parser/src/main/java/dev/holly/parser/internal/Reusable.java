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

  /** Returns how many levels of joined chunks lie below this one. */
  public abstract int height();

  /** Returns one chunk that stands for chunks of equal height, of which this is the first. */
  public abstract Reusable join(Green[] chunks);
}
