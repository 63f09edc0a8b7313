package dev.holly.incremental;

import static dev.holly.incremental.Tiny.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.parser.Language;
import dev.holly.parser.Lexer;
import dev.holly.parser.Parser;
import dev.holly.parser.Rule;
import dev.holly.parser.Scanner;
import dev.holly.syntax.SyntaxKind;
import dev.holly.syntax.SyntaxNode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A grammar remembers what one space before a character is, but only if nothing else mattered. */
class LoneSpacesTest {
  private static final Rule ALL = LoneSpacesTest::all;

  private static void all(Parser p) {
    while (!p.atEnd()) {
      p.bump();
    }
  }

  /** A space is a remark if a test says so. An {@code !} sets a state, and a {@code ?} ends it. */
  private static Lexer remarkIf(Predicate<Scanner> test) {
    return s -> {
      if (s.peek() == ' ') {
        boolean remark = test.test(s);
        s.advance();
        return remark ? REMARK : BLANK;
      } else if (s.peek() == '!' || s.peek() == '?') {
        s.state(s.peek() == '!' ? "set" : null);
      }
      return s.eat('\n') ? BLANK : LEXER.next(s);
    };
  }

  private static List<SyntaxKind> spaces(Language language, String text) {
    return Document.parse(language, text).root().children().stream()
        .filter(token -> token.text().equals(" "))
        .map(SyntaxNode::kind)
        .toList();
  }

  private static void assertEachSpaceIsLexed(Language language, String text) {
    assertEquals(List.of(BLANK, REMARK, BLANK), spaces(language, text));
  }

  @Test
  void theLexerIsAskedOnce() {
    AtomicInteger asked = new AtomicInteger();
    Language language = language(remarkIf(s -> asked.incrementAndGet() < 0), ALL);
    assertEquals(List.of(BLANK, BLANK, BLANK), spaces(language, "a b b b"));
    assertEquals(1, asked.get());
  }

  @Test
  void notBeforeAnotherCharacter() {
    assertEachSpaceIsLexed(language(remarkIf(s -> s.peek(1) == 'c'), ALL), "a b c b");
  }

  @Test
  void notIfTheLexerReadFurther() {
    assertEachSpaceIsLexed(language(remarkIf(s -> s.peek(2) == 'x'), ALL), "a b bx b");
  }

  @Test
  void notInAState() {
    assertEachSpaceIsLexed(language(remarkIf(s -> s.state() != null), ALL), "a b! b? b");
  }

  @Test
  void notFromAStateThatTheSpaceEnded() {
    Predicate<Scanner> endsState =
        s -> {
          boolean had = s.state() != null;
          s.state(null);
          return had;
        };
    assertEachSpaceIsLexed(language(remarkIf(endsState), ALL), "a b! b b");
  }

  @Test
  void notIfItSetAState() {
    Predicate<Scanner> setsState =
        s -> {
          boolean had = s.state() != null;
          s.state("set");
          return had;
        };
    assertEquals(
        List.of(BLANK, BLANK, REMARK), spaces(language(remarkIf(setsState), ALL), "a b? b b"));
  }

  @Test
  void notAtTheStartOfALine() {
    assertEachSpaceIsLexed(language(remarkIf(Scanner::atLineStart), ALL), "a b\n b b");
  }

  @Test
  void notIfItAskedForTheHint() {
    Rule hintsOnce =
        p -> {
          p.bump();
          p.bump();
          p.hint(1);
          all(p);
        };
    assertEachSpaceIsLexed(language(remarkIf(s -> s.hint() == 1), hintsOnce), "a b b b");
  }

  @Test
  void notIfItAskedAboutRepairs() {
    Rule fails =
        p -> {
          all(p);
          p.error(BAD);
        };
    assertEquals(List.of(REMARK), spaces(language(remarkIf(Scanner::repairing), fails), "a b"));
  }

  @Test
  void notInAnotherMode() {
    Rule switchesOnce =
        p -> {
          p.bump();
          p.bump();
          Lexer first = p.mode(remarkIf(s -> true));
          p.bump();
          p.mode(first);
          all(p);
        };
    assertEachSpaceIsLexed(language(remarkIf(s -> false), switchesOnce), "a b b b");
  }

  @Test
  void notIfItHadAProblem() {
    Predicate<Scanner> complains =
        s -> {
          s.error(0, BAD);
          return false;
        };
    Language language = language(remarkIf(complains), ALL);
    assertEquals(2, Document.parse(language, "a b b").diagnostics().size());
  }
}
