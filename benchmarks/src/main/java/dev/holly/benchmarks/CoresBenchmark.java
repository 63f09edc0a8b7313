package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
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

/** Decodes and checks a corpus on some threads that take its files in turn, as the command does. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 5, time = 600, timeUnit = TimeUnit.MILLISECONDS)
public class CoresBenchmark {
  @Param("elixir")
  public String name = "";

  @Param({"1", "2"})
  public int threads;

  private Language language;
  private final List<byte[]> files = new ArrayList<>();

  @Setup
  public void read() throws IOException, InterruptedException {
    language = Languages.byName(name);
    for (Path file : Corpus.files(name)) {
      files.add(Files.readAllBytes(file));
    }
  }

  @Benchmark
  public void check(Blackhole sink) throws InterruptedException {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger problems = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
            String text = SourceFile.decode(files.get(i), language.allowsLatin1()).text();
            problems.addAndGet(Document.parse(language, text).diagnostics().size());
          }
        };
    List<Thread> workers = Stream.generate(() -> new Thread(work)).limit(threads).toList();
    workers.forEach(Thread::start);
    for (Thread worker : workers) {
      worker.join();
    }
    sink.consume(problems.get());
  }
}
