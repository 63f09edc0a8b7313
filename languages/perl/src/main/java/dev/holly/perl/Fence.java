package dev.holly.perl;

import dev.holly.parser.Scanner;

/** What ends the quoted text that an interpolation stands in. */
interface Fence {
  /** Stands for a delimiter that does not exist. No character equals it. */
  int NONE = -2;

  /** Returns the opening delimiter, if it is a bracket and so nests. */
  default int nesting() {
    return NONE;
  }

  default int close() {
    return NONE;
  }

  /** Returns whether the line that starts at an index ends the text. */
  default boolean endsAtLine(Scanner s, int at) {
    return false;
  }

  default Quote.Style style() {
    return Quote.Style.INTERPOLATED;
  }
}
