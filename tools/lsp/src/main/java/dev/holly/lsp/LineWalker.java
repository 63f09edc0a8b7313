package dev.holly.lsp;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextRange;

/** Finds the lines of offsets that mostly rise, without asking the text's index for each. */
final class LineWalker {
  private final SourceText text;
  private int number = 1;
  private TextRange range;

  LineWalker(SourceText text) {
    this.text = text;
    this.range = text.lineRange(1);
  }

  /** Moves to the line of an offset, and returns its number. */
  int moveTo(int offset) {
    if (offset < range.start() || offset > range.end()) {
      number = text.position(offset).line();
      range = text.lineRange(number);
    }
    return number;
  }

  /** Returns the current line, without its line break. */
  TextRange range() {
    return range;
  }
}
