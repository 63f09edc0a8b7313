package dev.holly.lsp;

import dev.holly.syntax.SourceText;
import dev.holly.syntax.TextEdit;
import dev.holly.syntax.TextRange;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions, which count from 0 in UTF-16 units. */
final class Positions {
  private Positions() {}

  /** A position past the end of its line or of the text is moved back to that end. */
  static int offset(SourceText text, Position position) {
    if (position.getLine() >= text.lineCount()) {
      return text.length();
    }
    if (position.getLine() < 0) {
      return 0;
    }
    TextRange line = text.lineRange(position.getLine() + 1);
    return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
  }

  static TextRange range(SourceText text, Range range) {
    int start = offset(text, range.getStart());
    int end = offset(text, range.getEnd());
    return new TextRange(Math.min(start, end), Math.max(start, end));
  }

  static Position position(dev.holly.syntax.Position position) {
    return new Position(position.line() - 1, position.column() - 1);
  }

  static Range range(SourceText text, TextRange range) {
    return new Range(position(text.position(range.start())), position(text.position(range.end())));
  }

  /** The protocol has no position between a CR and its LF, so an edit there takes in the pair. */
  static org.eclipse.lsp4j.TextEdit edit(SourceText text, TextEdit edit) {
    int start = edit.start() - (splitsLineBreak(text, edit.start()) ? 1 : 0);
    int end = edit.end() + (splitsLineBreak(text, edit.end()) ? 1 : 0);
    return new org.eclipse.lsp4j.TextEdit(
        range(text, new TextRange(start, end)),
        text.substring(start, edit.start()) + edit.text() + text.substring(edit.end(), end));
  }

  private static boolean splitsLineBreak(SourceText text, int offset) {
    return offset > 0
        && offset < text.length()
        && text.charAt(offset - 1) == '\r'
        && text.charAt(offset) == '\n';
  }
}
