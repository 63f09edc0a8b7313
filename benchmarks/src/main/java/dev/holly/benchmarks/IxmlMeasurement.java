package dev.holly.benchmarks;

import de.bottlecaps.markup.Blitz;
import dev.holly.ixml.Ixml;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Text to XML with a compiled grammar, by Holly or by Markup Blitz. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(jvmArgsAppend = "-Xss256m") // Blitz recurses once for each term of a sum.
public class IxmlBenchmark {
  static final int SIZE = 200_000;

  @Param("json")
  public String name = "";

  @Param({"holly", "blitz"})
  public String engine = "";

  private String text = "";
  private UnaryOperator<String> converter;

  static UnaryOperator<String> converter(String engine, String grammar) {
    return engine.equals("blitz") ? Blitz.generate(grammar)::parse : Ixml.compile(grammar)::toXml;
  }

  @Setup
  public void compile() throws IOException {
    text = IxmlWorkloads.text(name, SIZE);
    converter = converter(engine, IxmlWorkloads.grammar(name));
    if (converter.apply(text).contains("ixml:state=\"failed")) {
      throw new IllegalStateException(engine + " does not accept the text for " + name);
    }
  }

  @Benchmark
  public String toXml() {
    return converter.apply(text);
  }
}
