package dev.holly.elixir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.Promises;
import dev.holly.fuzz.RecoveryScore;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Fields and recovery on real files. -Dholly.scale=8 scores them all, -Dholly.seed others. */
@Tag("conformance")
class CorpusTest {
  private static final Language ELIXIR = new ElixirLanguage();
  private static final int EVERY = Scale.stride(8);

  private static List<String> texts() throws IOException, InterruptedException {
    List<String> texts = new ArrayList<>();
    for (Path file : Corpus.all("elixir")) {
      texts.add(Corpus.read(file, ELIXIR));
    }
    return texts;
  }

  @Test
  void everyNodeHasAField() throws Exception {
    for (String text : texts()) {
      Document document = Document.parse(ELIXIR, text);
      Promises.checkLossless(document, text);
      assertEquals(
          List.of(),
          document
              .root()
              .descendants()
              .filter(node -> !node.isToken() && node.fieldName().isEmpty())
              .toList());
    }
  }

  @Test
  void recoveryReachesItsScores() throws Exception {
    List<String> all = texts();
    List<String> share =
        IntStream.range(0, all.size()).filter(i -> i % EVERY == 0).mapToObj(all::get).toList();
    RecoveryScore score = RecoveryScore.of(ELIXIR, share, Long.getLong("holly.seed", 1));
    System.out.println(score);
    assertTrue(score.typing().ratio() >= 0.99, score.toString());
    assertTrue(score.one().ratio() >= 0.98, score.toString());
    assertTrue(score.three().ratio() >= 0.95, score.toString());
    assertTrue(score.restored().ratio() >= 0.65, score.toString());
  }
}
