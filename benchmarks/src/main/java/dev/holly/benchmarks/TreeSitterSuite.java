package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.header;
import static dev.holly.benchmarks.Tools.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A language's corpus beside its peers: full parses and memory. */
record TreeSitterSuite(String name) implements Suite {
  @Override
  public String run() throws Exception {
    List<Path> files = Samples.files(name);
    double memory = counter("corpus", "bytesPerByte");
    double peerMemory = peer(files, "memory").get("bytes_per_byte").asDouble();
    StringBuilder out =
        new StringBuilder(
            header(
                files.size() + " files, " + Tools.number(Samples.bytes(files) / 1e6) + " MB",
                "Holly",
                "Peer",
                "Ratio"));
    List<String> speeds = Tools.fork(Tools.JVM_OPTIONS, FullParses.class, List.of(name));
    for (int i = 0; i < speeds.size(); i++) {
      double[] pair = Tools.numbers(speeds.get(i));
      String label = i == 0 ? "Full parse, MB/s, beside " : "The same, beside ";
      out.append(
          row(label + FullParses.Peer.of(name).get(i).title, pair[0], pair[1], pair[0] / pair[1]));
    }
    out.append(
        row(
            "Bytes kept per source byte, beside tree-sitter",
            memory,
            peerMemory,
            peerMemory / memory));
    out.append(
        row(
            "Size after 100,000 edits, against a fresh parse",
            counter("edited", "growth"),
            "",
            ""));
    return out.toString();
  }

  private double counter(String benchmark, String counter) throws Exception {
    return Tools.counter(Tools.jmh("MemoryBenchmark." + benchmark, "name=" + name).get(0), counter);
  }

  JsonNode peer(List<?> files, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Tools.ROOT.resolve("benchmarks/peers/tree-sitter-peer").toString(), name));
    command.addAll(List.of(arguments));
    return JsonMapper.shared().readTree(Tools.run(command, files));
  }
}
