package dev.holly.elixir.internal.grammar;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.elixir.ElixirKind;
import dev.holly.parser.BlockRule;
import dev.holly.parser.Definitions;
import dev.holly.parser.KindSet;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Span;
import dev.holly.parser.Tentative;
import dev.holly.syntax.StandardKind;
import java.util.function.ToIntFunction;

/**
 * Expressions or clauses, with line breaks or semicolons between them.
 *
 * @param inClause whether this is what follows an arrow, which ends at the next clause
 */
record Body(Place place, boolean inClause) implements BlockRule {
  private static final ToIntFunction<Parser> STATEMENT = Body::numberedReading;
  private static final KindSet ELEMENT_START = ExpressionParser.START.with(SEMICOLON, ARROW, DO);

  /** The phase is a set of these. */
  enum Seen {
    STATEMENT,
    /** The last thing was an expression. */
    EXPRESSION,
    /** The last thing was a semicolon. */
    SEMICOLON,
    CLAUSES,
    /** The whole phase of parentheses that hold patterns and no arrow. */
    PATTERNS,
    /** The last statement had an error, which may have swallowed the arrow of a first clause. */
    ERROR;

    private static final int PLAIN_STATEMENT = STATEMENT.bit | EXPRESSION.bit;

    final int bit = 1 << ordinal();

    boolean in(int phase) {
      return (phase & bit) != 0;
    }
  }

  /** What a statement turns out to be. */
  private enum Reading {
    PLAIN,
    CLAUSE_HEAD,
    HEAD_WITHOUT_ARROW
  }

  enum Place {
    SOURCE(),
    INTERPOLATION(R_BRACE),
    PARENTHESES(R_PAREN),
    FN(END),
    DO(END, ELSE, RESCUE, CATCH, AFTER);

    final KindSet closers;
    final Body body = new Body(this, false);
    private final Body afterArrow = new Body(this, true);

    Place(ElixirKind... closers) {
      this.closers = KindSet.of(closers);
    }
  }

  @Override
  public int element(Parser p, int phase) {
    if (p.at(SEMICOLON)) {
      if (Seen.SEMICOLON.in(phase)) {
        p.error(
            Problem.error("unexpected-token", "expected an expression between two `;`")
                .fix("remove `;`", ""));
      }
      p.bump();
      return phase & ~Seen.EXPRESSION.bit | Seen.SEMICOLON.bit;
    }
    if (p.at(DO)) {
      Marker stray = p.mark();
      Span word = p.nextSpan();
      p.error(word, Problem.error("unexpected-token", "`do` must follow a call"));
      p.nested(Blocks::doBlock);
      stray.done(StandardKind.SKIPPED);
      return phase & Seen.CLAUSES.bit | Seen.PLAIN_STATEMENT;
    }
    boolean crowded = Seen.EXPRESSION.in(phase) && !p.startsLine() && !p.at(ARROW);
    if (crowded) {
      p.missing(
          SEMICOLON,
          Problem.error(
              "missing-separator",
              "expected an operator, a comma or a line break but found "
                  + Problem.quote(p.nextText())));
    }
    if (place == Place.SOURCE || place == Place.INTERPOLATION) {
      return expression(p);
    }
    int next = expressionOrClause(p, phase);
    return crowded && next != DONE ? next | Seen.ERROR.bit : next;
  }

  private int expression(Parser p) {
    if (p.at(ARROW)) {
      p.skipUntil(q -> true, expected());
      return Seen.STATEMENT.bit;
    }
    ExpressionParser.VALUE.value(p);
    return Seen.PLAIN_STATEMENT;
  }

  private int expressionOrClause(Parser p, int phase) {
    Marker start = p.mark();
    Tentative statement = p.tentative(STATEMENT);
    if (statement.result() == Reading.CLAUSE_HEAD.ordinal()) {
      if (inClause) {
        statement.undo();
        if (phase == 0) {
          p.missing(
              EXPRESSION,
              Problem.error(
                  "missing-syntax", "expected an expression after `->` but found another clause"));
        }
        return DONE;
      }
      if (Seen.STATEMENT.in(phase) && !Seen.CLAUSES.in(phase) && !Seen.ERROR.in(phase)) {
        p.error(Problem.error("misplaced-clause", "a block with `->` must start with a clause"));
      }
      p.bump(ARROW);
      p.list(place.afterArrow);
      start.done(CLAUSE);
      return Seen.STATEMENT.bit | Seen.CLAUSES.bit;
    }
    if (statement.result() == Reading.HEAD_WITHOUT_ARROW.ordinal()) {
      if (place == Place.PARENTHESES && !inClause && phase == 0 && p.at(R_PAREN)) {
        return Seen.PATTERNS.bit;
      }
      p.missing(
          ARROW,
          Problem.error(
              "missing-token", "expected `->` after these patterns, or brackets around them"));
    }
    boolean meantAsClause =
        statement.result() == Reading.HEAD_WITHOUT_ARROW.ordinal() && phase == 0;
    return (meantAsClause || Seen.CLAUSES.in(phase) ? Seen.CLAUSES.bit : 0)
        | Seen.PLAIN_STATEMENT
        | (start.hasError() ? Seen.ERROR.bit : 0);
  }

  private static int numberedReading(Parser p) {
    return statement(p).ordinal();
  }

  /** Parses an expression, or patterns up to their arrow. */
  private static Reading statement(Parser p) {
    if (p.at(ARROW)) {
      return Reading.CLAUSE_HEAD;
    }
    Marker first = p.mark();
    int traits = ExpressionParser.STATEMENT.parse(p);
    boolean patterns =
        Trait.KEY.in(traits) || Trait.PARAMETERS.in(traits) || BareArguments.atComma(p);
    if (!patterns && !p.at(ARROW)) {
      return Reading.PLAIN;
    }
    if (Trait.BLOCK.in(traits)) {
      p.error(
          Problem.error(
              "unexpected-token",
              "unexpected " + Problem.quote(p.nextText()) + " after a `do` block"));
    }
    if (!Trait.PARAMETERS.in(traits)) {
      BareArguments.after(p, first, traits);
    } else if (p.eat(WHEN)) {
      if (p.startsLine()) {
        p.error(
            Problem.error(
                "misplaced-guard",
                "after patterns in parentheses, a guard must start on the line of its `when`"));
      }
      ExpressionParser.VALUE.value(p);
      first.done(BINARY);
      if (p.at(R_PAREN)) {
        p.missing(ARROW);
      }
    }
    return p.at(ARROW) ? Reading.CLAUSE_HEAD : Reading.HEAD_WITHOUT_ARROW;
  }

  @Override
  public KindSet closers() {
    return place.closers;
  }

  @Override
  public KindSet starts() {
    return ExpressionParser.STATEMENT_START;
  }

  @Override
  public Definitions definitions() {
    return Layout.DEFINITIONS;
  }

  @Override
  public boolean atElement(Parser p, int phase) {
    return p.at(ELEMENT_START);
  }

  @Override
  public String expected() {
    return "an expression";
  }

  /** The default would cost 6% more memory, and spare an edit a tenth of its reading. */
  @Override
  public int grain() {
    return 224;
  }
}
