package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Languages;
import dev.holly.syntax.TextEdit;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Edits at random rows of one table, each with its diagnostics. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class ToonEditBenchmark {
  @Param({"10000", "1000000"})
  public int rows;

  @Param({"false", "true"})
  public boolean keyed;

  private final Random random = new Random(1);
  private Document document;

  private String row(int id) {
    return "\n  " + (keyed ? "k" + id + ": " : "") + id + ",some name,true";
  }

  @Setup
  public void generate() {
    StringBuilder text = new StringBuilder("users[" + rows + (keyed ? ":" : "") + "]{id,name,ok}:");
    for (int id = 0; id < rows; id++) {
      text.append(row(id));
    }
    document = Document.parse(Languages.byName("toon"), text.toString());
    if (document.hasErrors()) {
      throw new IllegalStateException(document.diagnostics().toString());
    }
  }

  /** Types in a cell, adds a row, removes it, and takes the typing back. */
  @Benchmark
  @OperationsPerInvocation(4)
  public void edit(Blackhole sink) {
    int end = document.text().lineRange(2 + random.nextInt(rows)).end();
    int cell = end - "name,true".length();
    String added = row(rows);
    for (TextEdit edit :
        List.of(
            TextEdit.insert(cell, "x"),
            TextEdit.insert(end + 1, added),
            TextEdit.delete(end + 1, end + 1 + added.length()),
            TextEdit.delete(cell, cell + 1))) {
      document = document.edit(edit);
      sink.consume(document.diagnostics());
    }
  }
}
