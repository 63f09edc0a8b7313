package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.Parser;
import dev.holly.parser.Scanner;
import java.util.List;

/**
 * What indentation suggests about broken code. Every rule here is off unless repairs are on, and
 * asks for that last, so that well-indented code is the same in both passes. A <em>margin</em> is
 * the indentation of the line that opened a construct.
 */
final class Layout {
  /** How many characters a guess may read ahead, which keeps a file full of errors linear. */
  private static final int HORIZON = 4000;

  private static final CharClass IN_LINE = CharClass.except("\n");
  private static final int NO_LINE = -1;
  private static final List<String> BLOCK_WORDS =
      List.of("end", "else", "rescue", "catch", "after");
  private static final List<String> DEFINITION_WORDS =
      List.of("def", "defp", "defmacro", "defmacrop", "defmodule", "@doc", "@spec");

  private Layout() {}

  static boolean outdented(Parser p, int margin) {
    return p.startsLine() && p.indent() <= margin;
  }

  /**
   * Returns whether the {@code end} or {@code else} that is next belongs to this block, not an
   * outer one.
   */
  static boolean closes(Parser p, int margin) {
    return !(outdented(p, margin - 1) && Symbols.isSpace(p.charAfter()) && p.repairing());
  }

  /** Returns whether an {@code end} is too deep for its block, which plainly goes on after it. */
  static boolean isStrayEnd(Parser p, int margin, boolean onlyAlone) {
    return p.indent() > margin
        && (!onlyAlone || p.startsLine() && Symbols.isSpace(p.charAfter()))
        && p.repairing()
        && p.sees(
            s -> {
              int indent = nextLine(s);
              return indent > margin && s.peek() != '|'
                  || indent == margin && atWord(s, BLOCK_WORDS);
            });
  }

  /** Returns whether deeper lines follow a call, and then an {@code end} in line with it. */
  static boolean lacksDo(Parser p, int margin) {
    return p.startsLine()
        && p.indent() > margin
        && p.at(Expressions.START)
        && p.repairing()
        && p.sees(
            s -> {
              int indent;
              do {
                indent = nextLine(s);
              } while (indent > margin && s.length() < HORIZON);
              return indent > margin || indent == margin && atWord(s, BLOCK_WORDS);
            });
  }

  /**
   * Returns whether the name after a half-typed {@code a.} is really the next line's {@code end}.
   */
  static boolean endsBlockAfterPeriod(Parser p, int margin) {
    return outdented(p, margin) && BLOCK_WORDS.contains(p.nextText()) && p.repairing();
  }

  /** Returns whether a line is too far left to be inside the brackets. */
  static boolean leavesBrackets(Parser p, int margin) {
    return outdented(p, margin)
        && (p.indent() < margin || p.sees(s -> atWord(s, DEFINITION_WORDS)))
        && p.repairing();
  }

  /**
   * Returns whether a line of a heredoc looks like the code after it, with no terminator in sight.
   */
  static boolean leavesHeredoc(Parser p, Quote quote, int margin) {
    if (!p.startsLine() || !p.at(TEXT)) {
      return false;
    }
    String line = p.nextText();
    int indent = 0;
    while (indent <= margin && indent < line.length() && line.charAt(indent) == ' ') {
      indent++;
    }
    boolean code =
        indent <= margin && line.startsWith("def", indent) && line.stripTrailing().endsWith(" do")
            || indent < margin && line.startsWith("end", indent) && line.strip().equals("end");
    return code && p.repairing() && !p.sees(s -> findsTerminator(s, quote));
  }

  private static boolean findsTerminator(Scanner s, Quote quote) {
    while (nextLine(s) != NO_LINE) {
      if (s.at(quote.terminator())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether quotes that are open at a line break were more likely meant to close before it.
   */
  static boolean endsWithLine(Parser p, Quote quote, int margin) {
    return !p.sees(s -> closesPlausibly(s, quote, margin)) && p.repairing();
  }

  private static boolean closesPlausibly(Scanner s, Quote quote, int margin) {
    int braces = 0;
    while (s.peek() != quote.closer() || braces > 0) {
      if (s.peek() == Scanner.END || s.length() > HORIZON) {
        return false;
      } else if (s.eat('\n')) {
        int indent = s.skipWhile(CharClass.BLANK);
        if (indent < margin && atWord(s, BLOCK_WORDS)
            || indent <= margin && atWord(s, DEFINITION_WORDS)) {
          return false;
        }
      } else if (quote.interpolates() && s.eat("#{")) {
        braces++;
      } else {
        braces -= s.peek() == '}' && braces > 0 ? 1 : 0;
        s.advance(s.peek() == '\\' ? 2 : 1);
      }
    }
    s.advance();
    s.skipWhile(quote.kind() == SIGIL ? CharClass.LETTER : CharClass.BLANK);
    return s.peek() == Scanner.END
        || "\r\n,)]} ".indexOf(s.peek()) >= 0
        || s.at("<>")
        || s.at("|>")
        || atWord(s, List.of("do", "end"));
  }

  /** Moves to the first character of the next line with code on it, and returns its indentation. */
  private static int nextLine(Scanner s) {
    while (s.length() < 2 * HORIZON) {
      while (IN_LINE.contains(s.peek()) && s.length() < 2 * HORIZON) {
        s.advance();
      }
      if (!s.eat('\n')) {
        break;
      }
      int indent = s.skipWhile(CharClass.BLANK);
      if (s.peek() != '#' && s.peek() != Scanner.END && !Symbols.isSpace(s.peek())) {
        return indent;
      }
    }
    return NO_LINE;
  }

  private static boolean atWord(Scanner s, List<String> words) {
    for (String word : words) {
      if (s.at(word)) {
        int after = s.peek(word.length());
        if (!CharClass.WORD.contains(after) && after != ':') {
          return true;
        }
      }
    }
    return false;
  }
}
