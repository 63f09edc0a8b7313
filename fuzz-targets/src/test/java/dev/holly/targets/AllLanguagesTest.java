package dev.holly.targets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Programs;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.FuzzCase;
import dev.holly.fuzz.Fuzzer;
import dev.holly.fuzz.Promises;
import dev.holly.fuzz.RandomEdits;
import dev.holly.incremental.Document;
import dev.holly.ixml.Ixml;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.StandardKind;
import dev.holly.syntax.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllLanguagesTest {
  private static final List<String> EXAMPLES =
      List.of("cart.ex", "inventory.pl", "prices.json", "orders.toon", "ixml/settings.ixml");

  private static String example(String name) throws IOException {
    return Files.readString(Programs.ROOT.resolve("examples").resolve(name));
  }

  @Test
  void whatTheFuzzersFoundStaysFixed() throws IOException {
    try (Stream<Path> files = Files.list(Programs.ROOT.resolve("fuzz-targets/findings"))) {
      List<Path> saved = files.sorted().toList();
      assertFalse(saved.isEmpty());
      for (Path file : saved) {
        FuzzCase found = FuzzCase.parse(Files.readString(file));
        assertEquals(
            Optional.empty(),
            Fuzzer.of(Languages.byName(found.language())).replay(found),
            file.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGrammarIsFuzzedFromItsOwnSentences(Ixml.Mode mode) throws IOException {
    Fuzzer.Report report =
        Fuzzer.of(Ixml.compile(example("ixml/settings.ixml"), mode)).withEdits(500).run();
    assertEquals(Optional.empty(), report.finding());
  }

  @ParameterizedTest
  @EnumSource
  void workOnHostileTextIsLinear(Hostile hostile) {
    for (Language language : Languages.installed().all()) {
      long[] work = new long[2];
      for (int i = 0; i < 2; i++) {
        String text = hostile.text(language, i == 0 ? 200 : 20);
        Document document = Document.parse(language, text);
        Promises.checkLossless(document, text);
        work[i] =
            text.length()
                + document.statistics().charactersExamined()
                + document.statistics().nodesBuilt();
      }
      assertTrue(work[1] <= 15 * work[0], language.name() + " " + Arrays.toString(work));
    }
  }

  /**
   * Each thread edits the same versions, whose diagnostics and line index none has asked for yet.
   */
  @Test
  void eightThreadsGetTheResultsOfOne() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (String name : EXAMPLES) {
        Language language = Languages.installed().forFileName(name).orElseThrow();
        List<String> expected = work(versions(language, example(name)));
        List<Document> shared = versions(language, example(name));
        for (Future<List<String>> result :
            pool.invokeAll(Collections.<Callable<List<String>>>nCopies(8, () -> work(shared)))) {
          assertEquals(expected, result.get());
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  private static List<Document> versions(Language language, String text) {
    RandomEdits edits = new RandomEdits(1, List.of());
    return Stream.iterate(
            Document.parse(language, text.repeat(3)),
            document -> document.edit(edits.next(document.text().toString())))
        .limit(4L * Scale.FACTOR)
        .toList();
  }

  private static List<String> work(List<Document> versions) {
    RandomEdits edits = new RandomEdits(2, List.of());
    return versions.stream()
        .flatMap(
            document -> Stream.of(document, document.edit(edits.next(document.text().toString()))))
        .map(
            document ->
                document.root().dump()
                    + document.diagnostics()
                    + document.outline()
                    + document.changedRanges()
                    + document.text().lineCount())
        .toList();
  }

  @Test
  void oneTokenKeepsOnlyItsFirstProblems() {
    Document document = Document.parse(Languages.byName("json"), '"' + "\\q".repeat(500) + '"');
    assertEquals(100, document.diagnostics().size());
  }

  @Test
  void aTextWithTooManyProblemsIsCutShortInEveryVersionAlike() {
    String junk = "\u0001 1,".repeat(60_000);
    Document document = Document.parse(Languages.byName("json"), "[" + junk);
    for (boolean cut : new boolean[] {false, true}) {
      document = document.edit(TextEdit.insert(1, cut ? junk.repeat(3) : "2,"));
      Promises.checkExact(document);
      assertEquals(
          cut, document.root().tokens().anyMatch(token -> token.kind() == StandardKind.UNPARSED));
    }
  }
}
