package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.ixml.Ixml;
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

/** An edit in, and a full parse of, a megabyte of JSON whose language comes from a grammar. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 1, time = 1)
public class IxmlEditBenchmark {
  @Param({"STANDARD", "ORDERED"})
  public String mode = "";

  private String text = "";
  private Typist valid;
  private Typist breaking;

  @Setup
  public void generate() throws IOException {
    Ixml json = Ixml.compile(IxmlWorkloads.grammar("json"), Ixml.Mode.valueOf(mode));
    text = IxmlWorkloads.text("json", 1_000_000);
    valid = new Typist(json, text, "x");
    breaking = new Typist(json, text, "\"");
  }

  @Benchmark
  public List<Diagnostic> edit() {
    return valid.edit();
  }

  @Benchmark
  public List<Diagnostic> damage() {
    return breaking.edit();
  }

  @Benchmark
  public Document parse() {
    return Document.parse(valid.document().language(), text);
  }
}
