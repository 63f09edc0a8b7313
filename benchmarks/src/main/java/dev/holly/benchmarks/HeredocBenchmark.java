package dev.holly.benchmarks;

import dev.holly.perl.HeredocDeclaration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Scans a heredoc's declaration, in each of its forms. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class HeredocBenchmark {
  private final String[] declarations = {
    "<<EOF;", "<<\"END_OF_MESSAGE\";", "<<'it\\'s over';", "<<`SHELL`;", "<<\\EOT;", "<<~ \"SQL\";"
  };

  @Benchmark
  @OperationsPerInvocation(6)
  public void scan(Blackhole sink) {
    for (String declaration : declarations) {
      sink.consume(HeredocDeclaration.scan(declaration).orElseThrow());
    }
  }
}
