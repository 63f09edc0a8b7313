package dev.holly.incremental;

import dev.holly.syntax.Category;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.Severity;
import dev.holly.syntax.SourceText;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.List;
import java.util.Optional;

/**
 * Notices a file whose lines end in CR alone, in a language for which that ends no line. Such a
 * file can be valid, as one long comment, and would then be misread in silence.
 */
final class CarriageReturns {
  /** How far the end of the first line is looked for. */
  private static final int HEAD = 256;

  private CarriageReturns() {}

  static Optional<Diagnostic> check(SourceText text, SyntaxNode root) {
    String head = text.substring(0, Math.min(text.length(), HEAD));
    int first = head.indexOf('\r');
    if (first < 0 || first == head.length() - 1 || head.indexOf('\n') >= 0) {
      return Optional.empty();
    }
    for (int offset : new int[] {first, text.length() - 1}) {
      SyntaxNode token = root.tokenAt(offset).orElseThrow();
      Category category = token.kind().category();
      int inside = token.text().indexOf('\r');
      if (inside > 0
          && (category == Category.COMMENT
              || category == Category.STRING && token.end() == text.length())) {
        return Optional.of(
            new Diagnostic(
                "lone-carriage-return",
                Severity.WARNING,
                "a carriage return alone does not end a line in this language; save the file with LF or CRLF",
                new TextRange(token.start() + inside, token.start() + inside + 1),
                List.of(),
                List.of()));
      }
    }
    return Optional.empty();
  }
}
