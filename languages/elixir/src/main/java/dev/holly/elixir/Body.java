package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.KindSet;
import dev.holly.parser.ListRule;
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
 * @param margin the indentation of the line that opened the body
 * @param inClause whether this is what follows an arrow, which ends at the next clause
 */
record Body(Place place, int margin, boolean inClause) implements ListRule {
  // The phase is a set of these.
  private static final int STARTED = 1;
  private static final int AFTER_EXPRESSION = 2;
  private static final int AFTER_SEMICOLON = 4;
  private static final int CLAUSES = 8;

  /** The last phase of parentheses that hold patterns and no arrow. */
  static final int PATTERNS = 16;

  /** The last statement had an error, which may have swallowed the arrow of a first clause. */
  private static final int BROKEN = 32;

  // What a statement turns out to be.
  private static final int PLAIN = 0;
  private static final int CLAUSE_HEAD = 1;
  private static final int HEAD_WITHOUT_ARROW = 2;

  private static final ToIntFunction<Parser> STATEMENT = Body::statement;
  private static final KindSet ELEMENT_START = Expressions.START.with(SEMICOLON, ARROW, DO);

  enum Place {
    SOURCE(),
    INTERPOLATION(R_BRACE),
    PARENTHESES(R_PAREN),
    FN(END),
    DO(END, ELSE, RESCUE, CATCH, AFTER);

    private final KindSet closers;

    Place(ElixirKind... closers) {
      this.closers = KindSet.of(closers);
    }
  }

  static boolean hasClauses(int phase) {
    return (phase & CLAUSES) != 0;
  }

  @Override
  public int element(Parser p, int phase) {
    if (p.at(SEMICOLON)) {
      if ((phase & AFTER_SEMICOLON) != 0) {
        p.error(
            Problem.error("unexpected-token", "expected an expression between two `;`")
                .fix("remove `;`", ""));
      }
      p.bump();
      return phase & ~AFTER_EXPRESSION | AFTER_SEMICOLON;
    }
    if (p.at(DO)) {
      Marker stray = p.mark();
      Span word = p.nextSpan();
      p.error(word, Problem.error("unexpected-token", "`do` must follow a call"));
      p.nested(q -> Blocks.doBlock(q, q.indent()));
      stray.done(StandardKind.SKIPPED);
      return phase & CLAUSES | STARTED | AFTER_EXPRESSION;
    }
    if ((phase & AFTER_EXPRESSION) != 0 && !p.startsLine() && !p.at(ARROW)) {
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
    return expressionOrClause(p, phase);
  }

  private int expression(Parser p) {
    if (p.at(ARROW)) {
      p.skipUntil(q -> true, expected());
      return STARTED;
    }
    Expressions.VALUE.value(p);
    return STARTED | AFTER_EXPRESSION;
  }

  private int expressionOrClause(Parser p, int phase) {
    Marker start = p.mark();
    Tentative statement = p.tentative(STATEMENT);
    if (statement.result() == CLAUSE_HEAD) {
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
      if ((phase & (STARTED | CLAUSES | BROKEN)) == STARTED) {
        p.error(Problem.error("misplaced-clause", "a block with `->` must start with a clause"));
      }
      p.bump(ARROW);
      p.list(new Body(place, margin, true));
      start.done(CLAUSE);
      return STARTED | CLAUSES;
    }
    if (statement.result() == HEAD_WITHOUT_ARROW) {
      if (place == Place.PARENTHESES && !inClause && phase == 0 && p.at(R_PAREN)) {
        return PATTERNS;
      }
      p.missing(
          ARROW,
          Problem.error(
              "missing-token", "expected `->` after these patterns, or brackets around them"));
    }
    return phase & CLAUSES | STARTED | AFTER_EXPRESSION | (start.hasError() ? BROKEN : 0);
  }

  /** Parses an expression, or patterns up to their arrow. */
  private static int statement(Parser p) {
    if (p.at(ARROW)) {
      return CLAUSE_HEAD;
    }
    Marker first = p.mark();
    int traits = Expressions.STATEMENT.parse(p);
    boolean patterns =
        Traits.has(traits, Traits.KEY | Traits.PARAMETERS) || BareArguments.atComma(p);
    if (!patterns && !p.at(ARROW)) {
      return PLAIN;
    }
    if (Traits.has(traits, Traits.BLOCK)) {
      p.error(
          Problem.error(
              "unexpected-token",
              "unexpected " + Problem.quote(p.nextText()) + " after a `do` block"));
    }
    if (!Traits.has(traits, Traits.PARAMETERS)) {
      BareArguments.after(p, first, traits);
    } else if (p.eat(WHEN)) {
      if (p.startsLine()) {
        p.error(
            Problem.error(
                "misplaced-guard",
                "after patterns in parentheses, a guard must start on the line of its `when`"));
      }
      Expressions.VALUE.value(p);
      first.done(BINARY);
      if (p.at(R_PAREN)) {
        p.missing(ARROW);
      }
    }
    return p.at(ARROW) ? CLAUSE_HEAD : HEAD_WITHOUT_ARROW;
  }

  @Override
  public KindSet closers() {
    return place.closers;
  }

  @Override
  public boolean atEnd(Parser p, int phase) {

    if (p.at(place.closers)) {
      return !isStrayEnd(p);
    }
    return Layout.outdented(p, margin) && !p.atEnd() && p.repairing();
  }

  private boolean isStrayEnd(Parser p) {
    return p.at(END) && Layout.isStrayEnd(p, margin, place == Place.FN);
  }

  @Override
  public boolean atElement(Parser p, int phase) {
    return p.at(ELEMENT_START);
  }

  @Override
  public boolean givesUp(Parser p) {
    boolean block = place == Place.DO || place == Place.FN;
    return p.atAwaited() && !(block && p.indent() > margin && p.repairing());
  }

  @Override
  public String expected() {
    return "an expression";
  }

  @Override
  public int grain() {
    return 96;
  }
}
