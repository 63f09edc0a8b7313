package dev.holly.perl;

import static dev.holly.perl.PerlKind.*;
import static dev.holly.perl.PerlKind.OUR;

import dev.holly.parser.CharClass;
import dev.holly.parser.KindSet;
import dev.holly.parser.Lexer;
import dev.holly.parser.Marker;
import dev.holly.parser.Parser;
import dev.holly.parser.Problem;
import dev.holly.parser.Scanner;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses what declares a name: packages, imports, subs, variables, fields and formats. */
final class Declarations {
  private static final Set<String> PHASES = Set.of("BEGIN", "END", "INIT", "CHECK", "UNITCHECK");
  private static final KindSet VERSIONS = KindSet.of(NUMBER, VERSION);
  private static final KindSet ASSIGNMENTS = KindSet.of(ASSIGN, COMPOUND_ASSIGN);
  private static final KindSet AFTER_CLASS_NAME = VERSIONS.with(L_BRACE, COLON, SEMICOLON);
  private static final KindSet AFTER_METHOD_NAME = KindSet.of(L_BRACE, COLON, SEMICOLON);

  private Declarations() {}

  /** Parses a declaration that starts with a word which is not reserved, or returns null. */
  static @Nullable PerlKind contextualStatement(Parser p, String word, int indent) {
    return switch (word) {
      case "class" -> p.lookahead(Declarations::isClass) ? packageOrClass(p, indent) : null;
      case "method" -> p.lookahead(Declarations::isMethod) ? sub(p, indent) : null;
      case "field" -> p.lookahead(Declarations::isField) ? field(p) : null;
      case "format" -> p.sees(Declarations::isFormat) ? format(p) : null;
      case "state", "async" -> atLexicalSub(p) ? lexicalSub(p, indent) : null;
      case "AUTOLOAD", "DESTROY" -> Chars.following(p) == '{' ? namedSub(p, indent) : null;
      default -> null;
    };
  }

  /** Parses an operand that starts with a word which is not reserved, if it declares something. */
  static boolean contextualTerm(Parser p, String word) {
    if ((word.equals("state") || word.equals("CORE::state"))
        && "$@%(".indexOf(Chars.following(p)) >= 0
        && p.charAfter() != '(') {
      variables(p);
      return true;
    }
    if (word.equals("method") && p.lookahead(Declarations::isAnonymousMethod)) {
      anonymousSub(p);
      return true;
    }
    return false;
  }

  private static void keyword(Parser p) {
    p.bumpAs(p.at(WORD) ? CONTEXTUAL_KEYWORD : p.peek());
  }

  private static boolean isClass(Parser p) {
    p.bump();
    return p.eat(WORD) && p.at(AFTER_CLASS_NAME);
  }

  static PerlKind packageOrClass(Parser p, int indent) {
    keyword(p);
    p.hint(Hints.MODULE);
    p.expect(PACKAGE_NAME);
    if (p.at(VERSIONS)) {
      p.bumpAs(VERSION);
    }
    attributes(p);
    if (p.at(L_BRACE)) {
      Blocks.body(p, indent);
    } else {
      Statements.end(p);
    }
    return PACKAGE_DECLARATION;
  }

  /** {@code use v5.36;} or {@code use List::Util 1.45 qw(uniq);} */
  static PerlKind use(Parser p) {
    p.bump();
    p.hint(Hints.MODULE);
    if (p.at(VERSIONS)) {
      p.bumpAs(VERSION);
    } else if (p.expect(PACKAGE_NAME)) {
      if (p.at(VERSIONS) && Chars.following(p) != ',' && Chars.following(p) != '=') {
        p.bumpAs(VERSION);
      }
      if (Expressions.atStart(p)) {
        Expressions.expression(p);
      }
    }
    Statements.end(p);
    return USE_STATEMENT;
  }

  /** Returns whether a name follows the {@code sub} that comes next. */
  static boolean atNamedSub(Parser p) {
    int length = p.nextText().length();
    return p.sees(
        s -> {
          int name = Chars.afterSpaceAndComments(s, length);
          return Chars.startsName(s, name) || s.at(name, "::");
        });
  }

  static boolean atLexicalSub(Parser p) {
    return Chars.following(p) == 's'
        && p.lookahead(
            q -> {
              q.bump();
              return q.at(SUB) && atNamedSub(q);
            });
  }

  static PerlKind lexicalSub(Parser p, int indent) {
    keyword(p);
    return sub(p, indent);
  }

  private static boolean isMethod(Parser p) {
    p.bump();
    p.hint(Hints.NAME);
    return p.eat(WORD) && (p.at(AFTER_METHOD_NAME) || hasBody(p));
  }

  private static boolean isAnonymousMethod(Parser p) {
    p.bump();
    return hasBody(p);
  }

  private static boolean hasBody(Parser p) {
    head(p);
    return p.at(L_BRACE);
  }

  static PerlKind sub(Parser p, int indent) {
    keyword(p);
    p.hint(Hints.NAME);
    return namedSub(p, indent);
  }

  private static PerlKind namedSub(Parser p, int indent) {
    boolean phase = PHASES.contains(p.nextText());
    if (phase) {
      p.bumpAs(CONTEXTUAL_KEYWORD);
    } else {
      p.expect(WORD);
    }
    head(p);
    if (!p.eat(SEMICOLON) && !p.at(R_BRACE) && !p.atEnd()) {
      CodeLexer outer = CodeLexer.of(p);
      p.mode(new CodeLexer(indent, outer.heredocDepth()));
      Blocks.body(p, indent);
      p.mode(outer);
    }
    return phase ? PHASE_BLOCK : SUB_DECLARATION;
  }

  static void anonymousSub(Parser p) {
    Marker start = p.mark();
    keyword(p);
    head(p);
    Blocks.block(p);
    start.done(ANONYMOUS_SUB);
  }

  /** The prototype, attributes and signature of a sub. */
  private static void head(Parser p) {
    p.hint(Hints.SUB_HEAD);
    p.eat(PROTOTYPE);
    attributes(p);
    if (p.at(L_PAREN)) {
      Signatures.signature(p);
      attributes(p);
    }
  }

  private static void attributes(Parser p) {
    if (!p.at(COLON)) {
      return;
    }
    Marker attributes = p.mark();
    while (p.eat(COLON) || p.eat(ATTRIBUTE)) {
      p.hint(Hints.ATTRIBUTE_NAME);
    }
    p.hint(Hints.OPERATOR);
    attributes.done(ATTRIBUTES);
  }

  /** {@code my $x}, {@code our ($a, $b)} or {@code my Dog $spot :shared} */
  static void variables(Parser p) {
    Marker start = p.mark();
    boolean lexical = !p.at(OUR);
    keyword(p);
    if (p.at(WORD) || p.at(NULLARY_BUILTIN)) {
      p.bumpAs(PACKAGE_NAME);
    }
    p.eat(BACKSLASH);
    if (p.at(L_PAREN)) {
      (lexical ? Lists.LEXICALS : Lists.GLOBALS).bracketed(p, PARENTHESES);
    } else {
      if (p.at(Terms.VARIABLES)) {
        Mistakes.checkDeclared(p, lexical);
      }
      variable(p);
    }
    p.hint(Hints.OPERATOR);
    if (p.at(COLON) && p.lookahead(Declarations::isAttribute)) {
      attributes(p);
    }
    start.done(VARIABLE_DECLARATION);
  }

  private static boolean isAttribute(Parser p) {
    p.bump();
    return p.at(WORD);
  }

  static void variable(Parser p) {
    if (p.at(Terms.VARIABLES)) {
      p.bump();
    } else if (p.at(SIGIL)) {
      p.nested(Terms::dereference);
    } else {
      p.missing(SCALAR);
    }
  }

  private static boolean isField(Parser p) {
    p.bump();
    if (!p.at(Terms.VARIABLES)) {
      return false;
    }
    p.bump();
    p.hint(Hints.OPERATOR);
    return p.at(SEMICOLON) || p.at(COLON) || p.at(ASSIGNMENTS) || p.at(R_BRACE);
  }

  private static PerlKind field(Parser p) {
    keyword(p);
    variable(p);
    p.hint(Hints.OPERATOR);
    attributes(p);
    if (p.at(ASSIGNMENTS)) {
      p.bump();
      Expressions.expression(p);
    }
    Statements.end(p);
    return FIELD_DECLARATION;
  }

  private static boolean isFormat(Scanner s) {
    Chars.skipWord(s);
    s.skipWhile(CharClass.BLANK);
    Chars.skipWord(s);
    Chars.skipQualifiers(s);
    s.skipWhile(Chars.SPACE);
    if (!s.eat('=')) {
      return false;
    }
    s.skipWhile(CharClass.BLANK);
    return Chars.endsLine(s, 0) || s.peek() == '#';
  }

  private static PerlKind format(Parser p) {
    keyword(p);
    p.hint(Hints.NAME);
    p.eat(WORD);
    p.expect(ASSIGN);
    Lexer code = p.mode(Lines.FORMAT);
    p.list(Lines.FORMAT);
    if (!p.eat(FORMAT_END)) {
      p.missing(
          FORMAT_END,
          Problem.error("unterminated-format", "this format never ends: expected a line `.`")
              .fix("insert `.`", p.startsLine() ? ".\n" : "\n.\n"));
    }
    p.mode(code);
    return FORMAT_DECLARATION;
  }
}
