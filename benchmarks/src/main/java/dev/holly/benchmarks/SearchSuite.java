package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;

import dev.holly.conformance.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * {@code holly search} beside ast-grep as whole commands, and what a warm search adds to parsing.
 */
final class SearchSuite implements Suite {
  static final List<String> PATTERNS =
      List.of("length($X) == 0", "Enum.map($A, $F)", "{:ok, $X} = $E", "$A <> $B");
  private static final List<String> JAVA_PATTERNS =
      List.of("$A.length() == 0", "Objects.requireNonNull($A, $M)", "$A.equals($B)", "$A == null");

  static final String SMALL = "Part of Elixir";
  static final String LARGE = "`java.base`";

  private static final int SMALL_FILES = 123;
  private static final int RUNS = 5;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            header(
                "Files",
                "Pattern",
                "Holly, ms",
                "ast-grep, ms",
                "Ratio",
                "Matches of both",
                "Holly's alone",
                "ast-grep's alone"));
    try (Scratch small = new Scratch()) {
      List<Path> files = Corpus.files("elixir");
      for (int i = 0; i < SMALL_FILES; i++) {
        Path file = files.get(i * files.size() / SMALL_FILES);
        Files.copy(file, small.folder().resolve(i + "-" + file.getFileName()));
      }
      out.append(rows(SMALL, small.folder(), "elixir", PATTERNS));
    }
    out.append(rows("All of Elixir", Corpus.folder("elixir"), "elixir", PATTERNS));
    out.append(rows(LARGE, Corpus.folder("java").resolve("java.base"), "java", JAVA_PATTERNS));
    return out + "\n" + warmSearches();
  }

  private static String warmSearches() throws Exception {
    List<String> shares = fork(JVM_OPTIONS, SearchMeasurement.class, List.of());
    StringBuilder out = new StringBuilder(header("Pattern", "Warm search / parse"));
    for (int i = 0; i < PATTERNS.size(); i++) {
      out.append(
          row("`" + PATTERNS.get(i) + "`", number(100 * Double.parseDouble(shares.get(i))) + "%"));
    }
    return out.toString();
  }

  private static String rows(String title, Path folder, String language, List<String> patterns)
      throws IOException, InterruptedException {
    String holly = ROOT.resolve("holly").toString();
    String peer = astGrep();
    String files = folder.toString();
    String label = title + ", " + Samples.describe(folder);
    StringBuilder out = new StringBuilder();
    for (String pattern : patterns) {
      List<String> own = search(holly, "search", "--format", "json", pattern, files);
      List<String> other =
          search(peer, "run", "--lang", language, "--json=stream", "--pattern", pattern, files);
      Set<String> found = new TreeSet<>();
      for (JsonNode file : json(own)) {
        file.get("matches")
            .forEach(match -> found.add(place(file, match.get("line").asInt(), match)));
      }
      Set<String> peerFound = new TreeSet<>();
      for (JsonNode match : json(other)) {
        peerFound.add(place(match, match.at("/range/start/line").asInt() + 1, match));
      }
      int ownAlone = countAlone("Holly", found, peerFound);
      double[] times = medianMillis(List.of(own, other), RUNS);
      out.append(
          row(
              label,
              "`" + pattern + "`",
              times[0],
              times[1],
              times[1] / times[0],
              found.size() - ownAlone,
              ownAlone,
              countAlone("ast-grep", peerFound, found)));
    }
    return out.toString();
  }

  /** Both commands exit with 1 if they find nothing, which is no failure here. */
  private static List<String> search(String... command) {
    return Stream.concat(Stream.of("sh", "-c", "\"$@\" || [ $? = 1 ]", "sh"), Stream.of(command))
        .toList();
  }

  /** Lists the matches that only one side has on standard error, and counts them. */
  private static int countAlone(String side, Set<String> found, Set<String> other) {
    List<String> alone = found.stream().filter(match -> !other.contains(match)).toList();
    alone.forEach(match -> System.err.println("only " + side + ": " + match));
    return alone.size();
  }

  private static List<JsonNode> json(List<String> command)
      throws IOException, InterruptedException {
    return Tools.run(command, List.of()).lines().map(JsonMapper.shared()::readTree).toList();
  }

  private static String place(JsonNode file, int line, JsonNode match) {
    return file.get("file").asString() + ":" + line + ": " + match.get("text");
  }
}
