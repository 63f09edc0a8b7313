package dev.holly.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.syntax.TextEdit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzerTest {
  @TempDir Path folder;

  @Test
  void aSoundLanguagePasses() {
    Fuzzer.Report report = Fuzzer.of(Planted.SOUND, Planted.SAMPLE).withEdits(5000).run();
    assertEquals(Optional.empty(), report.finding());
    assertEquals(5000, report.edits());
  }

  @ParameterizedTest
  @CsvSource({
    "DROPPED_CHARACTER, lossless, 1, 0",
    "HIDDEN_STATE, exact, 24, 1",
    "THROW, total, 1, 0",
    "LOOP, hang, 1, 0",
    "QUADRATIC_RECOVERY, work, 4, 0",
    "NO_LIST, local, 12, 0"
  })
  void aPlantedFaultIsCaughtShrunkAndReplayed(
      Planted language, String check, int maxLength, int maxSteps) throws IOException {
    Fuzzer fuzzer =
        Fuzzer.of(language, Planted.SAMPLE)
            .withEdits(20_000)
            .withPatience(Duration.ofSeconds(language == Planted.LOOP ? 1 : 10));
    Finding finding = fuzzer.run().finding().orElseThrow();
    assertEquals(check, finding.check(), finding::toString);
    FuzzCase shrunk = finding.fuzzCase();
    // From JDK 20 on a loop cannot be ended, and so is hardly shrunk.
    if (language != Planted.LOOP || Runtime.version().feature() < 20) {
      assertTrue(
          shrunk.text().length() <= maxLength && shrunk.steps().size() <= maxSteps,
          shrunk::toString);
    }
    finding.save(folder);
    assertTrue(
        assertThrows(AssertionError.class, () -> fuzzer.checkSaved(folder))
            .getMessage()
            .contains(check));
    Fuzzer.of(Planted.SOUND).checkSaved(folder);
  }

  @Test
  void anOracleIsHeard() {
    Oracle balanced =
        document -> {
          String text = document.text().toString();
          return document.hasErrors()
                  == (text.replace("(", "").length() != text.replace(")", "").length())
              ? Optional.empty()
              : Optional.of("counting says otherwise");
        };
    Finding finding =
        Fuzzer.of(Planted.SOUND, Planted.SAMPLE).withOracle(balanced).run().finding().orElseThrow();
    assertEquals(List.of("oracle", ")("), List.of(finding.check(), finding.fuzzCase().text()));
  }

  @Test
  void theSameSeedGivesTheSameRun() {
    Function<Long, List<String>> texts =
        seed -> {
          List<String> seen = new ArrayList<>();
          Fuzzer.of(Planted.SOUND, Planted.SAMPLE)
              .withSeed(seed)
              .withEdits(200)
              .withOracle(
                  document -> Optional.of("").filter(none -> !seen.add(document.text().toString())))
              .check();
          return seen;
        };
    assertEquals(texts.apply(5L), texts.apply(5L));
    assertNotEquals(texts.apply(5L), texts.apply(6L));
  }

  /** Saved cases must open in every later release, so this text never changes. */
  @Test
  void versionOneOfTheFormatOpens() {
    String saved =
        "holly-fuzz 1\nlanguage json\nseed -7\ndepth 512\ntext \"a\\\"\\\\\\n\\udc80é$\"\nrepeat 0 2\nedit 0 1 \"\" 2 2 \" \\t\"\nedit 1 1 \"x\"\n";
    FuzzCase read = FuzzCase.parse(saved.replace("\n", "\r\n") + "# a note");
    assertEquals(
        List.of("json", -7L, "a\"\\\n\udc80é$"),
        List.of(read.language(), read.seed(), read.text()));
    assertEquals(
        List.of(
            List.of(TextEdit.delete(0, 1), TextEdit.insert(2, " \t")),
            List.of(TextEdit.insert(1, "x"))),
        read.steps());
    assertEquals(saved, read.toString());
    for (String broken :
        List.of(
            "",
            saved.replace("fuzz 1", "fuzz 2"),
            saved + "edit 90 90 \"\"",
            saved + "edit 1",
            saved.replace("depth", "#"))) {
      assertThrows(IllegalArgumentException.class, () -> FuzzCase.parse(broken), broken);
    }
  }
}
