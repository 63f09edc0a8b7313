package dev.holly.parser;

/** A stretch of an {@link Engine}'s output that a later parse may take in place of its text. */
public sealed interface Run permits RunChunk {
  /** Returns the engine's name for the rule and the state that it was parsed in. */
  int key();

  /** Returns whether it is steps of a loop, and so ends in the state that it starts in. */
  boolean repeats();

  /** Returns the length of its text. */
  int width();

  /** Returns how many characters past its end were examined. The end of input counts as one. */
  int lookahead();
}
