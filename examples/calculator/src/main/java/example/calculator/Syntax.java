package example.calculator;

import static example.calculator.Kind.*;

import dev.holly.parser.CharClass;
import dev.holly.parser.Grammar;
import dev.holly.parser.KindSet;
import dev.holly.parser.ListRule;
import dev.holly.parser.Marker;
import dev.holly.parser.Operator;
import dev.holly.parser.OperatorTable;
import dev.holly.parser.Parser;
import dev.holly.parser.Pratt;
import dev.holly.parser.Scanner;
import dev.holly.parser.Spellings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lexer and the grammar. */
final class Syntax {
  private static final Spellings<Kind> SYMBOLS = Spellings.ofKinds(List.of(Kind.values()));
  private static final CharClass BLANK = CharClass.of(" \t\r\n");
  private static final CharClass IN_LINE = CharClass.except("\r\n");
  private static final KindSet START = KindSet.of(NAME, NUMBER, MINUS, L_PAREN);

  private static final Pratt EXPRESSIONS =
      new Pratt(
          OperatorTable.builder()
              .right(1, DEFINITION, EQUALS)
              .left(2, BINARY, PLUS, MINUS)
              .left(3, BINARY, STAR)
              .prefix(4, UNARY, MINUS)
              .build()) {
        @Override
        protected int operand(Parser p, @Nullable Operator after) {
          Marker start = p.mark();
          if (p.eat(NAME)) {
            if (p.at(L_PAREN)) {
              parenthesised(p);
              start.done(CALL);
            }
          } else if (p.at(L_PAREN)) {
            parenthesised(p);
            start.done(GROUP);
          } else if (!p.eat(NUMBER)) {
            p.missing(EXPRESSION);
          }
          return 0;
        }
      };

  static final Grammar GRAMMAR = Grammar.of(PROGRAM, Syntax::token, p -> p.list(new Statements()));

  private Syntax() {}

  private static Kind token(Scanner s) {
    if (s.skipWhile(BLANK) > 0) {
      return SPACE;
    } else if (s.skipWhile(CharClass.DIGIT) > 0) {
      return NUMBER;
    } else if (s.skipWhile(CharClass.WORD) > 0) {
      return NAME;
    } else if (s.eat('#')) {
      s.skipWhile(IN_LINE);
      return COMMENT;
    }
    Kind symbol = SYMBOLS.eatLongest(s);
    if (symbol != null) {
      return symbol;
    }
    s.advanceCodePoint();
    return INVALID;
  }

  private static void parenthesised(Parser p) {
    Marker opener = p.mark();
    p.bump(L_PAREN);
    EXPRESSIONS.parse(p);
    p.expectCloser(R_PAREN, opener);
  }

  private record Statements() implements ListRule {
    @Override
    public boolean atElement(Parser p, int phase) {
      return p.at(START);
    }

    @Override
    public int element(Parser p, int phase) {
      Marker statement = p.mark();
      EXPRESSIONS.parse(p);
      p.expect(SEMICOLON);
      statement.done(STATEMENT);
      return phase;
    }

    @Override
    public String expected() {
      return "a statement";
    }
  }
}
