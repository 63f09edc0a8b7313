package dev.holly.benchmarks;

import dev.holly.conformance.Corpus;
import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The heap that documents keep, text and interned tokens included. It runs once, in a fresh
 * process, so that no token is interned already.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class MemoryBenchmark {
  private static final int EDITS = 100_000;

  @Param("elixir")
  public String name = "";

  private final List<Document> held = new ArrayList<>();

  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Kept {
    public double bytesPerByte;
    public double growth;
  }

  @Benchmark
  public void corpus(Kept kept) throws IOException, InterruptedException {
    Language language = Languages.byName(name);
    List<Path> files = Samples.files(name);
    held.add(Document.parse(language, "a"));
    long before = heap();
    for (Path file : files) {
      held.add(Document.parse(language, Corpus.read(file, language)));
    }
    kept.bytesPerByte = (heap() - before) / (double) Samples.bytes(files);
  }

  /** Each size is what dropping the document frees, so the shared token cache counts in neither. */
  @Benchmark
  public void edited(Kept kept) throws IOException, InterruptedException {
    Language language = Languages.byName(name);
    Path file = Samples.largestHandWritten(Corpus.files(name), 1).get(0);
    long[] sizes = new long[2];
    for (int round = 0; round < 2; round++) {
      held.add(afterEdits(language, file, round * EDITS));
      long with = heap();
      held.clear();
      sizes[round] = with - heap();
    }
    kept.growth = sizes[1] / (double) sizes[0];
  }

  private static Document afterEdits(Language language, Path file, int edits) throws IOException {
    Typist typist = new Typist(language, Corpus.read(file, language), "x");
    for (int i = 0; i < edits; i++) {
      typist.edit();
    }
    return typist.document();
  }

  /** The serial collector compacts fully only every fourth time. */
  static long heap() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      System.gc();
      least = Math.min(least, leftByLastCollection());
    }
    return least;
  }

  /** The heap's use now would include the buffer of some MB that a thread takes to allocate in. */
  private static long leftByLastCollection() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
