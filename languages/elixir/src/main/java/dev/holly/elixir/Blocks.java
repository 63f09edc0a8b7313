package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.KindSet;
import dev.holly.parser.ListRule;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Span;
import dev.holly.syntax.GreenNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructs that hold a {@link Body}. */
final class Blocks {
  private static final KindSet SECTION_START = KindSet.of(ELSE, RESCUE, CATCH, AFTER);

  private Blocks() {}

  static void source(Parser p) {
    p.list(new Body(Body.Place.SOURCE, -1, false));
  }

  /** {@code do ... else ... end}. Repairs may call this where the {@code do} is missing. */
  static void doBlock(Parser p, int margin) {
    Marker block = p.mark();
    Span opener = p.nextSpan();
    boolean opened = p.eat(DO);
    if (!opened) {
      p.missing(
          DO,
          Problem.error("missing-token", "expected `do` before the lines that follow")
              .fix("insert `do`", " do"));
    }
    boolean ownLines = p.startsLine();
    Body body = new Body(Body.Place.DO, margin, false);
    p.list(body);
    if (p.at(SECTION_START)) {
      p.list(new Sections(body));
    }
    end(p, opened ? opener : null, "do", ownLines, margin);
    block.done(DO_BLOCK);
  }

  /** {@code fn a -> b end} */
  static int function(Parser p) {
    Marker function = p.mark();
    Span opener = p.nextSpan();
    int margin = p.indent();
    p.bump(FN);
    int phase = p.list(new Body(Body.Place.FN, margin, false)).phase();
    if (!Body.hasClauses(phase) && !function.hasError()) {
      p.missing(ARROW, Problem.error("missing-token", "expected `->` in this `fn`"));
    }
    end(p, opener, "fn", p.startsLine(), margin);
    function.done(FUNCTION);
    return Traits.OPERAND;
  }

  private static void end(
      Parser p, @Nullable Span opener, String word, boolean ownLine, int margin) {
    if (p.at(END) && Layout.closes(p, margin)) {
      p.bump();
    } else if (opener == null) {
      p.missing(END);
    } else {
      p.missing(
          END,
          Problem.unclosed(
              opener, word, ownLine ? "\n" + " ".repeat(Math.min(margin, 200)) + "end" : " end"));
    }
  }

  /** {@code (a)}, {@code (a -> b)}, or where a clause may start, {@code (a, b)} and {@code ()}. */
  static int parentheses(Parser p, boolean mayBeParameters) {
    Marker group = p.mark();
    int margin = p.indent();
    p.bump(L_PAREN);
    boolean empty = p.at(R_PAREN);
    boolean several =
        p.list(new Body(Body.Place.PARENTHESES, margin, false)).phase() == Body.PATTERNS;
    p.expectCloser(R_PAREN, group);
    if (mayBeParameters && (several || empty) && (p.at(ARROW) || p.at(WHEN))) {
      group.done(PARAMETERS);
      return Traits.PARAMETERS;
    }
    if (several && !group.hasError()) {
      group.error(
          Problem.error(
              "misplaced-comma",
              "these parentheses cannot hold a list; a call has no space before its `(`"));
    }
    group.done(PARENTHESES);
    return Traits.OPERAND;
  }

  /** Returns the expression inside any parentheses that hold just one. */
  static @Nullable GreenNode unwrap(@Nullable GreenNode node) {
    GreenNode inner = node;
    while (inner != null && inner.kind() == PARENTHESES) {
      List<GreenNode> parts = significant(inner);
      inner = parts.size() == 3 ? parts.get(1) : null;
    }
    return inner;
  }

  /** Returns the children but for trivia and semicolons. */
  static List<GreenNode> significant(GreenNode node) {
    return node.children().stream()
        .filter(child -> !child.isTrivia() && child.kind() != SEMICOLON)
        .toList();
  }

  private record Sections(Body body) implements ListRule {
    @Override
    public boolean atEnd(Parser p, int phase) {
      return !p.at(SECTION_START) || !Layout.closes(p, body.margin());
    }

    @Override
    public int element(Parser p, int phase) {
      Marker section = p.mark();
      p.bump();
      p.list(body);
      section.done(SECTION);
      return phase;
    }
  }
}
