package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Languages;
import dev.holly.syntax.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** An edit in, and a full parse of, one module of short functions, at several sizes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 2, time = 1)
public class ScalingBenchmark {
  @Param("elixir")
  public String name = "";

  @Param({"100", "10000"})
  public int kilobytes;

  private String text = "";
  private Typist typist;

  /** A module's start, one function with {@code #} for its number, and its end. */
  private record Form(String start, String function, String end) {}

  private static final Map<String, Form> FORMS =
      Map.of(
          "elixir",
          new Form(
              "defmodule Big do\n",
              "  def function_#(argument, options) do\n    result = transform(argument, limit: #)\n    {:ok, result, options}\n  end\n\n",
              "end\n"),
          "perl",
          new Form(
              "package Big;\n",
              "sub function_# {\n    my ($argument, %options) = @_;\n    return transform($argument, limit => #);\n}\n\n",
              "1;\n"),
          "java",
          new Form(
              "class Big {\n",
              "  int function_#(int argument, Map options) {\n    int result = transform(argument, #);\n    return result + options.size();\n  }\n\n",
              "}\n"));

  static String module(String language, int kilobytes) {
    Form form = Objects.requireNonNull(FORMS.get(language));
    StringBuilder text = new StringBuilder(form.start);
    for (int i = 0; text.length() < 1000 * kilobytes; i++) {
      text.append(form.function.replace("#", Integer.toString(i)));
    }
    return text.append(form.end).toString();
  }

  @Setup
  public void generate() {
    text = module(name, kilobytes);
    typist = new Typist(Languages.byName(name), text, "x");
  }

  @Benchmark
  public List<Diagnostic> edit() {
    return typist.edit();
  }

  @Benchmark
  public Document parse() {
    return Document.parse(typist.document().language(), text);
  }
}
