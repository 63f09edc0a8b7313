package dev.holly.refactor;

import static dev.holly.refactor.Samples.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.elixir.ElixirKind;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternTest {
  private static List<String> find(CodePattern pattern, Language language, String source) {
    return pattern.findAll(Document.parse(language, source)).stream().map(Match::text).toList();
  }

  private static String captures(Language language, String pattern, String source) {
    return CodePattern.compile(language, pattern).findAll(Document.parse(language, source)).stream()
        .map(Match::captures)
        .toList()
        .toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      f($X)                ¦ f(a + b); f(1, 2); f(); M.f(3)     ¦ [{X=a + b}]
      f($$$XS)             ¦ f(); f(1, k: 2)                    ¦ [{XS=}, {XS=1, k: 2}]
      f($$$A, 0, $$$B)     ¦ f(1, 2, 0, 3); f(1)                ¦ [{A=1, 2, B=3}]
      f($_, $_)            ¦ f(1, 2)                            ¦ [{}]
      $X == $X             ¦ g(a,b) == g( a, (b) ); a == b      ¦ [{X=g(a,b)}]
      f($X)                ¦ f(f(1))                            ¦ [{X=f(1)}, {X=1}]
      f($X)                ¦ "f(1) #{f(2)}" # f(3)              ¦ [{X=2}]
      "$X"                 ¦ "a"; "$X"                          ¦ [{}]
      length($X) == 0      ¦ (length(a)) == 0                   ¦ [{X=a}]
      $A * $B + 1          ¦ a * (b + 1)                        ¦ []
      timeout: $T          ¦ f(a, timeout: 5); %{timeout: 6}    ¦ [{T=5}, {T=6}]
      $K: $K               ¦ [a: a, b: c]                       ¦ [{K=a}]
      $K => 1              ¦ %{"a" => 1}                        ¦ [{K="a"}]
      {:ok, $V} -> $V      ¦ fn {:ok, v} -> v end               ¦ [{V=v}]
      $M.$F($X)            ¦ A.B.c(1)                           ¦ [{M=A.B, F=c, X=1}]
      %$S{}                ¦ %A{}                               ¦ [{S=A}]
      def $F($$$A) do $$$B end ¦ def f(a) do a; 2 end           ¦ [{F=f, A=a, B=a; 2}]
      $V = $E; $V          ¦ f(a = 1, a); b = 2; b              ¦ [{V=b, E=2}]
      f($X)                ¦ f(1 +)                             ¦ []
      """)
  void elixir(String pattern, String source, String expected) {
    assertEquals(expected, captures(ELIXIR, pattern, source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      f(?X)                ¦ f($a + 1); f(1, 2); f(a => 1);     ¦ [{X=$a + 1}]
      length ?X            ¦ length $a; length($b);             ¦ [{X=$a}, {X=$b}]
      ?O->m(???A)          ¦ $o->m(a => 1); Foo->m();           ¦ [{O=$o, A=a => 1}, {O=Foo, A=}]
      ?F(1)                ¦ g(1);                              ¦ [{F=g}]
      if (?C) { ???B }     ¦ if ($a) { f(); g(); }              ¦ [{C=$a, B=f(); g();}]
      sub ?N { ?X }        ¦ sub one { 1; }                     ¦ [{N=one, X=1}]
      ?S =~ /a?B/          ¦ $s =~ /a?B/; $t =~ /ac/;           ¦ [{S=$s}]
      key => ?V            ¦ f(a => 1, key => 2);               ¦ [{V=2}]
      $x                   ¦ print "$x", '$x';                  ¦ [{}]
      ?A && $b             ¦ -f && $b;                          ¦ [{A=-f}]
      f() x ?N             ¦ (f()) x 3; f() x 4;                ¦ [{N=4}]
      for (?A;;) { }       ¦ for (;$a;) { } for ($b;;) { }      ¦ [{A=$b}]
      """)
  void perl(String pattern, String source, String expected) {
    assertEquals(expected, captures(PERL, pattern, source));
  }

  @Test
  void aLanguageNeedsNoSupportOfItsOwn() {
    assertEquals("[{V=[1]}]", captures(JSON, "\"a\": $V", "{\"b\": {\"a\": [1]}}"));
    assertEquals("[{XS=1, 2}]", captures(JSON, "[$$$XS, null]", "[1, 2, null]"));
    assertEquals("[{P=80}]", captures(Languages.byName("toon"), "port: $P", "web:\n  port: 80"));
  }

  @Test
  void aRepeatedHeredocMustHaveTheSameBody() {
    assertEquals("[]", captures(PERL, "f(?X, ?X)", "f(<<A, <<A);\n1\nA\n2\nA\n"));
    assertEquals("[{X=<<A}]", captures(PERL, "f(?X, ?X)", "f(<<A, <<A);\n1\nA\n1\nA\n"));
  }

  @Test
  void constraintsNarrowMatches() {
    String source = "f(1)\nf(name)\ng(f(other))\nf([h(2)])\n";
    CodePattern call = CodePattern.compile(ELIXIR, "f($X)");
    CodePattern outer = CodePattern.compile(ELIXIR, "g($_)");
    assertEquals(
        List.of("f(1)"),
        find(call.where("X", Constraint.kind(ElixirKind.INTEGER)), ELIXIR, source));
    assertEquals(List.of("f(name)"), find(call.where("X", Constraint.text("n.*")), ELIXIR, source));
    assertEquals(List.of("f(other)"), find(call.where(Constraint.inside(outer)), ELIXIR, source));
    assertEquals(
        3, find(call.where(Constraint.not(Constraint.inside(outer))), ELIXIR, source).size());
    assertEquals(
        List.of("f([h(2)])"),
        find(call.where(Constraint.has(CodePattern.compile(ELIXIR, "h($_)"))), ELIXIR, source));
    assertThrows(IllegalArgumentException.class, () -> call.where("Y", node -> true));
  }

  @Test
  void aConstraintMakesSequencesBacktrack() {
    CodePattern pattern =
        CodePattern.compile(ELIXIR, "f($$$, $X, $$$)").where("X", Constraint.text(":.*"));
    assertEquals(
        Map.of("X", ":b"),
        pattern.findAll(Document.parse(ELIXIR, "f(a, :b, c)")).get(0).captures());
  }

  @Test
  void aKindFindsTriviaToo() {
    assertEquals(List.of("# c"), find(CodePattern.ofKind(ELIXIR, "comment"), ELIXIR, "a # c\n"));
    assertThrows(IllegalArgumentException.class, () -> CodePattern.ofKind(ELIXIR, "nonesuch"));
  }

  @Test
  void faultsHaveACaret() {
    String broken =
        assertThrows(PatternException.class, () -> CodePattern.compile(ELIXIR, "f($LONG_NAME, ])"))
            .getMessage();
    assertTrue(broken.endsWith("\n  f($LONG_NAME, ])\n                ^"), broken);
    assertEquals(
        "the pattern does not capture `$Y`\n  g($Y)\n    ^",
        assertThrows(PatternException.class, () -> Rewrite.compile(ELIXIR, "f($X)", "g($Y)"))
            .getMessage());
    assertThrows(PatternException.class, () -> Rewrite.compile(ELIXIR, "f($$$X)", "g($X)"));
    assertThrows(PatternException.class, () -> CodePattern.compile(ELIXIR, " "));
    assertThrows(PatternException.class, () -> CodePattern.compile(ELIXIR, "$$$X"));
  }

  @Test
  void longChainsNeedNoStack() {
    String chain = "a" + " + a".repeat(50_000);
    assertEquals(
        1,
        find(CodePattern.compile(ELIXIR, "f($X, $X)"), ELIXIR, "f(" + chain + ", " + chain + ")")
            .size());
  }
}
