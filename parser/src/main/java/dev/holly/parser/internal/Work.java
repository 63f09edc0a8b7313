package dev.holly.parser.internal;

/** Counts what one parse did, over both of its passes. */
public final class Work {
  public long characters;
  public long nodes;
  public long reusedCharacters;
  public long reusedChunks;
}
