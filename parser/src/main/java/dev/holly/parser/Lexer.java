package dev.holly.parser;

import dev.holly.syntax.SyntaxKind;

/**
 * One mode of lexing. It must be a pure function of what the {@link Scanner} tells it. A mode with
 * arguments, such as a string's closing quote, should be a record, since reuse compares modes with
 * {@code equals}.
 */
@FunctionalInterface
public interface Lexer {
  /**
   * Consumes one token and returns its kind. At the end of the input, or wherever this mode has
   * nothing more to give, it consumes nothing and returns a kind that is not trivia.
   */
  SyntaxKind next(Scanner s);
}
