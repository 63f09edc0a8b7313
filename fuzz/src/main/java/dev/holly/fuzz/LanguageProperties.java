package dev.holly.fuzz;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Symbol;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/**
 * The four promises as seeded jqwik properties. A test class implements this, and inherits them.
 */
public interface LanguageProperties {
  /** Returns the language under test. */
  Language language();

  /** Returns valid texts that between them use most of the syntax. */
  List<String> samples();

  /** Returns texts that matter to the language, such as keywords, quotes and brackets. */
  List<String> fragments();

  /**
   * Returns a valid text with so many similar parts, each with an {@code x} that can be doubled.
   */
  String repeated(int parts);

  /** Generates runs of fragments and arbitrary characters. */
  @Provide
  default Arbitrary<String> soup() {
    Arbitrary<String> piece =
        Arbitraries.frequencyOf(
            Tuple.of(12, Arbitraries.of(fragments())),
            Tuple.of(4, Arbitraries.of(" ", "\n", "\n  ", "a", "1")),
            Tuple.of(1, Arbitraries.chars().all().map(String::valueOf)));
    return piece.list().ofMaxSize(80).map(pieces -> String.join("", pieces));
  }

  /** Lossless and total: any text gives a tree that prints back, and an outline. */
  @Property(seed = "1", tries = 2000)
  default void anyTextPrintsBack(@ForAll("soup") String text) {
    Document document = Document.parse(language(), text);
    Promises.checkLossless(document, text);
    for (Symbol symbol : document.outline()) {
      if (!symbol.range().contains(symbol.nameRange())) {
        throw new AssertionError("the name lies outside its symbol: " + symbol);
      }
    }
  }

  /** The samples have no errors, or the other properties would prove little. */
  @Example
  default void samplesAreValid() {
    for (String sample : samples()) {
      Document document = Document.parse(language(), sample);
      if (document.hasErrors()) {
        throw new AssertionError(document.diagnostics() + " in " + sample);
      }
    }
  }

  /** Exact: a chain of edits to a sample matches a fresh parse after every one. */
  @Property(seed = "2", tries = 25)
  default void editedSamplesMatchFreshParses(@ForAll long seed) {
    List<String> samples = samples();
    EditChain.run(
        language(), samples.get(Math.floorMod(seed, samples.size())), fragments(), seed, 100);
  }

  /** All the fuzzer's checks, from the samples. */
  @Example
  default void theFuzzerFindsNothing() {
    Fuzzer.of(language(), samples()).withFragments(fragments()).check();
  }

  /** Exact, on text that was never valid. */
  @Property(seed = "3", tries = 100)
  default void editedSoupMatchesFreshParses(@ForAll("soup") String text, @ForAll long seed) {
    EditChain.run(language(), text.repeat(8), fragments(), seed, 20);
  }

  /** Local: an edit in a long text looks at a small part of it. */
  @Property(seed = "4", tries = 5)
  default void anEditIsLocal(@ForAll long seed) {
    String text = repeated(5000);
    int at = text.indexOf('x', new Random(seed).nextInt(text.length() / 2));
    Document edited = Document.parse(language(), text).edit(TextEdit.insert(at, "x"));
    Promises.checkExact(edited);
    Promises.checkLocal(edited, 5000);
  }
}
