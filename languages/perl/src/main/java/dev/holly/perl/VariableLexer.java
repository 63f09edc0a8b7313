package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.Scanner;

/** Lexes what starts with a sigil. */
final class VariableLexer {
  static final CharClass PUNCTUATION = CharClass.of("&`'+!@/\\,;.<>()[]-:?|\"~=%^$*#");
  private static final CharClass CONTROL = CharClass.of("ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_?\\");
  private static final CharClass ARRAY_PUNCTUATION = CharClass.of("-+$!?@,;.");

  private VariableLexer() {}

  static PerlKind scalar(Scanner s) {
    if (s.peek(1) == '#') {
      int c = s.peek(2);
      if (c == '*' && s.hint() == Hints.NAME) {
        s.advance(3);
        return POSTFIX_SIGIL;
      }
      if (c == '{' || c == '$' || c == '-' || c == '+' || c == ':' || Chars.startsName(s, 2)) {
        s.advance();
        return other(s, LAST_INDEX);
      }
    }
    return other(s, SCALAR);
  }

  static PerlKind other(Scanner s, PerlKind kind) {
    s.advance();
    if (name(s)) {
      return kind;
    }
    int c = s.peek();
    int hint = s.hint();
    if (hint == Hints.PARAMETER_NAME) {
      return kind;
    }
    if (hint == Hints.NAME && (c == '*' || c == '[' || c == '{' && kind != SCALAR)) {
      return s.eat('*') ? POSTFIX_SIGIL : SIGIL;
    }
    if (c == '{') {
      return bracedName(s) ? kind : SIGIL;
    }
    if (c == '$' && startsReference(s, 1)) {
      return SIGIL;
    }
    if (c == '^' && CONTROL.contains(s.peek(1))) {
      s.advance(2);
      return kind;
    }
    if ((kind == ARRAY ? ARRAY_PUNCTUATION : PUNCTUATION).contains(c)) {
      s.advance();
      return kind;
    }
    // A real variable, but in broken code more often a half-typed name before a closing brace.
    if (c == '}' && kind == SCALAR && !s.repairing()) {
      s.advance();
      return kind;
    }
    int blanks = s.after(0, CharClass.BLANK);
    if (Chars.startsName(s, blanks)) {
      s.advance(blanks);
      name(s);
      return kind;
    }
    return SIGIL;
  }

  /** Returns whether what follows a dollar sign makes it more than the process number. */
  static boolean startsReference(Scanner s, int at) {
    int c = s.peek(at);
    return c == '$' || c == '{' || Chars.isDigit(c) || Chars.startsName(s, at) || s.at(at, "::");
  }

  private static boolean name(Scanner s) {
    int c = s.peek();
    if (Chars.isDigit(c)) {
      s.skipWhile(CharClass.DIGIT);
      return true;
    }
    if (!Chars.startsName(s, 0) && !(c == ':' && s.peek(1) == ':')) {
      return false;
    }
    Chars.skipWord(s);
    Chars.skipQualifiers(s);
    return true;
  }

  /** Consumes braces that hold just a name, as in <code>${^TAINT}</code>. */
  static boolean bracedName(Scanner s) {
    int start = s.after(1, CharClass.BLANK);
    int end = Chars.afterWord(s, s.peek(start) == '^' ? start + 1 : start);
    while (s.at(end, "::")) {
      end = Chars.afterWord(s, end + 2);
    }
    if (end == start && PUNCTUATION.contains(s.peek(start))) {
      end++;
    }
    int close = s.after(end, CharClass.BLANK);
    boolean found = end > start && s.peek(close) == '}';
    s.advance(found ? close + 1 : 0);
    return found;
  }
}
