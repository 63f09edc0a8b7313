package dev.holly.benchmarks;

import dev.holly.toon.jackson.ToonMapper;
import java.util.List;

/** The TOON backend beside Jackson's own JSON and the other TOON libraries. */
final class ToonReadSuite implements Suite {
  @Override
  public String name() {
    return "toon";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(
            Tools.header(
                "Data",
                "TOON, MB",
                "`readTree`, ms",
                "Against the time for JSON",
                "Maps, MB/s",
                "Times json-io's speed",
                "Times JToon's speed"));
    for (String shape : List.of("tabular", "nested")) {
      double megabytes = new ToonMapper().writeValueAsBytes(ToonData.of(shape)).length / 1e6;
      double tree = median("toonTree", shape);
      double maps = median("toonMaps", shape);
      out.append(
          Tools.row(
              shape,
              megabytes,
              tree,
              tree / median("jsonTree", shape),
              1000 * megabytes / maps,
              median("jsonIoMaps", shape) / maps,
              median("jtoonMaps", shape) / maps));
    }
    return out.toString();
  }

  private static double median(String benchmark, String shape) throws Exception {
    return Tools.percentile(
        Tools.jmh("ToonReadBenchmark." + benchmark, "shape=" + shape).get(0), 50);
  }
}
