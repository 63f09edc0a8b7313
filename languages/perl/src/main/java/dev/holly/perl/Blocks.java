package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.KindSet;
import dev.holly.parser.ListRule;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Scanner;

/** Parses lists of statements, and tells a block from an anonymous hash. */
final class Blocks {
  private static final int NO_BRACES = -1;
  private static final KindSet CLOSERS = KindSet.of(R_BRACE);
  private static final ListRule TOP_LEVEL = new Body(NO_BRACES);

  /** How far the look at the first string inside braces goes. */
  private static final int MAX_FIRST_KEY = 256;

  /** How far the look for the end of braces that start like a hash goes. */
  private static final int MAX_LEADING_BLOCK = 1024;

  private static final CharClass OPERAND_START = CharClass.of("$@%(\"'[\\");

  private Blocks() {}

  static void document(Parser p) {
    topLevel(p);
    HeredocBodies.expectNonePending(p);
  }

  static void topLevel(Parser p) {
    p.list(TOP_LEVEL);
  }

  /** Parses a block inside an expression, which has counted the level of nesting already. */
  static void block(Parser p) {
    block(p, p.indent());
  }

  /** Parses the block of a statement that starts on a line with this indentation. */
  static void body(Parser p, int indent) {
    p.nested(q -> block(q, indent));
  }

  private static void block(Parser p, int indent) {
    Marker start = p.mark();
    boolean opened = p.at(L_BRACE);
    if (!opened && !(p.startsLine() && p.indent() > indent)) {
      p.missing(BLOCK);
      return;
    }
    p.expect(L_BRACE);
    int phase = p.list(new Body(indent)).phase();
    if (!opened) {
      p.expect(R_BRACE);
    } else if (leaves(p, indent, phase)) {
      p.missing(R_BRACE, Problem.unclosed(start.span().slice(0, 1), "{", "}"));
    } else {
      p.expectCloser(R_BRACE, start);
    }
    start.done(BLOCK);
  }

  private static boolean leaves(Parser p, int indent, int phase) {
    return Layout.leavesBlock(p, indent, phase - 1) && p.repairing();
  }

  /**
   * Guesses as perl does: braces are a hash if they are empty, or start with a word or a string and
   * then {@code =>}. A comma does as well, except after a word in lower case.
   */
  static boolean atHash(Parser p) {
    return p.sees(s -> startsLikeHash(s));
  }

  /**
   * Returns whether the braces that start some arguments are a block. Those that start like a hash
   * are one after all if the arguments go on without a comma.
   */
  static boolean atLeadingBlock(Parser p) {
    return p.sees(s -> !startsLikeHash(s) || operandFollowsBraces(s));
  }

  private static boolean operandFollowsBraces(Scanner s) {
    int depth = 0;
    int quote = 0;
    do {
      int c = s.peek();
      if (c == Scanner.END || s.length() > MAX_LEADING_BLOCK) {
        return false;
      }
      s.advance(c == '\\' || c == '$' && quote == 0 && s.peek(1) != '{' ? 2 : 1);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'' || c == '#') {
        quote = c == '#' ? '\n' : c;
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    } while (depth > 0);
    s.advance(Chars.afterSpaceAndComments(s, 0));
    int word = s.length();
    Chars.skipWord(s);
    return s.length() > word ? !Layout.isInfixWord(s.text(word)) : OPERAND_START.contains(s.peek());
  }

  private static boolean startsLikeHash(Scanner s) {
    int start = Chars.afterSpaceAndComments(s, 1);
    int first = s.peek(start);
    if (first == '}') {
      int next = s.peek(Chars.afterSpaceAndComments(s, start + 1));
      return next == ';' || next == ',' || next == '}' || next == ')' || next == '-';
    }
    int end = Chars.afterWord(s, start);
    if (first == '"' || first == '\'') {
      end = start + 1;
      while (s.peek(end) != first && end < start + MAX_FIRST_KEY) {
        end += s.peek(end) == '\\' ? 2 : 1;
      }
      end++;
    }
    int next = s.after(end, Chars.SPACE);
    return end > start
        && (s.at(next, "=>") || s.peek(next) == ',' && !Character.isLowerCase(first));
  }

  /** The phase is one more than how much deeper the first statement is than the block's line. */
  private record Body(int indent) implements ListRule {
    @Override
    public KindSet closers() {
      return indent == NO_BRACES ? KindSet.EMPTY : CLOSERS;
    }

    @Override
    public boolean atEnd(Parser p, int phase) {
      return indent != NO_BRACES && (p.at(R_BRACE) || leaves(p, indent, phase));
    }

    @Override
    public boolean atElement(Parser p, int phase) {
      return Statements.atStart(p);
    }

    @Override
    public int element(Parser p, int phase) {
      int next = phase > 0 || indent == NO_BRACES ? phase : 1 + Math.max(0, p.indent() - indent);
      Statements.statement(p);
      return next;
    }

    @Override
    public String expected() {
      return "a statement";
    }

    @Override
    public int grain() {
      return 48;
    }
  }
}
