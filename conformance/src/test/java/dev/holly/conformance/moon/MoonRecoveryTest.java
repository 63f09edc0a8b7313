package dev.holly.conformance.moon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Scale;
import dev.holly.fuzz.Promises;
import dev.holly.fuzz.RecoveryScore;
import dev.holly.incremental.Document;
import dev.holly.parser.Grammar;
import dev.holly.parser.Language;
import dev.holly.syntax.Diagnostic;
import dev.holly.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a language with no recovery code of its own gets from the toolkit. */
class MoonRecoveryTest {
  private static final Language MOON = new Moon();
  private static final List<String> PROGRAMS =
      IntStream.range(0, 40).mapToObj(seed -> RandomMoon.program(seed, 6)).toList();

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Scale.FACTOR);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void halfTypedCodeAndSingleSlipsAreContained(int seed) {
    RecoveryScore score = RecoveryScore.of(MOON, PROGRAMS, seed);
    assertEquals(PROGRAMS.size(), score.texts());
    assertTrue(score.typing().ratio() >= 0.95 && score.one().ratio() >= 0.95, score.toString());
    System.out.println(score);
  }

  @Test
  void theScoreIsRepeatableAndShowsEachMiss() {
    List<String> texts = List.of(PROGRAMS.get(0), "function broken(", "x = 1\n", PROGRAMS.get(1));
    List<RecoveryScore.Miss> misses = new ArrayList<>();
    RecoveryScore score = RecoveryScore.of(MOON, texts, 1, misses::add);
    assertEquals(2, score.texts());
    assertEquals(score, RecoveryScore.of(MOON, texts, 1));
    assertEquals(
        Stream.of(score.typing(), score.one(), score.three(), score.restored())
            .mapToInt(share -> share.tried() - share.held())
            .sum(),
        misses.size());
  }

  @Test
  void theScoreFallsWhereLayoutSaysNothing() {
    List<String> flat =
        PROGRAMS.stream().limit(10).map(text -> text.replaceAll("--.*|\\s+", " ")).toList();
    assertTrue(RecoveryScore.of(MOON, flat, 1).typing().ratio() < 0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(", "t = {", "t = {a, ", "f(g(a"})
  void aBracketLeftOpenAtTheTopIsALocalEdit(String typed) {
    String text = RandomMoon.program(7, 600);
    int at = text.indexOf("\nlocal function", text.length() / 2);
    Document edited = Document.parse(MOON, text).edit(TextEdit.insert(at, "\n" + typed + "\n"));
    Promises.checkExact(edited);
    Promises.checkLocal(edited, text.length() / 20);
    assertEquals(1, edited.diagnostics().size());
  }

  private static String fixed(String text) {
    Document broken = Document.parse(MOON, text);
    assertEquals(1, broken.diagnostics().size(), broken.diagnostics().toString());
    Document mended = broken.edit(broken.diagnostics().get(0).fixes().get(0).edit());
    assertEquals(List.of(), mended.diagnostics());
    return mended.root().text();
  }

  /** Each text is right as it stands, and broken by taking out what is between the bars. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "if a| then|\n  f(b)\nend\n",
        "if a |then |f(b) end\n",
        "while a do f(c)| end|\n",
        "function f(a, b|)|\n  return a\nend\n",
        "f(a|,| b)\n",
        "g(1)\nf|(|\"a\", b)\n",
        "f(|{|x = 1, y = 2})\n",
        "function f()\n  if a then\n    g()\n|  end\n|  h()\nend\n",
        "function f()\r\n\tif a then\r\n\t\tg()\r\n|\tend\r\n|\th()\r\nend\r\n"
      })
  void theFirstFixRestoresTheTextWithItsSpacing(String marked) {
    assertEquals(marked.replace("|", ""), fixed(marked.replaceAll("\\|[^|]*\\|", "")));
  }

  @Test
  void aFixCanDeleteOrReplace() {
    assertEquals("f(a)\n", fixed("f(a))\n"));
    assertEquals("f(a)\n", fixed("f(a}\n"));
  }

  @Test
  void fixesAreTriedOnlyWhenTheyAreAskedFor() {
    int[] parses = {0};
    Language counted =
        new Language() {
          @Override
          public String name() {
            return "counted";
          }

          @Override
          public List<String> extensions() {
            return List.of();
          }

          @Override
          public Grammar grammar() {
            parses[0]++;
            return MOON.grammar();
          }
        };
    Document edited = Document.parse(counted, "f(a, b)\n").edit(TextEdit.delete(3, 4));
    Promises.checkExact(edited);
    assertEquals(3, parses[0]);
    List<Diagnostic.Fix> fixes = List.copyOf(edited.diagnostics().get(0).fixes());
    int afterSearch = parses[0];
    assertTrue(afterSearch > 3);
    assertEquals(fixes, edited.diagnostics().get(0).fixes());
    assertEquals(afterSearch, parses[0]);
    assertEquals(fixes, Document.parse(MOON, "f(a b)\n").diagnostics().get(0).fixes());
  }
}
