package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Decodes and checks a corpus as the command does, by turns on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 10)
public class CoresBenchmark {
  @Param("elixir")
  public String name = "";

  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Spent {
    public double turns;
    public double oneThreadMicros;
    public double twoThreadsMicros;

    @Setup(Level.Iteration)
    public void reset() {
      turns = 0;
      oneThreadMicros = 0;
      twoThreadsMicros = 0;
    }
  }

  private Language language;
  private final List<byte[]> files = new ArrayList<>();

  @Setup
  public void read(Blackhole sink) throws Exception {
    language = Languages.byName(name);
    for (Path file : Corpus.files(name)) {
      files.add(Files.readAllBytes(file));
    }
    Timing.warmUp(() -> micros(1, sink));
  }

  @Benchmark
  public void check(Spent spent, Blackhole sink) throws InterruptedException {
    spent.turns++;
    spent.oneThreadMicros += micros(1, sink);
    spent.twoThreadsMicros += micros(2, sink);
  }

  private double micros(int threads, Blackhole sink) throws InterruptedException {
    long start = System.nanoTime();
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
    return (System.nanoTime() - start) / 1e3;
  }
}
