package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.header;
import static dev.holly.benchmarks.Tools.percentile;
import static dev.holly.benchmarks.Tools.row;

import dev.holly.conformance.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A language's corpus beside tree-sitter's C build: full parses, memory and edits. */
record TreeSitterSuite(String name) implements Suite {
  @Override
  public String run() throws Exception {
    List<Path> files = Corpus.files(name);
    Speeds full = fullParse(files);
    double speed = full.own();
    double peerSpeed = full.peer();
    double memory = counter("corpus", "bytesPerByte");
    double peerMemory = peer(files, "memory").get("bytes_per_byte").asDouble();
    StringBuilder out =
        new StringBuilder(
            header(
                files.size() + " files, " + Tools.number(Samples.bytes(files) / 1e6) + " MB",
                "Holly",
                "tree-sitter",
                "Ratio"));
    out.append(row("Full parse, MB/s", speed, peerSpeed, speed / peerSpeed));
    if (name.equals("elixir")) {
      double binding = Samples.bytes(files) / percentile(Tools.jmh("BindingBenchmark").get(0), 50);
      out.append(row("The same, beside its JVM binding", speed, binding, speed / binding));
    }
    out.append(row("Bytes kept per source byte", memory, peerMemory, peerMemory / memory));
    out.append(
        row(
            "Size after 100,000 edits, against a fresh parse",
            counter("edited", "growth"),
            "",
            ""));
    out.append('\n')
        .append(
            header(
                "One edit, in µs",
                "Typed",
                "Holly median",
                "p99",
                "tree-sitter median",
                "p99",
                "Ratio of medians"));
    for (Path file : Samples.largestHandWritten(files, 5)) {
      for (char typed : "x(\"".toCharArray()) {
        RunResult own =
            Tools.jmh("\\.EditBenchmark", "name=" + name, "file=" + file, "typed=" + (int) typed)
                .get(0);
        JsonNode peer =
            peer(
                List.of(),
                "edit",
                file.toString(),
                String.valueOf(typed),
                typed == 'x' ? "100" : "50");
        double median = percentile(own, 50);
        double peerMedian = peer.get("median_us").asDouble();
        String label =
            typed == 'x' ? file.getFileName() + ", " + Files.size(file) / 1000 + " KB" : "";
        out.append(
            row(
                label,
                "`" + typed + "`",
                median,
                percentile(own, 99),
                peerMedian,
                peer.get("p99_us").asDouble(),
                peerMedian / median));
      }
    }
    return out.toString();
  }

  private record Speeds(double own, double peer) {}

  /** A shared machine changes its pace, so both sides take turns, and the middle ratio counts. */
  private Speeds fullParse(List<Path> files) throws Exception {
    List<Speeds> turns = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double micros = percentile(Tools.jmh("FullParseBenchmark", "name=" + name).get(0), 50);
      turns.add(
          new Speeds(
              Samples.bytes(files) / micros, peer(files, "full").get("mb_per_s").asDouble()));
    }
    turns.sort(Comparator.comparingDouble(turn -> turn.own() / turn.peer()));
    return turns.get(1);
  }

  private double counter(String benchmark, String counter) throws Exception {
    return Tools.counter(Tools.jmh("MemoryBenchmark." + benchmark, "name=" + name).get(0), counter);
  }

  JsonNode peer(List<Path> files, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Tools.ROOT.resolve("benchmarks/peers/tree-sitter-peer").toString(), name));
    command.addAll(List.of(arguments));
    return JsonMapper.shared().readTree(Tools.run(command, files));
  }
}
