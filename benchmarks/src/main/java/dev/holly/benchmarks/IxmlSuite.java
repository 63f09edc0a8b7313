package dev.holly.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Invisible XML's speed from text to XML, beside Markup Blitz. */
final class IxmlSuite implements Suite {
  @Override
  public String name() {
    return "ixml";
  }

  @Override
  public String run() throws Exception {
    StringBuilder out =
        new StringBuilder(Tools.header("Grammar", "Holly, MB/s", "Markup Blitz, MB/s", "Ratio"));
    List<String> options = new ArrayList<>(Tools.JVM_OPTIONS);
    options.add("-Xss256m"); // Blitz recurses once for each term of a sum.
    for (String name : IxmlWorkloads.NAMES) {
      double[] micros =
          Tools.numbers(Tools.fork(options, IxmlMeasurement.class, List.of(name)).get(0));
      int length = IxmlWorkloads.text(name, IxmlMeasurement.SIZE).length();
      double holly = length / micros[0];
      double blitz = length / micros[1];
      out.append(Tools.row(name, holly, blitz, holly / blitz));
    }
    return out.toString();
  }
}
