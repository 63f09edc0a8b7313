package dev.holly.parser;

import dev.holly.parser.internal.Reusable;
import dev.holly.syntax.internal.Green;

/** A stretch of an {@link Engine}'s output that a later parse may take in place of its text. */
public final class Run extends Reusable {
  private final int key;
  private final boolean repeats;
  private final byte height;

  /** How many runs deep it is. */
  final byte nesting;

  Run(Green[] children, int key, boolean repeats, int lookahead, int height) {
    super(children, lookahead);
    this.key = key;
    this.repeats = repeats;
    this.height = (byte) height;
    int inner = 0;
    for (Green child : children) {
      inner = child instanceof Run run ? Math.max(inner, run.nesting) : inner;
    }
    this.nesting = (byte) (inner + 1);
  }

  /** Returns the engine's name for the rule and the state that it was parsed in. */
  public int key() {
    return key;
  }

  /** Returns whether it is steps of a loop, and so ends in the state that it starts in. */
  public boolean repeats() {
    return repeats;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Run join(Green[] runs) {
    int lookahead = 0;
    for (Green run : runs) {
      lookahead = Math.max(lookahead - run.width(), ((Run) run).lookahead());
    }
    return new Run(runs, key, true, lookahead, height + 1);
  }

  boolean continues(Green before) {
    return repeats && before instanceof Run run && run.repeats && run.key == key;
  }
}
