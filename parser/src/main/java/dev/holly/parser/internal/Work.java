package dev.holly.parser.internal;

/** Counts what one parse did, over both of its passes. */
public final class Work {
  public long characters;
  public long nodes;
  public long reusedCharacters;
  public long reusedChunks;

  /** The problems noted by this parse and by all that it reuses from, back to a fresh one. */
  public long problems;
}
