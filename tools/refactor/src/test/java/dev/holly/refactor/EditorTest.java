package dev.holly.refactor;

import static dev.holly.refactor.Samples.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.SyntaxNode;
import dev.holly.syntax.TextRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest {
  private static String edit(Language language, String source, String steps) {
    Document document = Document.parse(language, source.replace('¶', '\n'));
    Editor editor = Editor.of(document);
    for (String step : steps.replace('¶', '\n').split(" & ", -1)) {
      String[] words = step.split(" ~ ", -1);
      SyntaxNode node = node(document, words[1]);
      switch (words[0]) {
        case "remove" -> editor.remove(node);
        case "drop" -> editor.removeWithComments(node);
        case "replace" -> editor.replace(node, words[2]);
        case "wrap" -> editor.wrap(node, words[2]);
        case "before" -> editor.insertBefore(node, words[2]);
        case "after" -> editor.insertAfter(node, words[2]);
        case "moveBefore" -> editor.moveBefore(node, node(document, words[2]));
        case "moveAfter" -> editor.moveAfter(node, node(document, words[2]));
        default -> throw new IllegalArgumentException(step);
      }
    }
    return text(document, editor.apply()).replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      [a, b, c]              ¦ remove ~ a                     ¦ [b, c]
      [a, b, c]              ¦ remove ~ b & remove ~ c        ¦ [a]
      [a, b]                 ¦ remove ~ a & remove ~ b        ¦ []
      [¶  a,¶  b¶]           ¦ remove ~ b                     ¦ [¶  a¶]
      [¶  a, # x¶  b # y¶]   ¦ remove ~ b                     ¦ [¶  a # x¶  # y¶]
      [¶  a,¶  # x¶  b # y¶] ¦ drop ~ b                       ¦ [¶  a¶]
      a¶f(# x¶  1)¶b         ¦ remove ~ f(# x¶  1)            ¦ a¶# x¶b
      a¶¶b¶¶c¶               ¦ remove ~ b                     ¦ a¶¶c¶
      m do¶  a¶¶  b¶end      ¦ remove ~ b                     ¦ m do¶  a¶end
      m do¶  a¶¶  b¶end      ¦ remove ~ a                     ¦ m do¶  b¶end
      a # x¶b                ¦ remove ~ # x                   ¦ a¶b
      f(a)                   ¦ after ~ a ~ b & after ~ a ~ c  ¦ f(a, b, c)
      f(a)                   ¦ before ~ a ~ b & before ~ a ~ c ¦ f(b, c, a)
      f(a)                   ¦ after ~ a ~ k: 1 & remove ~ a  ¦ f(k: 1)
      f()                    ¦ after ~ ( ~ a                  ¦ f(a)
      f(b)                   ¦ after ~ ( ~ a & before ~ ) ~ c ¦ f(a, b, c)
      f(a, b)                ¦ before ~ b ~ g x               ¦ f(a, (g x), b)
      m do a end             ¦ after ~ a ~ b                  ¦ m do a; b end
      [¶  a # x¶]            ¦ after ~ a ~ b                  ¦ [¶  a, # x¶  b¶]
      [¶  a, # x¶  c¶]       ¦ after ~ a ~ b # y              ¦ [¶  a, # x¶  b, # y¶  c¶]
      m do¶  # x¶  a¶end     ¦ before ~ a ~ f do¶  1¶end      ¦ m do¶  f do¶    1¶  end¶  # x¶  a¶end
      m do¶  a¶¶  b¶end      ¦ after ~ b ~ c                  ¦ m do¶  a¶¶  b¶¶  c¶end
      x = a * b              ¦ replace ~ a ~ c + d            ¦ x = (c + d) * b
      x = a * b              ¦ replace ~ * ~ /                ¦ x = a / b
      x = a + b              ¦ wrap ~ a + b ~ -$X             ¦ x = -(a + b)
      a # old¶b              ¦ replace ~ # old ~ # new        ¦ a # new¶b
      # x¶a # y¶m do¶  b¶end ¦ moveAfter ~ a ~ b              ¦ m do¶  b¶  # x¶  a # y¶end
      [a, b, c]              ¦ moveBefore ~ c ~ a             ¦ [c, a, b]
      [¶  a, # x¶  b¶]       ¦ moveAfter ~ a ~ b              ¦ [¶  b,¶  a # x¶]
      """)
  void elixir(String source, String steps, String expected) {
    assertEquals(expected, edit(ELIXIR, source, steps));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      use A; sub b {} c();          ¦ replace ~ use A; ~ a() & replace ~ sub b {} ~ b() ¦ a(); b(); c();
      a(); b();                     ¦ remove ~ a()                  ¦ b();
      a();¶                         ¦ after ~ a() ~ b()             ¦ a();¶b();¶
      { a() }                       ¦ after ~ a() ~ b()             ¦ { a(); b(); }
      a();¶                         ¦ after ~ a(); ~ sub b {}       ¦ a();¶sub b {}¶
      f(¶  1,¶);                    ¦ after ~ 1 ~ k => 2            ¦ f(¶  1,¶  k => 2,¶);
      f(a => 1, b => 2);            ¦ after ~ 1 ~ c => 3            ¦ f(a => 1, c => 3, b => 2);
      #!perl¶a();                   ¦ before ~ a(); ~ use strict;   ¦ #!perl¶use strict;¶a();
      f(<<A);¶a¶A¶g();¶             ¦ after ~ f(<<A); ~ h();        ¦ f(<<A);¶a¶A¶h();¶g();¶
      f(<<A);¶ a¶A¶{¶  g();¶}¶      ¦ moveAfter ~ f(<<A); ~ g();    ¦ {¶  g();¶  f(<<A);¶ a¶A¶}¶
      f(<<A, <<B);¶a¶A¶b¶B¶         ¦ remove ~ <<A                  ¦ f(<<B);¶b¶B¶
      f(<<A, <<B);¶a¶A¶b¶B¶         ¦ moveBefore ~ <<B ~ <<A        ¦ f(<<B, <<A);¶b¶B¶a¶A¶
      """)
  void perl(String source, String steps, String expected) {
    assertEquals(expected, edit(PERL, source, steps));
  }

  @Test
  void json() {
    assertEquals(
        "{¶  \"a\": 1,¶  \"b\": [2]¶}",
        edit(JSON, "{¶  \"a\": 1¶}", "after ~ \"a\": 1 ~ \"b\": [2]"));
  }

  @Test
  void overlapsAreRefusedWithBothRanges() {
    RefusedEditException refusal =
        assertThrows(
            RefusedEditException.class,
            () -> edit(ELIXIR, "[f(a), b]", "remove ~ f(a) & replace ~ a ~ c"));
    assertEquals(List.of(new TextRange(1, 5), new TextRange(3, 4)), refusal.ranges());
    assertThrows(
        RefusedEditException.class, () -> edit(ELIXIR, "[f(a), b]", "moveAfter ~ f(a) ~ a"));
  }

  @Test
  void changesThatWouldBreakOtherCodeAreRefused() {
    assertThrows(RefusedEditException.class, () -> edit(ELIXIR, "a - b", "remove ~ a"));
    assertThrows(RefusedEditException.class, () -> edit(ELIXIR, "a - b", "remove ~ b"));
    assertThrows(RefusedEditException.class, () -> edit(ELIXIR, "a + b + c", "replace ~ + ~ ="));
    assertThrows(RefusedEditException.class, () -> edit(ELIXIR, "f(k: 1)", "after ~ k: 1 ~ b"));
  }

  @Test
  void marksAreFoundAgain() {
    Document document = Document.parse(ELIXIR, "first(a)\nsecond(b)\nthird(c)\n");
    Editor editor = Editor.of(document);
    Mark inMoved = editor.mark(node(document, "a"));
    Mark inWrapped = editor.mark(node(document, "b"));
    Mark gone = editor.mark(node(document, "c"));
    Mark around = editor.mark(node(document, "third(c)"));
    Mark moved = editor.moveAfter(node(document, "first(a)"), node(document, "third(c)"));
    Mark wrapped = editor.wrap(node(document, "second(b)"), "log($X)");
    Mark replaced = editor.replace(node(document, "c"), "1 + 2");
    EditResult result = editor.apply();
    assertEquals("log(second(b))\nthird(1 + 2)\nfirst(a)\n", text(document, result));
    assertEquals(new TextRange(34, 35), result.find(inMoved).orElseThrow().range());
    assertEquals(new TextRange(11, 12), result.find(inWrapped).orElseThrow().range());
    assertEquals(Optional.empty(), result.find(gone));
    assertEquals(
        List.of("third(1 + 2)", "first(a)", "log(second(b))", "1 + 2"),
        Stream.of(around, moved, wrapped, replaced)
            .map(mark -> result.find(mark).orElseThrow().text())
            .toList());
  }

  @Test
  void changesReferToTheOriginalSoTwoNodesCanSwap() {
    Document document = Document.parse(ELIXIR, "f(a + 1) * b");
    Fragment other = Fragment.template(ELIXIR, "$X");
    Editor editor = Editor.of(document);
    editor.replace(node(document, "a + 1"), other.with("X", node(document, "b")));
    editor.replace(node(document, "b"), other.with("X", node(document, "a + 1")));
    assertEquals("f(b) * (a + 1)", text(document, editor.apply()));
  }

  @Test
  void aMissingNodeCanBeFilledIn() {
    Document document = Document.parse(ELIXIR, "f(a *)");
    Editor editor = Editor.of(document);
    editor.replace(node(document, ""), "b + 1");
    assertEquals("f(a *(b + 1))", text(document, editor.apply()));
  }

  @Test
  void aNodeOfAnotherVersionIsRejected() {
    Editor editor = Editor.of(Document.parse(ELIXIR, "a"));
    assertThrows(
        IllegalArgumentException.class,
        () -> editor.remove(node(Document.parse(ELIXIR, "a"), "a")));
  }
}
