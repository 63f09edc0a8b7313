package dev.holly.toon;

import static dev.holly.toon.ToonKind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.Lexer;
import dev.holly.parser.Problem;
import dev.holly.parser.Scanner;
import dev.holly.syntax.SyntaxKind;

/**
 * Lexes the trivia. Of anything else it offers one character, since what a token is depends on the
 * whole line: the grammar cuts those with a {@link LineCursor}.
 */
final class ToonLexer implements Lexer {
  static final CharClass IN_LINE = CharClass.except("\n");
  private static final CharClass SPACE = CharClass.of(" ");

  /** The states. Before the first token there is none. */
  private enum Place {
    ANYWHERE,
    BEFORE_COMMENT
  }

  @Override
  public SyntaxKind next(Scanner s) {
    Object place = s.state();
    s.state(Place.ANYWHERE);
    int c = s.peek();
    if (c == Scanner.END) {
      return END;
    } else if (c == 0xFEFF && place == null) {
      s.advance();
      return BYTE_ORDER_MARK;
    } else if (c == '#' && (s.atLineStart() || place == Place.BEFORE_COMMENT)) {
      return comment(s);
    } else if (s.atLineStart() && (c == ' ' || c == '\t' || c == '\r' || c == '\n')) {
      return lineStart(s);
    } else if (s.skipWhile(SPACE) > 0) {
      return WHITESPACE;
    } else if (eatBreak(s)) {
      return NEWLINE;
    }
    s.advance();
    return INVALID;
  }

  private static SyntaxKind lineStart(Scanner s) {
    int blank = 0;
    s.skipWhile(SPACE);
    while (eatBreak(s)) {
      blank = s.length();
      s.skipWhile(SPACE);
    }
    if (blank > 0) {
      s.backTo(blank);
      return BLANK_LINES;
    } else if (s.peek() == '#') {
      s.state(Place.BEFORE_COMMENT);
    } else if (s.skipWhile(CharClass.BLANK) > 0 && (s.peek() == Scanner.END || atBreak(s))) {
      s.error(
          0,
          Problem.error("bad-indentation", "a blank line cannot hold a tab")
              .fix("remove the indentation", ""));
    } else if (s.length() == 0) {
      s.advance();
      return INVALID;
    }
    return WHITESPACE;
  }

  private static SyntaxKind comment(Scanner s) {
    while (s.peek() != Scanner.END && !atBreak(s)) {
      int c = s.peekCodePoint();
      s.advanceCodePoint();
      if (Character.getType(c) == Character.SURROGATE) {
        s.error(s.length() - 1, Problem.unexpectedCharacter(c));
        s.skipWhile(IN_LINE);
        s.backTo(s.length() - (s.charAt(s.length() - 1) == '\r' ? 1 : 0));
      }
    }
    return COMMENT;
  }

  private static boolean atBreak(Scanner s) {
    return s.peek() == '\n' || s.peek() == '\r' && (s.peek(1) == '\n' || s.peek(1) == Scanner.END);
  }

  private static boolean eatBreak(Scanner s) {
    if (!atBreak(s)) {
      return false;
    }
    s.eat('\r');
    s.eat('\n');
    return true;
  }
}
