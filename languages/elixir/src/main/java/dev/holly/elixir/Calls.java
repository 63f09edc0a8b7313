package dev.holly.elixir;

import static dev.holly.elixir.ElixirKind.*;

import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.syntax.GreenNode;
import dev.holly.syntax.SyntaxKind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names, periods and the calls that they start. */
final class Calls {
  /** Names that are never variables, so that deeper lines after one alone mean a missing `do`. */
  private static final Set<String> BLOCK_MACROS =
      Set.of("case", "cond", "for", "if", "quote", "receive", "try", "unless", "with");

  private Calls() {}

  /** {@code a}, {@code f(a)}, {@code f a} or {@code f do ... end} */
  static int name(Parser p, Marker start, Expressions place) {
    int margin = p.indent();
    String name = p.nextText();
    p.bump(IDENTIFIER);
    if (place.takesBlocks()
        && p.startsLine()
        && p.indent() > margin
        && BLOCK_MACROS.contains(name)
        && Layout.lacksDo(p, margin)) {
      return block(p, start, margin);
    }
    return afterName(p, start, place, margin);
  }

  /** {@code a.b}, {@code a."b"}, {@code a.(b)}, {@code A.B} or <code>A.{B, C}</code> */
  static int period(Parser p, Marker start, Expressions place) {
    int margin = p.indent();
    p.bump(PERIOD);
    p.hint(CodeLexer.AFTER_PERIOD);
    if (p.at(END) || p.at(IDENTIFIER) && Layout.endsBlockAfterPeriod(p, margin)) {
      p.hint(0);
      return missingName(p, start);
    }
    switch (Expressions.next(p)) {
      case IDENTIFIER -> p.bump();
      case QUOTE_START -> Strings.name(p);
      case L_PAREN -> {
        if (CodeLexer.afterContinuation(p)) {
          p.error(
              Problem.error(
                  "invalid-continuation", "a line cannot be continued between `.` and `(`"));
        }
        return parenthesised(p, start, place, margin);
      }
      case L_BRACE -> {
        Containers.parse(p, Containers.Shape.TUPLE);
        start.done(MULTI_ALIAS);
        return Traits.OPERAND;
      }
      case ALIAS -> {
        return alias(p, start);
      }
      default -> {
        p.hint(0);
        return missingName(p, start);
      }
    }
    start.done(DOT);
    return afterName(p, start, place, margin);
  }

  private static int missingName(Parser p, Marker start) {
    p.missing(IDENTIFIER, Problem.error("missing-syntax", "expected a name after `.`"));
    start.done(DOT);
    return Traits.SIMPLE;
  }

  private static int alias(Parser p, Marker start) {
    if (isAtom(Blocks.unwrap(start.first()))) {
      p.error(
          Problem.error(
              "alias-after-atom",
              "an atom cannot be followed by an alias; quote it if the `.` is part of it"));
    }
    p.bump(ALIAS);
    start.done(QUALIFIED_ALIAS);
    return Traits.OPERAND;
  }

  private static boolean isAtom(@Nullable GreenNode node) {
    SyntaxKind kind = node == null ? null : node.kind();
    return kind == ATOM
        || kind == TRUE
        || kind == FALSE
        || kind == NIL
        || node != null
            && kind == QUOTED_ATOM
            && node.children().stream().noneMatch(child -> child.kind() == INTERPOLATION);
  }

  private static int afterName(Parser p, Marker start, Expressions place, int margin) {
    if (p.startsLine()) {
      return Traits.SIMPLE;
    }
    ElixirKind next = Expressions.next(p);
    if (p.adjacent() && next == L_PAREN) {
      return parenthesised(p, start, place, margin);
    } else if (p.adjacent() && next == L_BRACKET) {
      return Traits.OPERAND;
    } else if (next == DO && place.takesBlocks()) {
      return block(p, start, margin);
    } else if (place == Expressions.STRUCT_NAME
        || !Expressions.ARGUMENT_START.contains(next) && !atSignedArgument(p)) {
      return Traits.SIMPLE;
    }
    Marker arguments = p.mark();
    int traits = BareArguments.after(p, arguments, Expressions.ARGUMENT.parse(p));
    arguments.done(BARE_ARGUMENTS);
    if (place.takesBlocks() && (p.at(DO) || Layout.lacksDo(p, margin))) {
      return block(p, start, margin);
    }
    start.done(CALL);
    return traits;
  }

  /** {@code f -1} is a call, while {@code f - 1} and {@code f-1} subtract. */
  private static boolean atSignedArgument(Parser p) {
    return (p.at(MINUS) || p.at(PLUS))
        && !p.adjacent()
        && !Symbols.isSpace(p.charAfter())
        && p.charAfter() != '>'
        && !CodeLexer.afterContinuation(p);
  }

  /** {@code f(a)}, and at most once more, as in {@code unquote(f)(a)}. */
  private static int parenthesised(Parser p, Marker start, Expressions place, int margin) {
    Containers.parse(p, Containers.Shape.ARGUMENTS);
    if (p.at(L_PAREN) && !p.startsLine()) {
      start.done(CALL);
      Containers.parse(p, Containers.Shape.ARGUMENTS);
    }
    if (p.at(DO) && place.takesBlocks()) {
      return block(p, start, margin);
    }
    start.done(CALL);
    return Traits.OPERAND;
  }

  private static int block(Parser p, Marker call, int margin) {
    Blocks.doBlock(p, margin);
    call.done(CALL);
    return Traits.BLOCK;
  }
}
