package dev.holly.benchmarks;

import static dev.holly.benchmarks.Tools.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How the cost of an edit and of a full parse grows with the size of a file. */
final class ScalingSuite implements Suite {
  private static final String CHART = "edit-cost.svg";
  private static final Map<String, String> DASHES = Map.of("perl", "6 4", "java", "2 3");

  /** The peer takes long over an edit of a large file. */
  private static final String PEER_SITES = "15";

  private final List<Chart.Line> lines = new ArrayList<>();

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            header(
                "Language",
                "Size, KB",
                "Median edit, µs",
                "Against 100 KB",
                "Mean edit, µs",
                "Against 100 KB",
                "tree-sitter's median, µs",
                "Full parse, MB/s"));
    for (String language : List.of("elixir", "perl", "java")) {
      List<Double> own = new ArrayList<>();
      List<Double> peer = new ArrayList<>();
      List<String> results = fork(JVM_OPTIONS, ScalingMeasurement.class, List.of(language));
      double[] smallest = numbers(results.get(0));
      for (int i = 0; i < results.size(); i++) {
        int size = ScalingMeasurement.KILOBYTES.get(i);
        double[] micros = numbers(results.get(i));
        double edit = micros[0];
        double peerEdit = peerEdit(language, size);
        own.add(edit);
        peer.add(peerEdit);
        out.append(
            row(
                language,
                (double) size,
                edit,
                edit / smallest[0],
                micros[1],
                micros[1] / smallest[1],
                peerEdit,
                1000.0 * size / micros[2]));
      }
      String dashes = DASHES.getOrDefault(language, "none");
      lines.add(new Chart.Line("Holly, " + language, "#2da44e", dashes, own));
      lines.add(new Chart.Line("tree-sitter, " + language, "#d4761a", dashes, peer));
    }
    return out + "\n![The cost of an edit against the size of the file](" + CHART + ")\n";
  }

  @Override
  public Map<String, String> pictures() {
    return Map.of(
        CHART, Chart.draw("Median edit, in µs", List.of("100 KB", "1 MB", "10 MB"), lines));
  }

  private static double peerEdit(String language, int size)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            Files.createTempFile("holly", ".txt"), ScalingMeasurement.module(language, size));
    try {
      return new TreeSitterSuite(language)
          .peer(List.of(), "edit", file.toString(), "x", PEER_SITES)
          .get("median_us")
          .asDouble();
    } finally {
      Files.delete(file);
    }
  }
}
