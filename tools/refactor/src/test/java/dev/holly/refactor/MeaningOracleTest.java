package dev.holly.refactor;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Codemods that keep the meaning, judged by the real implementations. CI takes a share of the
 * smaller files, and -Dholly.scale=24 all.
 */
@Tag("conformance")
class MeaningOracleTest {
  private static final int MAX_LENGTH = 50_000 * Scale.FACTOR;

  private static final String ELIXIR =
      """
      Map.get($M, $K)                   ¦ Map.get($M, $K, nil)
      Keyword.get($O, $K)               ¦ $O[$K]
      $M[$K]                            ¦ Access.get($M, $K)
      Enum.map($X, $F)                  ¦ $X |> Enum.map($F)
      $X |> Enum.reverse()              ¦ :lists.reverse($X)
      $A != $B                          ¦ $B != $A
      is_nil($X)                        ¦ $X == nil
      inspect($X)                       ¦ Kernel.inspect($X)
      inspect($X, $O)                   ¦ Kernel.inspect($X, $O ++ [])
      Mix.raise($M)                     ¦ Mix.raise($M, exit_status: 1)
      if $C do¶  $$$A¶else¶  $$$B¶end   ¦ unless $C do¶  $$$B¶else¶  $$$A¶end
      unless $C do¶  $$$B¶end           ¦ if !$C do¶  $$$B¶end
      if $C do¶  $$$B¶end               ¦ case !$C do¶  true ->¶    nil¶¶  false ->¶    $$$B¶end
      def $H do¶  $$$B¶end              ¦ def $H do¶  try do¶    $$$B¶  after¶    :ok¶  end¶end
      """;

  /** A third column names what conformance/perl/meaning.pl must allow for. */
  private static final String PERL =
      """
      if (?C) { ???A } else { ???B }    ¦ unless (?C) { ???B } else { ???A } ¦ swapped
      ?S if ?C;                         ¦ ?C and ?S;
      ?S unless ?C;                     ¦ ?C or ?S;
      ?A && ?B                          ¦ ?A and ?B
      !?X                               ¦ not ?X
      @{?X}                             ¦ ?X->@* ¦ braces
      $self->{?K}                       ¦ $$self{?K}
      ?O->?M()                          ¦ ?O->?M
      bless ?A, ?B                      ¦ bless(?A => ?B)
      push ?A, ???R                     ¦ push(?A, ???R)
      $_[0]                             ¦ $Holly::first ¦ element
      $name                             ¦ $name_renamed ¦ renamed
      """;

  @TempDir Path folder;

  private record Change(String[] codemod, Path old, Path changed, int matches) {}

  private List<Change> rewrite(Language language, String codemods, int every) throws Exception {
    Map<String[], Rewrite> rewrites = new LinkedHashMap<>();
    for (String line : codemods.lines().toList()) {
      String[] parts = line.split(" *¦ *", -1);
      rewrites.put(
          parts,
          Rewrite.compile(language, parts[0].replace('¶', '\n'), parts[1].replace('¶', '\n'))
              .skippingRefused());
    }
    List<Change> changes = new ArrayList<>();
    List<Path> files = Corpus.files(language.name());
    int matches = 0;
    int refused = 0;
    for (int i = 0; i < files.size(); i += Scale.stride(every)) {
      SourceFile file =
          SourceFile.decode(Files.readAllBytes(files.get(i)), language.allowsLatin1());
      if (file.text().length() > MAX_LENGTH) {
        continue;
      }
      Document document = Document.parse(language, file.text());
      for (Map.Entry<String[], Rewrite> codemod : rewrites.entrySet()) {
        List<Match> found =
            codemod.getValue().matches(document).stream()
                .filter(MeaningOracleTest::isEquivalent)
                .toList();
        EditResult result = codemod.getValue().apply(document, found);
        matches += found.size();
        refused += result.skipped().size();
        if (!result.edits().isEmpty()) {
          assertEquals(Samples.comments(document), Samples.comments(result.document()));
          byte[] bytes = file.encode(result.document().text().toString());
          Path changed = Files.write(folder.resolve(changes.size() + ".txt"), bytes);
          changes.add(
              new Change(
                  codemod.getKey(), files.get(i), changed, found.size() - result.skipped().size()));
        }
      }
    }
    System.out.printf(
        "%s: %d codemods, %d matches, %d refused, %d changed files%n",
        language.name(), rewrites.size(), matches, refused, changes.size());
    assertTrue(refused < matches / 20, "too many were refused");
    assertTrue(changes.stream().map(Change::codemod).distinct().count() >= 10);
    return changes;
  }

  /** In Perl, `our` holds from its place on, so the condition of its statement cannot go first. */
  private static boolean isEquivalent(Match match) {
    return !match.text().startsWith("our ");
  }

  private static String forOracle(String code) {
    return code.replace("$$$", "holes_").replace("$", "hole_");
  }

  @Test
  void elixirKeepsItsAstAndStaysFormatted() throws Exception {
    List<Change> changes = rewrite(Samples.ELIXIR, ELIXIR, 12);
    List<String> answers =
        Programs.ask(
            List.of("elixir", Programs.script("conformance/elixir/meaning.exs")),
            changes.stream()
                .map(
                    change ->
                        String.join(
                            "\t",
                            forOracle(change.codemod()[0]),
                            forOracle(change.codemod()[1]),
                            change.old().toString(),
                            change.changed().toString()))
                .toList());
    List<String> wrong = new ArrayList<>();
    Map<String, int[]> cleanOfAll = new TreeMap<>();
    for (int i = 0; i < answers.size(); i++) {
      String[] answer = answers.get(i).split(" ", -1);
      Change change = changes.get(i);
      if (!answer[0].equals("same") || Integer.parseInt(answer[1]) < change.matches()) {
        wrong.add(answers.get(i) + " for " + change.codemod()[0] + " in " + change.old());
      } else if (!answer[2].equals("unformatted")) {
        int[] counts = cleanOfAll.computeIfAbsent(change.codemod()[0], key -> new int[2]);
        counts[0] += answer[2].equals("clean") ? 1 : 0;
        counts[1]++;
        if (!answer[2].equals("clean") && Boolean.getBoolean("holly.verbose")) {
          System.out.println(answer[2] + " by " + change.codemod()[0] + " in " + change.old());
        }
      }
    }
    cleanOfAll.forEach(
        (codemod, n) -> System.out.printf("%4d of %4d clean: %s%n", n[0], n[1], codemod));
    wrong.forEach(System.out::println);
    assertEquals(0, wrong.size(), "files that differ, as printed");
    int clean = cleanOfAll.values().stream().mapToInt(n -> n[0]).sum();
    int all = cleanOfAll.values().stream().mapToInt(n -> n[1]).sum();
    assertTrue(all > 0 && clean >= 0.95 * all, clean + " of " + all + " stay formatted");
  }

  @Test
  void perlDeparsesTheSame() throws Exception {
    List<Change> changes = rewrite(Samples.PERL, PERL, 24);
    List<String> answers =
        Programs.ask(
            List.of("perl", Programs.script("conformance/perl/meaning.pl")),
            changes.stream()
                .map(
                    change ->
                        change.old()
                            + "\t"
                            + change.changed()
                            + "\t"
                            + (change.codemod().length > 2 ? change.codemod()[2] : ""))
                .toList());
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      if (!List.of("same", "unjudged").contains(answers.get(i))) {
        wrong.add(
            answers.get(i) + " for " + changes.get(i).codemod()[0] + " in " + changes.get(i).old());
      }
    }
    long same = answers.stream().filter("same"::equals).count();
    System.out.printf("perl: %d of %d deparse the same%n", same, answers.size());
    wrong.forEach(System.out::println);
    assertEquals(0, wrong.size(), "files that differ, as printed");
    assertTrue(same > 0.9 * answers.size(), "too few could be judged");
  }
}
