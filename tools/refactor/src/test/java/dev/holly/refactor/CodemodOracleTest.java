package dev.holly.refactor;

import static dev.holly.refactor.Samples.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.syntax.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole codemods, judged by Elixir's parser, PPI and perl. */
@Tag("conformance")
class CodemodOracleTest {
  @TempDir Path folder;

  /** Returns "old, tab, new" for each file that holds a word, whether or not it has a match. */
  private List<String> rewriteCorpus(
      Language language, String word, String pattern, String template, int maxLength)
      throws Exception {
    Rewrite rewrite = Rewrite.compile(language, pattern, template);
    List<String> pairs = new ArrayList<>();
    for (Path path : Corpus.files(language.name())) {
      SourceFile file = SourceFile.decode(Files.readAllBytes(path), language.allowsLatin1());
      if (file.text().contains(word) && file.text().length() <= maxLength) {
        String text =
            rewrite.apply(Document.parse(language, file.text())).document().text().toString();
        pairs.add(
            path + "\t" + Files.write(folder.resolve(pairs.size() + ".txt"), file.encode(text)));
      }
    }
    return pairs;
  }

  private static void assertAllSame(List<String> questions, List<String> answers, int least) {
    int count = 0;
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).startsWith("same ")) {
        count += Integer.parseInt(answers.get(i).substring("same ".length()));
      } else {
        wrong.add(answers.get(i) + ": " + questions.get(i));
      }
    }
    System.out.printf("%d substitutions agree in %d files%n", count, answers.size());
    assertEquals(List.of(), wrong);
    assertTrue(count >= least, "only " + count + " substitutions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      length      ¦ length($X) == 0  ¦ Enum.empty?($X)  ¦ 1
      Map.get     ¦ Map.get($M, $K)  ¦ $M[$K] || nil    ¦ 19
      <>          ¦ $A <> $B         ¦ $B * $A          ¦ 1000
      """)
  void elixirGivesTheSameAst(String word, String pattern, String template, int least)
      throws Exception {
    String holes = (pattern + "\t" + template + "\t").replace("$", "hole_");
    List<String> questions =
        rewriteCorpus(ELIXIR, word, pattern, template, Integer.MAX_VALUE).stream()
            .map(pair -> holes + pair)
            .toList();
    assertAllSame(
        questions,
        Programs.ask(
            List.of("elixir", Programs.script("conformance/elixir/substitute.exs")), questions),
        least);
  }

  /** PPI is slow, so CI leaves out the larger files. -Dholly.scale=100 takes all. */
  @Test
  void ppiFindsTheSameCallsAndNothingElseChanged() throws Exception {
    List<String> questions =
        rewriteCorpus(PERL, ") eq ", "ref(?X) eq ?Y", "is_ref(?X, ?Y)", 15_000 * Scale.FACTOR);
    assertAllSame(
        questions,
        Programs.ask(List.of("perl", Programs.script("conformance/perl/is-ref.pl")), questions),
        10);
  }

  /**
   * For all triples of operators: the result means what full parentheses do, and has none to spare.
   */
  @Test
  void perlNeedsExactlyTheParenthesesThatAreAdded() throws Exception {
    List<String> operators = List.of("**", "*", "-", "<<", "<", "==", "&");
    List<String> needed = new ArrayList<>();
    List<String> spare = new ArrayList<>();
    for (String middle : operators) {
      for (String template : List.of("?X " + middle + " $c", "$c " + middle + " ?X")) {
        for (String inner : operators) {
          for (String outer : operators) {
            for (String place : List.of("# " + outer + " $d", "$d " + outer + " #")) {
              String capture = "$a " + inner + " $b";
              String result =
                  rewrite(PERL, "f(?X)", template, place.replace("#", "f(" + capture + ")"));
              needed.add(
                  result
                      + "\t"
                      + place.replace(
                          "#", "(" + template.replace("?X", "(" + capture + ")") + ")"));
              Document.parse(PERL, result)
                  .root()
                  .descendants()
                  .filter(node -> node.kind().name().equals("PARENTHESES"))
                  .forEach(
                      pair ->
                          spare.add(
                              result
                                  + "\t"
                                  + new StringBuilder(result)
                                      .deleteCharAt(pair.end() - 1)
                                      .deleteCharAt(pair.start())));
            }
          }
        }
      }
    }
    List<String> oracle = List.of("perl", Programs.script("conformance/perl/precedence.pl"));
    assertEquals(
        List.of(),
        Programs.ask(oracle, needed).stream()
            .filter(answer -> !answer.startsWith("same"))
            .limit(10)
            .toList());
    assertEquals(
        List.of(),
        Programs.ask(oracle, spare).stream()
            .filter(answer -> answer.startsWith("same"))
            .limit(10)
            .toList());
    System.out.printf(
        "%d expressions, with %d pairs of parentheses%n", needed.size(), spare.size());
    assertTrue(spare.size() > needed.size() / 2);
  }
}
