package dev.holly.java;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.RecoveryScore;
import dev.holly.parser.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A share of the corpus holds the recovery figures, with room for its smaller size. */
@Tag("conformance")
class RecoveryScoreTest {
  private static final int FILES = 40 * Scale.FACTOR;
  private static final int MAX_LENGTH = 30_000;

  @Test
  void slipsAndHalfTypedMethodsAreContained() throws Exception {
    Language java = new JavaLanguage();
    long seed = Long.getLong("holly.seed", 1);
    List<Path> files = new ArrayList<>(Corpus.all("java"));
    files.removeIf(file -> file.toFile().length() > MAX_LENGTH);
    Collections.shuffle(files, new Random(seed));
    List<String> texts = new ArrayList<>();
    for (Path file : files.subList(0, 2 * FILES)) {
      texts.add(Corpus.read(file, java));
    }
    RecoveryScore score = RecoveryScore.of(java, texts, seed);
    System.out.println(score);
    assertTrue(
        score.typing().ratio() >= 0.99
            && score.one().ratio() >= 0.97
            && score.three().ratio() >= 0.9
            && score.restored().ratio() >= 0.65,
        score::toString);
  }
}
