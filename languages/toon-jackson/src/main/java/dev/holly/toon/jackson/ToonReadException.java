package dev.holly.toon.jackson;

import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamReadException;

/** Text that is not valid TOON. The message shows the source line with a caret. */
public final class ToonReadException extends StreamReadException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String reason;
  private final String excerpt;

  ToonReadException(
      JsonParser parser, TokenStreamLocation location, String code, String reason, String excerpt) {
    super(parser, excerpt.isEmpty() ? reason : reason + "\n" + excerpt, location);
    this.code = code;
    this.reason = reason;
    this.excerpt = excerpt;
  }

  /** Returns a stable name for the sort of error, from the same list as the tree's diagnostics. */
  public String code() {
    return code;
  }

  /** Returns what is wrong, in one line. */
  public String reason() {
    return reason;
  }

  /**
   * Returns the source line and a line with a caret, safe to print, or "" if they are turned off.
   */
  public String excerpt() {
    return excerpt;
  }
}
