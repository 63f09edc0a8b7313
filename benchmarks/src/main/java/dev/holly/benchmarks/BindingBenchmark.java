package dev.holly.benchmarks;

import dev.holly.parser.Languages;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TreeSitterElixir;

/** Parses the Elixir corpus with tree-sitter's JVM binding. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 1)
public class BindingBenchmark {
  private List<String> texts = List.of();

  @Setup
  public void read() throws IOException, InterruptedException {
    texts = Samples.texts(Languages.byName("elixir"));
  }

  @Benchmark
  public void parse(Blackhole sink) {
    try (TSParser parser = new TSParser()) {
      if (!parser.setLanguage(new TreeSitterElixir())) {
        throw new IllegalStateException("the binding refuses the grammar");
      }
      for (String text : texts) {
        try (TSTree tree = parser.parseString(null, text)) {
          sink.consume(tree.getRootNode().getEndByte());
        }
      }
    }
  }
}
