package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.refactor.CodePattern;
import java.util.List;

/**
 * Searches the trees of the whole Elixir corpus, with no file left out, in a process of its own.
 * For each of the suite's patterns it prints the time of a search against that of a parse.
 */
public final class SearchMeasurement {
  private static final int TURNS = 3;

  private SearchMeasurement() {}

  public static void main(String[] arguments) throws Exception {
    Language language = Languages.byName("elixir");
    JvmParsers parsers = new JvmParsers(language);
    List<Document> documents =
        parsers.texts.stream().map(text -> Document.parse(language, text)).toList();
    Timing.warmUp(parsers::holly);
    for (String pattern : SearchSuite.PATTERNS) {
      CodePattern compiled = CodePattern.compile(language, pattern);
      Timing.Work search = () -> documents.forEach(compiled::findAll);
      Timing.warmUp(search);
      double[] shares = new double[TURNS];
      for (int i = 0; i < TURNS; i++) {
        shares[i] = Timing.meanMicros(search) / Timing.meanMicros(parsers::holly);
      }
      System.out.println(Timing.median(shares));
    }
  }
}
