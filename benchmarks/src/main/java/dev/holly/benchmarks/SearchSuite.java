package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;

import dev.holly.conformance.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * {@code holly search} beside ast-grep as whole commands, and what a warm search adds to parsing.
 */
final class SearchSuite implements Suite {
  static final List<String> PATTERNS =
      List.of("length($X) == 0", "Enum.map($A, $F)", "{:ok, $X} = $E", "$A <> $B");

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String run() throws Exception {
    String corpus = Corpus.folder("elixir").toString();
    String peer =
        Tools.run(List.of(ROOT.resolve("benchmarks/peers/ast-grep").toString()), List.of());
    double parse = percentile(jmh("FullParseBenchmark", "name=elixir").get(0), 50);
    StringBuilder out =
        new StringBuilder(
            header(
                "Pattern",
                "Holly, ms",
                "ast-grep, ms",
                "Ratio",
                "Matches of both",
                "Holly's alone",
                "ast-grep's alone",
                "Warm search / parse"));
    for (String pattern : PATTERNS) {
      List<String> own =
          List.of(ROOT.resolve("holly").toString(), "search", "--format", "json", pattern, corpus);
      List<String> other =
          List.of(peer, "run", "--lang", "elixir", "--json=stream", "--pattern", pattern, corpus);
      Set<String> found = new TreeSet<>();
      for (JsonNode file : json(own)) {
        file.get("matches")
            .forEach(match -> found.add(place(file, match.get("line").asInt(), match)));
      }
      Set<String> peerFound = new TreeSet<>();
      json(other)
          .forEach(
              match ->
                  peerFound.add(place(match, match.at("/range/start/line").asInt() + 1, match)));
      long both = found.stream().filter(peerFound::contains).count();
      found.stream()
          .filter(match -> !peerFound.contains(match))
          .forEach(match -> System.err.println("only Holly: " + match));
      peerFound.stream()
          .filter(match -> !found.contains(match))
          .forEach(match -> System.err.println("only ast-grep: " + match));
      double[] times = medianMillis(List.of(own, other), 5);
      double search =
          percentile(jmh("SearchBenchmark", "pattern=" + PATTERNS.indexOf(pattern)).get(0), 50);
      out.append(
          row(
              "`" + pattern + "`",
              times[0],
              times[1],
              times[1] / times[0],
              both,
              found.size() - both,
              peerFound.size() - both,
              number(100 * search / parse) + "%"));
    }
    return out.toString();
  }

  private static List<JsonNode> json(List<String> command)
      throws IOException, InterruptedException {
    return Tools.run(command, List.of()).lines().map(JsonMapper.shared()::readTree).toList();
  }

  private static String place(JsonNode file, int line, JsonNode match) {
    return file.get("file").asString() + ":" + line + ": " + match.get("text");
  }
}
