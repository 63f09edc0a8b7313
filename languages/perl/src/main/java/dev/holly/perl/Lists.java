package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;

import dev.holly.parser.KindSet;
import dev.holly.parser.ListRule;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;

/** Items with commas between them. Perl allows any number of commas after an item. */
enum Lists implements ListRule {
  BARE(END),
  IN_PARENTHESES(R_PAREN),
  IN_BRACKETS(R_BRACKET),
  IN_BRACES(R_BRACE),
  /** The parentheses after {@code my} or {@code state}. */
  LEXICALS(R_PAREN),
  /** The parentheses after {@code our}. */
  GLOBALS(R_PAREN);

  // The phases.
  private static final int AFTER_COMMA = 1;
  private static final int ENDED = 2;

  static final KindSet COMMAS = KindSet.of(COMMA, FAT_COMMA);
  private static final KindSet LOOSER_THAN_COMMA = KindSet.of(AND, OR, XOR);
  private static final KindSet STATEMENT_ONLY =
      KindSet.of(SEMICOLON, IF, UNLESS, ELSIF, ELSE, WHILE, UNTIL, FOR, FOREACH, PACKAGE, USE, SUB);
  private static final KindSet LIKELY_STATEMENT = KindSet.of(MY, OUR, LOCAL, RETURN);

  private final PerlKind closer;
  private final KindSet closers;

  Lists(PerlKind closer) {
    this.closer = closer;
    this.closers = closer == END ? KindSet.EMPTY : KindSet.of(closer);
  }

  static void bare(Parser p) {
    p.list(BARE);
  }

  /** Parses an opening bracket, the items and the closing bracket as one node. */
  void bracketed(Parser p, PerlKind node) {
    Marker start = p.mark();
    p.bump();
    items(p);
    close(p, start, node);
  }

  void close(Parser p, Marker start, PerlKind node) {
    p.expectCloser(closer, start);
    start.done(node);
  }

  /** As {@link #items}, where there must be at least one. */
  void someItems(Parser p) {
    if (p.at(closer)) {
      p.missing(EXPRESSION);
    } else {
      items(p);
    }
  }

  /** The items stay flat in their brackets, unless an operator such as {@code or} takes them. */
  void items(Parser p) {
    Marker start = p.mark();
    ListRule.Result result = p.list(this);
    if (result.count() > 0 && p.at(LOOSER_THAN_COMMA)) {
      if ((result.phase() & AFTER_COMMA) != 0) {
        start.done(LIST);
      }
      Expressions.PARSER.resume(p, start, 0);
    }
  }

  @Override
  public KindSet closers() {
    return closers;
  }

  @Override
  public boolean atEnd(Parser p, int phase) {
    if (phase >= ENDED) {
      return true;
    }
    return this == BARE
        ? !atElement(p, phase)
        : p.at(closer) || phase == AFTER_COMMA && p.at(LOOSER_THAN_COMMA);
  }

  @Override
  public boolean atElement(Parser p, int phase) {
    return Expressions.atStart(p) || p.at(COMMAS);
  }

  @Override
  public int element(Parser p, int phase) {
    if (this == LEXICALS || this == GLOBALS) {
      Mistakes.checkDeclared(p, this == LEXICALS);
    }
    if (!p.at(COMMAS)) {
      Expressions.item(p);
    } else if (phase == 0 && this != BARE) {
      p.missing(EXPRESSION);
    }
    if (p.at(COMMAS)) {
      p.bump();
      return AFTER_COMMA;
    }
    if (this == BARE || p.at(closer) || p.at(LOOSER_THAN_COMMA) || p.at(L_BRACE)) {
      return phase | ENDED;
    }
    p.hint(Hints.OPERAND);
    if (p.at(LIKELY_STATEMENT) && p.startsLine()) {
      return phase | ENDED;
    }
    if (Expressions.atStart(p)) {
      p.missing(COMMA);
    }
    return AFTER_COMMA;
  }

  @Override
  public boolean givesUp(Parser p) {
    return p.at(STATEMENT_ONLY) || p.atAwaited();
  }

  @Override
  public String expected() {
    return "an expression";
  }
}
