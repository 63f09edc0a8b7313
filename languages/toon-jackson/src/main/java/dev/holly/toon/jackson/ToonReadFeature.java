package dev.holly.toon.jackson;

import tools.jackson.core.FormatFeature;

/** The switches of a TOON parser. */
public enum ToonReadFeature implements FormatFeature {
  /**
   * On by default. When off, wrong lengths, duplicate keys, uneven indentation and blank lines are
   * let pass, as the specification's non-strict mode says. A duplicate key is then reported each
   * time that it occurs, so in a map or tree the last wins.
   */
  STRICT,

  /** On by default: an error shows its line. Turn it off where logs must not hold the data. */
  SOURCE_LINE_IN_ERRORS;

  static final int DEFAULTS = STRICT.getMask() | SOURCE_LINE_IN_ERRORS.getMask();

  @Override
  public boolean enabledByDefault() {
    return enabledIn(DEFAULTS);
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
