package dev.holly.benchmarks;

import dev.holly.incremental.Document;
import dev.holly.parser.Language;
import dev.holly.parser.Languages;
import dev.holly.syntax.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/**
 * Replays traces in a process of its own. JMH would repeat what it times, and a trace counts only
 * the first time. Takes a language and files, and prints the mean, median and p99 of each in µs,
 * followed by tree-sitter's, which runs right after.
 */
public final class TypingReplay {
  private static int diagnostics;

  private TypingReplay() {}

  public static void main(String[] arguments) throws Exception {
    Language language = Languages.byName(arguments[0]);
    List<Path> files = Arrays.stream(arguments).skip(1).map(Path::of).toList();
    Timing.warmUp(
        () -> {
          for (Path file : files) {
            replay(language, new Trace(file, Trace.REHEARSED));
          }
        });
    for (Path file : files) {
      Trace trace = new Trace(file, Trace.UNSEEN);
      double[] micros = replay(language, trace);
      Arrays.sort(micros);
      double mean = Arrays.stream(micros).sum() / micros.length;
      JsonNode peer =
          new TreeSitterSuite(language.name()).peer(trace.lines(), "replay", file.toString());
      System.out.println(
          DoubleStream.of(
                  mean,
                  micros[micros.length / 2],
                  micros[micros.length * 99 / 100],
                  peer.get("mean_us").asDouble(),
                  peer.get("median_us").asDouble(),
                  peer.get("p99_us").asDouble())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(" ")));
    }
    if (diagnostics == 0) {
      throw new IllegalStateException("half-typed code should have had errors");
    }
  }

  private static double[] replay(Language language, Trace trace) throws IOException {
    List<TextEdit> edits = trace.edits();
    Document document = Document.parse(language, Files.readString(trace.file()));
    diagnostics += document.diagnostics().size();
    double[] micros = new double[edits.size()];
    for (int i = 0; i < micros.length; i++) {
      long start = System.nanoTime();
      document = document.edit(edits.get(i));
      diagnostics += document.diagnostics().size();
      micros[i] = (System.nanoTime() - start) / 1e3;
    }
    return micros;
  }
}
