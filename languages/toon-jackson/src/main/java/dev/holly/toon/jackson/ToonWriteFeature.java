package dev.holly.toon.jackson;

import tools.jackson.core.FormatFeature;

/** The switches of a TOON generator. All are off by default. */
public enum ToonWriteFeature implements FormatFeature {
  /** Ends the last line with an LF, which decoders accept but the canonical form does not have. */
  FINAL_NEWLINE,

  /** Writes a number as a string if a reader that knows only doubles would lose digits of it. */
  QUOTE_BIG_NUMBERS;

  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public int getMask() {
    return 1 << ordinal();
  }

  @Override
  public boolean enabledIn(int flags) {
    return (flags & getMask()) != 0;
  }
}
