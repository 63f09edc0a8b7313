package dev.holly.perl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.RecoveryScore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Scores recovery on every third file of the corpus, or with -Dholly.scale=3 on all of them. */
@Tag("conformance")
class RecoveryTest {
  @Test
  void theCorpusRecoversFromSlipsAndTyping() throws Exception {
    List<Path> files = Corpus.files("perl");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < files.size(); i += Scale.stride(3)) {
      texts.add(Oracle.read(files.get(i)));
    }
    // Cutting `sub f { ... };` short leaves its `;` at the cut, where it cannot but join the body.
    List<RecoveryScore.Miss> joined = new ArrayList<>();
    RecoveryScore score =
        RecoveryScore.of(
            Oracle.PERL,
            texts,
            Long.getLong("holly.seed", 1),
            miss -> {
              if (miss.figure().equals("typing") && miss.damaged().startsWith(";", miss.offset())) {
                joined.add(miss);
              }
            });
    System.out.println(
        score + ", of which " + joined.size() + " typing misses are cut before a `;`");
    assertTrue(score.texts() > 50, score::toString);
    assertTrue(
        score.typing().held() >= 0.99 * (score.typing().tried() - joined.size()), score::toString);
    assertTrue(score.one().ratio() >= 0.98, score::toString);
    assertTrue(score.three().ratio() >= 0.95, score::toString);
    assertTrue(score.restored().ratio() >= 0.65, score::toString);
  }
}
