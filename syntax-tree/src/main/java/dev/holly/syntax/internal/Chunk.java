package dev.holly.syntax.internal;

/** A hidden run of a long list's children. It holds at least one visible element. */
public class Chunk extends Branch {
  public Chunk(Green[] children) {
    super(HiddenKind.HIDDEN, children, 0);
  }
}
