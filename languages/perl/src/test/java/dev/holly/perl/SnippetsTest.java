package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.holly.conformance.Programs;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Checks that perl itself accepts valid.txt and refuses invalid.txt, which the unit tests use. */
@Tag("conformance")
class SnippetsTest {
  @Test
  void perlAgreesWithEachSnippetsFile() throws Exception {
    for (String verdict : List.of("valid", "invalid")) {
      List<String> lines =
          Files.readAllLines(Programs.ROOT.resolve("conformance/perl/" + verdict + ".txt"));
      List<String> answers = Oracle.ask("compiles.pl", lines);
      for (int i = 0; i < lines.size(); i++) {
        assertEquals(verdict, answers.get(i), lines.get(i));
      }
    }
  }
}
