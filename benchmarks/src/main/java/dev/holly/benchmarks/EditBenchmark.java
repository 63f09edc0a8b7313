package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.Diagnostic;
import java.io.IOException;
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

/** One edit of a real file, with its diagnostics. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 1, time = 2)
public class EditBenchmark {
  @Param("elixir")
  public String name = "";

  @Param("examples/cart.ex")
  public String file = "";

  /** The code of the character, since JMH cannot pass a quote. */
  @Param("120")
  public int typed;

  private Typist typist;

  @Setup
  public void parse() throws IOException {
    Language language = Languages.byName(name);
    typist =
        new Typist(
            language, Corpus.read(Tools.ROOT.resolve(file), language), Character.toString(typed));
  }

  @Benchmark
  public List<Diagnostic> edit() {
    return typist.edit();
  }
}
