package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.refactor.CodePattern;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Searches the trees of the whole Elixir corpus, with no file left out. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class SearchBenchmark {
  /** An index into the suite's patterns. */
  @Param("0")
  public int pattern;

  private CodePattern compiled;
  private final List<Document> documents = new ArrayList<>();

  @Setup
  public void parse() throws IOException, InterruptedException {
    Language language = Languages.byName("elixir");
    compiled = CodePattern.compile(language, SearchSuite.PATTERNS.get(pattern));
    for (Path file : Corpus.files("elixir")) {
      documents.add(Document.parse(language, Corpus.read(file, language)));
    }
  }

  @Benchmark
  public void search(Blackhole sink) {
    for (Document document : documents) {
      sink.consume(compiled.findAll(document));
    }
  }
}
