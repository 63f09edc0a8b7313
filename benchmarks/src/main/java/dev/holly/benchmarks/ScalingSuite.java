package dev.holly.benchmarks;

import java.util.List;

/** How the cost of an edit and of a full parse grows with the size of a file. */
final class ScalingSuite implements Suite {
  private static final int[] KILOBYTES = {100, 1000, 10_000};

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            Tools.header(
                "Language", "Size, KB", "Median edit, µs", "Against 100 KB", "Full parse, MB/s"));
    for (String language : List.of("elixir", "perl")) {
      double first = 0;
      for (int size : KILOBYTES) {
        double edit = median("edit", language, size);
        first = first == 0 ? edit : first;
        out.append(
            Tools.row(
                language,
                (double) size,
                edit,
                edit / first,
                1000.0 * size / median("parse", language, size)));
      }
    }
    return out.toString();
  }

  private static double median(String benchmark, String language, int size) throws Exception {
    return Tools.percentile(
        Tools.jmh("ScalingBenchmark." + benchmark, "name=" + language, "kilobytes=" + size).get(0),
        50);
  }
}
