package dev.holly.java;

import dev.holly.conformance.Corpus;
import dev.holly.conformance.Scale;
import dev.holly.fuzz.EditChain;
import dev.holly.parser.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Edits of real files, each compared with a fresh parse. A million take -Dholly.scale=200. */
@Tag("conformance")
class ChainedEditsTest {
  private static final int CHAINS = 25 * Scale.FACTOR;
  private static final int EDITS_PER_CHAIN = 200;
  private static final int MAX_LENGTH = 3000;

  @Test
  void chainedEditsMatchFreshParses() throws Exception {
    Language java = new JavaLanguage();
    long seed = Long.getLong("holly.seed", 1);
    List<Path> files = new ArrayList<>(Corpus.all("java"));
    files.removeIf(file -> file.toFile().length() > 10 * MAX_LENGTH);
    Collections.shuffle(files, new Random(seed));
    List<String> fragments = new JavaPropertiesTest().fragments();
    int chains = 0;
    for (int i = 0; chains < CHAINS; i++) {
      // Most of a small file is comment, where an edit would test little.
      String code =
          Corpus.read(files.get(i % files.size()), java).replaceAll("(?s)/\\*.{80,}?\\*/", "");
      if (code.length() <= MAX_LENGTH) {
        EditChain.run(java, code, fragments, seed + chains++, EDITS_PER_CHAIN);
      }
    }
  }
}
