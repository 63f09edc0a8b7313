package dev.holly.parser;

import dev.holly.syntax.internal.Token;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a grammar's first lexer makes of one space in the middle of a line, which is a
 * fifth of all tokens. A lexer is a pure function of what it reads, so one that had no state and
 * read only the space and the next character will answer the same again. Threads race on this
 * freely, as they all write equal tokens.
 */
final class LoneSpaces {
  private final Lexer lexer;
  private final @Nullable Token[] byNextCharacter = new Token[CharClass.ASCII];

  LoneSpaces(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Returns the trivia at an offset inside a line, if it is a space that need not be lexed. */
  @Nullable Token at(int offset, Scanner s, Lexer mode, @Nullable Object state) {
    int next = s.afterSpaceAt(offset);
    return covers(next, mode, state) ? byNextCharacter[next] : null;
  }

  /** Takes note of one character of trivia that has just been lexed, if it is such a space. */
  void learn(Token trivia, int offset, Scanner s, Lexer mode, @Nullable Object state) {
    int next = s.afterSpaceAt(offset);
    boolean readOnlyThese =
        s.reach() == offset + 2 && !s.lineStart && !s.readHint && !s.readRepairing;
    boolean leftNothing = s.state == null && s.reports == null;
    if (covers(next, mode, state) && readOnlyThese && leftNothing) {
      byNextCharacter[next] = trivia;
    }
  }

  private boolean covers(int next, Lexer mode, @Nullable Object state) {
    return next >= 0 && next < CharClass.ASCII && mode == lexer && state == null;
  }
}
