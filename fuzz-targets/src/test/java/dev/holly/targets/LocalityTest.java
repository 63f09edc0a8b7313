package dev.holly.targets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Scale;
import dev.holly.fuzz.Promises;
import dev.holly.incremental.Document;
import dev.holly.parser.Languages;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A space or a line break in or around any long construct costs at most 5% of a 200 KB text. */
class LocalityTest {
  private static final int SIZE = 200_000;

  /** A text is its head, its part many times over, and its tail. */
  record Construct(String language, String head, String part, String tail) {}

  static Stream<Construct> constructs() {
    return Stream.of(
        new Construct("json", "[", "{\"a\": [1, 2]}, ", "1]"),
        new Construct("jsonc", "[1,\n", "// comment\n", "1]"),
        new Construct("jsonc", "[1, ", "/* comment */ ", "1]"),
        new Construct("toon", "a: 1\n", "# comment\n", ""),
        new Construct("ixml", "s: 'a'.\n", "{comment}\n", ""),
        new Construct("elixir", "defmodule A do\n", "  def f(x), do: x + 1\n", "end\n"),
        new Construct("elixir", "def f do\n  y = x\n", "  |> A.B.map(&(&1 + 1))\n", "end\n"),
        new Construct("elixir", "a", ".b(1)", "\n"),
        new Construct("elixir", "@type t ::\n  :a\n", "  | :b\n", ""),
        new Construct("elixir", "x = [", "f(1), ", "2]"),
        new Construct("elixir", "case x do\n", "  {:a, b} ->\n    b\n", "end"),
        new Construct("elixir", "x = 1\n", "# comment\n", "y = 2\n"),
        new Construct("perl", "package A {\n", "    sub f { return 1; }\n", "}\n"),
        new Construct("perl", "sub f {\n", "  my $x = g(1);\n", "}\n"),
        new Construct("perl", "", "f(1); ", "\n"),
        new Construct("perl", "$x\n", "  ->f(1)\n", ";"),
        new Construct("perl", "my $x = 'a'\n", "  . $b\n", ";"),
        new Construct("perl", "my $x =\n", "  $a ? 1 :\n", "2;"),
        new Construct("perl", "if ($x) { 1 }\n", "elsif ($y) { 2 }\n", ""),
        new Construct("perl", "sub f {\n  1;\n}\n", "# comment\n", "f();"));
  }

  @ParameterizedTest
  @MethodSource("constructs")
  void typingBlanksIsLocal(Construct construct) {
    int times = SIZE / construct.part.length();
    String text = construct.head + construct.part.repeat(times) + construct.tail;
    Document document = Document.parse(Languages.byName(construct.language), text);
    assertFalse(document.root().hasError());
    int start = construct.head.length();
    int middle = start + construct.part.length() * (times / 2);
    for (int at : new int[] {0, start, middle}) {
      for (String typed : List.of(" ", "\n")) {
        Document edited = document.edit(TextEdit.insert(at, typed));
        Promises.checkLocal(edited, SIZE / 20);
        // Comparing names too takes far longer, so in CI one edit stands for all.
        if (Scale.FACTOR > 1 || at == middle && typed.equals("\n")) {
          Promises.checkExact(edited);
        } else {
          assertSameSyntaxAsFresh(edited);
        }
      }
    }
  }

  private static void assertSameSyntaxAsFresh(Document edited) {
    Document fresh = Document.parse(edited.language(), edited.text().toString());
    assertTrue(fresh.root().green().equals(edited.root().green()), "the trees differ");
    assertEquals(fresh.diagnostics(), edited.diagnostics());
  }

  @Test
  void aSpaceBeforeANodeLeavesItTheSameObject() {
    assertKept("json", "[" + "1, ".repeat(500) + "1]");
    assertKept("perl", "if ($x) {\n" + "  f(1);\n".repeat(500) + "}");
    assertKept("elixir", "defmodule A do\n" + "  f(1)\n".repeat(500) + "end");
  }

  private static void assertKept(String language, String text) {
    Document document = Document.parse(Languages.byName(language), text);
    assertSame(
        document.root().significantChildren().get(0).green(),
        document.edit(TextEdit.insert(0, " ")).root().significantChildren().get(0).green());
  }
}
