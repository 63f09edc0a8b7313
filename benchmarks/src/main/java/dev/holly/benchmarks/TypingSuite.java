package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.header;
import static dev.holly.benchmarks.Tools.row;

import dev.holly.conformance.Corpus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A person's typing in the five largest hand-written files of each corpus, beside tree-sitter. */
record TypingSuite() implements Suite {
  /** Where the peer's mean and median stand among the figures of {@link TypingReplay}. */
  private static final int PEER = 3;

  @Override
  public String name() {
    return "typing";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            header(
                "One edit, in µs",
                "Holly mean",
                "median",
                "p99",
                "tree-sitter mean",
                "median",
                "p99",
                "Ratio of means",
                "of medians"));
    for (String language : List.of("elixir", "perl", "java")) {
      out.append(rows(language));
    }
    return out.toString();
  }

  private static String rows(String language) throws Exception {
    Path folder = Files.createDirectories(Tools.ROOT.resolve("benchmarks/target/traces"));
    List<Trace> traces = new ArrayList<>();
    for (Path file : Samples.largestHandWritten(Corpus.files(language), 5)) {
      Path copy = folder.resolve(file.getFileName());
      Trace.record(file, copy, Trace.REHEARSED);
      traces.add(Trace.record(file, copy, Trace.UNSEEN));
    }
    List<String> arguments = new ArrayList<>(List.of(language));
    traces.forEach(trace -> arguments.add(trace.file().toString()));
    List<String> results = Tools.fork(Tools.JVM_OPTIONS, TypingReplay.class, arguments);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < traces.size(); i++) {
      Path file = traces.get(i).file();
      double[] micros = Tools.numbers(results.get(i));
      List<Object> cells = new ArrayList<>();
      cells.add(file.getFileName() + ", " + Files.size(file) / 1000 + " KB");
      Arrays.stream(micros).forEach(cells::add);
      cells.add(micros[PEER] / micros[0]);
      cells.add(micros[PEER + 1] / micros[1]);
      out.append(row(cells.toArray()));
    }
    return out.toString();
  }
}
