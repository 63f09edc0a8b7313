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
      List<String> lines = Tools.fork(Tools.JVM_OPTIONS, ToonReadMeasurement.class, List.of(shape));
      double[] json = Tools.numbers(lines.get(0));
      double[] jsonIo = Tools.numbers(lines.get(1));
      double[] jtoon = Tools.numbers(lines.get(2));
      out.append(
          Tools.row(
              shape,
              megabytes,
              json[0] / 1000,
              json[0] / json[1],
              1e6 * megabytes / jsonIo[0],
              jsonIo[1] / jsonIo[0],
              jtoon[1] / jtoon[0]));
    }
    return out.toString();
  }
}
