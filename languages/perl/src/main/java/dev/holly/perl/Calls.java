package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;

import dev.holly.parser.KindSet;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import java.util.Set;

/** Parses calls of builtins, whose arity is known, and of user subs, where it is a guess. */
final class Calls {
  /** The tokens that start an operand, but are operators if an operand stands before them. */
  private static final KindSet AMBIGUOUS =
      KindSet.of(
          SLASH,
          DEFINED_OR,
          LESS,
          SHIFT_LEFT,
          PERCENT,
          AMPERSAND,
          STAR,
          MINUS,
          PLUS,
          DOT,
          INCREMENT,
          DECREMENT);

  /** The named unary operators after which {@code //} is an operator and not an empty regex. */
  private static final Set<String> BEFORE_DEFINED_OR =
      Set.of("shift", "pop", "getc", "pos", "readline", "readlink", "readpipe", "undef", "umask");

  /** No import can override these, as it can most builtins, so their arity is certain. */
  private static final Set<String> NEED_AN_ARGUMENT = Set.of("delete", "exists", "scalar");

  private Calls() {}

  static void builtin(Parser p, PerlKind kind) {
    Marker start = p.mark();
    String name = p.nextText();
    p.bump();
    p.hint(kind == NULLARY_BUILTIN ? Hints.OPERATOR : Hints.OPERAND);
    if ((kind == DO || kind == EVAL) && p.at(L_BRACE)) {
      Blocks.block(p);
      start.done(kind == DO ? DO_BLOCK : EVAL_BLOCK);
      return;
    }
    if (p.at(L_PAREN) && kind != RETURN && kind != JUMP && kind != FILE_TEST) {
      Marker arguments = p.mark();
      p.bump();
      leadingArgument(p, kind, name);
      Lists.IN_PARENTHESES.items(p);
      Lists.IN_PARENTHESES.close(p, arguments, ARGUMENTS);
    } else if (kind == NULLARY_BUILTIN) {
      return;
    } else if (!atArgument(p, kind, name)) {
      if (kind != DO && kind != BLOCK_BUILTIN && !NEED_AN_ARGUMENT.contains(name)) {
        return;
      }
      Marker arguments = p.mark();
      p.missing(EXPRESSION);
      arguments.done(ARGUMENTS);
    } else {
      Marker arguments = p.mark();
      bareArguments(p, kind, name);
      arguments.done(ARGUMENTS);
    }
    start.done(CALL);
  }

  private static boolean atArgument(Parser p, PerlKind kind, String name) {
    if (p.at(REGEX_OPEN) && p.charAfter() == '/') {
      return kind != FILE_TEST && !BEFORE_DEFINED_OR.contains(name);
    }
    if (kind == UNARY_BUILTIN && p.at(WORD) && p.nextText().equals("x")) {
      return false;
    }
    return Expressions.atStart(p);
  }

  private static void bareArguments(Parser p, PerlKind kind, String name) {
    if (kind == JUMP && p.at(WORD) && Chars.following(p) != '(') {
      p.bumpAs(LABEL_NAME);
    } else if (kind == JUMP) {
      Expressions.item(p);
    } else if (kind == REQUIRE && p.at(WORD) && p.charAfter() != '(' && p.charAfter() != '-') {
      p.bumpAs(PACKAGE_NAME);
    } else if (kind == LIST_BUILTIN || kind == RETURN) {
      Lists.bare(p);
    } else if (kind == HANDLE_BUILTIN || kind == BLOCK_BUILTIN) {
      leadingArgument(p, kind, name);
      Lists.bare(p);
    } else {
      Expressions.PARSER.parse(p, Expressions.SHIFT_POWER);
    }
  }

  /** Parses the block, handle or comparator that no comma follows, if there is one. */
  private static void leadingArgument(Parser p, PerlKind kind, String name) {
    if (kind == BLOCK_BUILTIN && p.at(L_BRACE)) {
      if (Blocks.atLeadingBlock(p)) {
        Blocks.block(p);
      }
    } else if (kind == HANDLE_BUILTIN || kind == BLOCK_BUILTIN && name.endsWith("sort")) {
      Marker object = p.mark();
      if (p.at(L_BRACE)) {
        Blocks.block(p);
      } else if (p.at(SCALAR) && p.lookahead(Calls::scalarIsObject)) {
        p.bump();
      } else if (p.at(WORD) && p.lookahead(q -> wordIsObject(q, kind))) {
        p.bumpAs(kind == HANDLE_BUILTIN ? HANDLE : WORD);
      } else {
        return;
      }
      object.done(INDIRECT_OBJECT);
    }
  }

  private static boolean scalarIsObject(Parser p) {
    p.bump();
    p.hint(Hints.OPERATOR);
    if (p.at(L_BRACKET)
        || p.at(L_BRACE)
        || p.at(INCREMENT)
        || p.at(DECREMENT)
        || p.at(DEFINED_OR)) {
      return false;
    }
    return atLikelyOperand(p);
  }

  private static boolean wordIsObject(Parser p, PerlKind kind) {
    String word = p.nextText();
    boolean handle = kind == HANDLE_BUILTIN;
    if (handle
        && !Character.isUpperCase(word.charAt(0))
        && !isConstant(word)
        && !word.startsWith("std")) {
      return false;
    }
    boolean standard = word.equals("STDOUT") || word.equals("STDERR");
    p.bump();
    p.hint(Hints.OPERATOR);
    if (p.at(L_PAREN)) {
      return standard || !p.adjacent();
    }
    return standard && !p.at(ARROW)
        || handle && (p.at(SEMICOLON) || p.at(SHIFT_LEFT))
        || atLikelyOperand(p);
  }

  /**
   * Guesses, where either could come, whether an operand does. A character that could start both
   * does if it has a space before it and none after it.
   */
  private static boolean atLikelyOperand(Parser p) {
    if (!p.at(AMBIGUOUS)) {
      return Expressions.atStart(p);
    }
    int after = p.charAfter();
    if (p.at(SHIFT_LEFT)) {
      int next = Chars.following(p);
      return next == '"'
          || next == '\''
          || !p.adjacent()
              && (Chars.isLetter(after) || after == '~' || after == '_' || after == '\\')
          || atTerminatedHeredoc(p);
    }
    if (p.adjacent() || Chars.SPACE.contains(after) || p.at(DOT) && !Chars.isDigit(after)) {
      return false;
    }
    if (Chars.isDigit(after) && !p.at(MINUS) && !p.at(PLUS) && !p.at(DOT)) {
      return false;
    }
    p.hint(Hints.OPERAND);
    boolean operand = Expressions.atStart(p);
    p.hint(Hints.OPERATOR);
    return operand;
  }

  /** Parses what starts with a bareword that is no builtin. */
  static void word(Parser p) {
    String word = p.nextText();
    if (Declarations.contextualTerm(p, word)) {
      return;
    }
    Marker start = p.mark();
    boolean className = p.charAfter() == '-' && p.sees(s -> s.at(word.length(), "->"));
    p.bumpAs(className ? PACKAGE_NAME : WORD);
    p.hint(Hints.OPERATOR);
    if (p.at(L_PAREN)) {
      Lists.IN_PARENTHESES.bracketed(p, ARGUMENTS);
    } else if (p.at(AMBIGUOUS) && isConstant(word) && !atCertainHeredoc(p) || !atLikelyOperand(p)) {
      return;
    } else {
      p.hint(Hints.OPERAND);
      Marker arguments = p.mark();
      userArguments(p, word);
      arguments.done(ARGUMENTS);
    }
    start.done(CALL);
  }

  private static void userArguments(Parser p, String word) {
    if (p.at(L_BRACE)) {
      if (Blocks.atLeadingBlock(p)) {
        Blocks.block(p);
        p.hint(Hints.OPERATOR);
        if (p.at(AMBIGUOUS) && !atLikelyOperand(p)) {
          return;
        }
      }
    } else if (p.at(WORD) && word.equals("new")
        || p.at(SCALAR) && p.lookahead(Calls::scalarIsInvocant)) {
      Marker object = p.mark();
      p.bumpAs(p.at(WORD) ? PACKAGE_NAME : SCALAR);
      object.done(INDIRECT_OBJECT);
      p.hint(Hints.OPERATOR);
      if (p.at(L_PAREN)) {
        Lists.IN_PARENTHESES.bracketed(p, PARENTHESES);
        return;
      } else if (!atLikelyOperand(p)) {
        return;
      }
    }
    Lists.bare(p);
  }

  private static boolean scalarIsInvocant(Parser p) {
    return scalarIsObject(p) && !p.at(AMBIGUOUS) && !p.startsLine();
  }

  private static boolean atCertainHeredoc(Parser p) {
    return p.at(SHIFT_LEFT)
        && (p.charAfter() == '"' || p.charAfter() == '\'' || atTerminatedHeredoc(p));
  }

  private static boolean atTerminatedHeredoc(Parser p) {
    return !Chars.isDigit(p.charAfter()) && p.sees(HeredocBodies::isTerminated);
  }

  /** Returns whether the last part of a name has no lower-case letter. */
  private static boolean isConstant(String word) {
    for (int i = word.lastIndexOf(':') + 1; i < word.length(); i++) {
      if (Character.isLowerCase(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
